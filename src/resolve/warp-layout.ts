// Lays a warp onto device pixels.
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import { warp, type Warp } from '../maths/warp.ts';
import { bendsOf } from './bends.ts';
import type { View } from './plan.ts';
import type { WarpPose } from './scene.ts';

/** The box shows this much more of the plane at full amount, so that the end colours get some room. */
const ZOOM = 0.1;
/** In units. A crest that passes a corner must not jolt the whole picture. */
const CORNER_SOFTNESS = 0.6;
const NO_ANCHOR: Warp['anchor'] = [
  [0, 0],
  [0, 0],
  [0, 0],
  [0, 0],
];

export function layOutWarp(poses: WarpPose[], { width, height, box }: View): Warp {
  const shorter = Math.min(box.width, box.height);
  const units = { width: box.width / shorter, height: box.height / shorter };
  const toUnits: Vec4 = [units.width / width, units.height / height, -units.width / 2, -units.height / 2];
  const bends = poses.map((pose) => bendsOf(pose, units));
  const free = {
    toUnits,
    anchor: NO_ANCHOR,
    shears: bends.flatMap(({ shears }) => shears),
    folds: bends.flatMap(({ folds }) => folds),
  };

  // With the corners held, the whole of the gradient stays in view. Fine shears would make the picture tremble.
  const broad = { ...free, shears: free.shears.filter(([x, y]) => Math.hypot(x, y) < 1.6) };
  const zoom = ZOOM * poses.reduce((sum, { amount }) => sum + amount, 0);
  const anchor = NO_ANCHOR.map((): Vec2 => [0, 0]) as Warp['anchor'];
  for (const [signX, signY] of [
    [-1, -1],
    [1, -1],
    [-1, 1],
    [1, 1],
  ]) {
    const pixel = [(width * (1 + signX)) / 2, (height * (1 + signY)) / 2];
    const moved = warp(broad, pixel[0], pixel[1], CORNER_SOFTNESS);
    const corner = [(signX * units.width) / 2, (signY * units.height) / 2];
    const weights = [1, 1 / corner[0], 1 / corner[1], 1 / (corner[0] * corner[1])];
    for (const axis of [0, 1]) {
      const shift = (pixel[axis] - moved[axis]) * toUnits[axis] + zoom * corner[axis];
      weights.forEach((weight, term) => (anchor[term][axis] += (shift * weight) / 4));
    }
  }
  return { ...free, anchor };
}
