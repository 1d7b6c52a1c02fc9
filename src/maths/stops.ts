// The colour of a ramp at t.
import { encodeColor } from '../color/encode.ts';
import { mixColors } from '../color/mix.ts';
import type { SpaceName } from '../color/spaces.ts';
import type { ColorSpace } from '../types.ts';
import { clamp, type Vec2, type Vec4 } from './numbers.ts';

/** A stretch of a ramp between two colours. Unlike a span, it never has a width of 0. */
export interface Segment {
  start: number;
  end: number;
  from: Vec4;
  to: Vec4;
  /** Bends the weight for a hint. */
  exponent: number;
  /** How fast the weight leaves the start and reaches the end. Both are 1 for a straight run. */
  slopes: Vec2;
  /** The first place, at or after `end`, where the colour jumps. */
  nextEdge: number;
}

export interface Ramp {
  space: SpaceName;
  segments: Segment[];
  /** 0 when the ramp does not repeat. */
  period: number;
}

/** Stands for infinity, which GLSL does not promise. */
export const NO_EDGE = 1e30;

export const STRAIGHT: Vec2 = [1, 1];

/** A cubic from 0 to 1 with these slopes at its ends. For slopes from 0 to 3 it never turns back. */
export const ease = (weight: number, [first, last]: Vec2): number =>
  weight + weight * (1 - weight) * ((first - 1) * (1 - weight) - (last - 1) * weight);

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

/** The weight of a segment's second colour. */
export function segmentWeight({ start, end, exponent, slopes }: Segment, t: number): number {
  const along = clamp((t - start) / (end - start || 1));
  return ease(exponent === 1 ? along : along ** exponent, slopes);
}

export function rampColor(ramp: Ramp, t: number, output: ColorSpace): Vec4 {
  const segment = findSegment(ramp, t);
  return encodeColor(mixColors(ramp.space, segment.from, segment.to, segmentWeight(segment, t)), output);
}

export const isFlat = ({ from, to }: Pick<Segment, 'from' | 'to'>): boolean =>
  from.every((value, index) => value === to[index]);
