import { clamp, type Vec4 } from '../math.ts';
import type { Ramp, Segment } from '../resolve/frame.ts';
import type { ColorSpace } from '../types.ts';
import { encodeColor } from './encode.ts';
import { mixColors } from './mix.ts';

/** The last segment that starts at or before t, or else the first. */
export function findSegment({ segments }: Ramp, t: number): Segment {
  let low = 0;
  let high = segments.length;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (segments[middle].start <= t) low = middle;
    else high = middle;
  }
  return segments[low];
}

export function rampColor(ramp: Ramp, t: number, output: ColorSpace): Vec4 {
  const { start, end, from, to, exponent } = findSegment(ramp, t);
  const along = clamp((t - start) / (end - start || 1));
  return encodeColor(mixColors(ramp.space, from, to, exponent === 1 ? along : along ** exponent), output);
}
