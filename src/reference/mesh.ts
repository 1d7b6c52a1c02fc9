import type { Vec2, Vec4 } from '../math.ts';
import type { Eddy, MeshPose } from '../resolve/scene.ts';
import type { ColorSpace } from '../types.ts';
import { encodeColor } from './encode.ts';
import { addColor, emptyMixture, finishMixture } from './mix.ts';

/** A bell with a flat top, so no hot spot, and a tail of bounded steepness, so no hard border. */
function falloff(distanceSquared: number): number {
  const bell = 1 / (1 + distanceSquared);
  const squared = bell * bell;
  return squared * squared;
}

/** Turning each circle about a centre keeps area and can be undone, so no crease can form. */
export function warp(eddies: Eddy[], [x, y]: Vec2): Vec2 {
  for (const [centerX, centerY, twist, radius] of eddies) {
    const [across, down] = [x - centerX, y - centerY];
    const angle = twist * falloff((across ** 2 + down ** 2) / (2 * radius ** 2));
    x = centerX + across * Math.cos(angle) - down * Math.sin(angle);
    y = centerY + across * Math.sin(angle) + down * Math.cos(angle);
  }
  return [x, y];
}

/** `at` runs from 0 to 1 across the box. */
export function meshColor({ space, points, eddies, reach }: MeshPose, at: Vec2, output: ColorSpace): Vec4 {
  const [x, y] = warp(eddies, at);
  const weights = points.map(
    (point) => point.mass * falloff(((x - point.at[0]) ** 2 + (y - point.at[1]) ** 2) / reach ** 2),
  );
  const total = weights.reduce((sum, weight) => sum + weight);
  const mixture = emptyMixture();
  points.forEach((point, index) => addColor(space, mixture, point.color, weights[index] / total));
  return encodeColor(finishMixture(space, mixture), output);
}
