import type { Vec4 } from '../maths/numbers.ts';
import type { Layer } from './plan.ts';
import type { Pose } from './scene.ts';
import { leavesNoGap } from './tiling.ts';

const allOpaque = (pieces: { from: Vec4; to: Vec4 }[]): boolean =>
  pieces.every(({ from, to }) => from[3] >= 1 && to[3] >= 1);

export function isLayerOpaque(layer: Layer | Pose): boolean {
  if (layer.glows) return false;
  if (layer.type === 'mesh') return layer.points.every(({ color }) => color[3] >= 1);
  if ('spans' in layer) return allOpaque(layer.spans) && layer.tiling.every(leavesNoGap);
  const { tiles } = layer;
  return allOpaque(layer.ramp.segments) && (!tiles || tiles.size.every((size, axis) => size === tiles.stride[axis]));
}

/** True only if nothing behind the picture can show through. It takes a scene, or the stacks of a plan. */
export const isOpaque = (stacks: { layers: (Layer | Pose)[] }[]): boolean =>
  stacks.every(({ layers }) => layers.some(isLayerOpaque));
