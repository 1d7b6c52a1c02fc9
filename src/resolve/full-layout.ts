// Lays a scene out for a painter: its layers, then their glows, then the tone curve that is fitted to both.
import type { Finish } from '../validate/options.ts';
import type { Plan, View } from './plan.ts';
import { addGlows } from './glow-layout.ts';
import { layOut } from './layout.ts';
import type { Scene } from './scene.ts';
import { addTone } from './tone-layout.ts';

/** How the browser will enlarge a plan. */
export interface Enlargement {
  atCorners?: boolean;
  /** The plan has too few pixels for the edges in it. */
  blursEdges?: boolean;
}

export function layOutFully(
  scene: Scene,
  view: View,
  finish: Finish,
  { atCorners, blursEdges = false }: Enlargement = {},
): Plan {
  return addTone({ ...addGlows(layOut(scene, view, finish), view), atCorners }, blursEdges);
}
