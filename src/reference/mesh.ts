import type { Vec2, Vec4 } from '../math.ts';
import type { MeshPose, Wave } from '../resolve/scene.ts';
import type { ColorSpace } from '../types.ts';
import { encodeColor } from './encode.ts';
import { addColor, emptyMixture, finishMixture } from './mix.ts';

/** Each wave slides the plane along its crests. A shear keeps area and can be undone, so no crease can form. */
export function warp(waves: Wave[], [x, y]: Vec2): Vec2 {
  for (const [waveX, waveY, sine, cosine] of waves) {
    const phase = waveX * (x - 0.5) + waveY * (y - 0.5);
    const slide = sine * Math.sin(phase) + cosine * Math.cos(phase);
    x -= waveY * slide;
    y += waveX * slide;
  }
  return [x, y];
}

/** A bell with a flat top, so no hot spot, and a tail of bounded steepness, so no hard border. */
function falloff(distanceSquared: number): number {
  const bell = 1 / (1 + distanceSquared);
  const cubed = bell * bell * bell;
  return cubed * cubed;
}

/** `at` runs from 0 to 1 across the box. */
export function meshColor({ space, points, waves, reach }: MeshPose, at: Vec2, output: ColorSpace): Vec4 {
  const [x, y] = warp(waves, at);
  const weights = points.map(
    (point) => point.mass * falloff(((x - point.at[0]) ** 2 + (y - point.at[1]) ** 2) / reach ** 2),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  const mixture = emptyMixture();
  points.forEach((point, index) => addColor(space, mixture, point.color, weights[index] / total));
  return encodeColor(finishMixture(space, mixture), output);
}
