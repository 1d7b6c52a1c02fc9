import type { Plan } from '../resolve/plan.ts';
import type { Draw, Variant } from './draw.ts';
import type { Painter } from './painter.ts';

/** The one way in which a driver may be treated differently. It changes how fast a picture comes, and not the picture. */
export interface Tuning {
  /** In place of shaders/rectangle.vert.glsl and shaders/inputs.glsl, with the constants that they need. */
  vertexShader: string;
  inputs: string;
  constantsFor(variant: Variant): Variant;
  /** One for each pipeline. */
  createShortcut(painter: Painter): Shortcut;
}

/** A cheaper way to paint some plans than from their tables at every pixel. */
export interface Shortcut {
  /** In place of `fromTables`, if it gains. `blur` is how many pixels it spreads a table's fault. */
  drawsFor(plan: Plan, fromTables: Draw): { draws: Draw[]; blur: number } | undefined;
  destroy(): void;
}
