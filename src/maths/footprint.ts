// How much t changes across a pixel, for antialiasing.
import { clamp, TAU, type Vec2, type Vec4 } from './numbers.ts';
import { shapeT, type Shape } from './shape.ts';

/** A pixel's two sides, as they lie in the shape's plane: x and y of the one across, then of the one down. */
export type PixelExtent = Vec4;

export const WHOLE_PIXEL: PixelExtent = [1, 0, 0, 1];

/** Just under a pixel, so that rounding never smears an edge that lies between two pixels. */
export const FILTER_WIDTH = 63 / 64;
/**
 * Gives an edge's two sides an order: crossing it along this vector is "forwards". No common edge is parallel to it.
 */
const FORWARDS = [1, 0.618];

/** How much a value with this gradient changes across the pixel: negative if it falls when going forwards. */
function changeAcross(x: number, y: number, extent: PixelExtent): number {
  const [across, down] = [x * extent[0] + y * extent[1], x * extent[2] + y * extent[3]];
  return Math.sqrt(across * across + down * down) * (across * FORWARDS[0] + down * FORWARDS[1] < 0 ? -1 : 1);
}

/** Gives t at a pixel, and its footprint. */
export function shape(laidOut: Shape, x: number, y: number, extent = WHOLE_PIXEL): Vec2 {
  const { type, geometry } = laidOut;
  const t = shapeT(laidOut, x, y);
  if (type === 'linear') return [t, changeAcross(geometry[0], geometry[1], extent)];
  const [across, down] = [x - geometry[0], y - geometry[1]];
  if (type === 'radial') {
    const change = changeAcross(across * geometry[2] ** 2, down * geometry[3] ** 2, extent);
    // At the centre the footprint shrinks, or it would reach round to the end of a repeat.
    return [t, t && clamp(change / t, -2 * t, 2 * t)];
  }
  const up = -down * geometry[3];
  const radius = Math.sqrt(across * across + up * up);
  return radius < 0.01 ? [0.5, 1] : [t, clamp(changeAcross(up, across, extent) / (TAU * radius * radius), -1, 1)];
}
