import { FILTER_WIDTH } from '../maths/footprint.ts';
import { clamp, mod, type Vec2, type Vec4 } from '../maths/numbers.ts';
import { repeat } from '../maths/repeat.ts';
import type { Shape } from '../maths/shape.ts';
import { findSegment, rampColor } from '../maths/stops.ts';
import type { RampLayer } from '../resolve/plan.ts';
import type { ColorSpace } from '../types.ts';

/** Steps over the edge that the last piece ended on. */
export const NUDGE = 1 / 1024;
const MAX_PIECES = 32;

/** The t at a part of the way across a pixel. */
export function across({ type }: RampLayer, t: number, width: number, part: number): number {
  const moved = t + (part - 0.5) * width;
  return type === 'conic' ? mod(moved, 1) : moved;
}

/** From t to the next edge, or at most `width`. */
export function gapToEdge({ type, ramp }: RampLayer, t: number, width: number): number {
  const repeated = repeat(ramp, t);
  return clamp(Math.min(findSegment(ramp, repeated).nextEdge - repeated, type === 'conic' ? 1 - t : width), 0, width);
}

/** Cuts a pixel at the edges inside it, and colours each piece at its middle. With no edge, that is its centre. */
export function antialias(layer: RampLayer, [t, footprint]: Vec2, output: ColorSpace): Vec4 {
  const { ramp } = layer;
  const width = Math.max(Math.abs(footprint) * FILTER_WIDTH, 1e-20);

  const sum: Vec4 = [0, 0, 0, 0];
  for (let piece = 1, done = 0; done < 1; piece++) {
    const gap = gapToEdge(layer, across(layer, t, width, done + NUDGE), width);
    const end = piece < MAX_PIECES ? Math.min(done + NUDGE + gap / width, 1) : 1;
    const color = rampColor(ramp, repeat(ramp, across(layer, t, width, (done + end) / 2)), output);
    for (let index = 0; index < 4; index++) sum[index] += color[index] * (end - done);
    done = end;
  }
  return sum;
}

/** Narrows a pixel to a slice of it, counted forwards from 0 to 1, and moves t by some noise. */
export function narrow({ type }: Shape, [t, footprint]: Vec2, [start, end]: Vec2, noise: number): Vec2 {
  const moved = t + noise + ((start + end) / 2 - 0.5) * footprint * FILTER_WIDTH;
  return [type === 'conic' ? mod(moved, 1) : moved, footprint * (end - start)];
}
