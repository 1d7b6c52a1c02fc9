// How fast a ramp's colour changes decides how long its table must be. No colour from here reaches the GPU.
import { linearSpace } from '../color/gamut.ts';
import { mixColors } from '../color/mix.ts';
import { firstIndex, lerp, type Vec2 } from '../maths/numbers.ts';
import { ease, isFlat, type Ramp } from '../maths/stops.ts';
import type { ColorSpace } from '../types.ts';

export const isEased = ({ slopes }: { slopes: Vec2 }): boolean => slopes[0] !== 1 || slopes[1] !== 1;

export interface Stretch {
  start: number;
  end: number;
  /** An upper estimate, in levels per unit of t. */
  slope: number;
}

// Sample positions in half a segment. They crowd at the end, where a dark or clear stop changes fastest.
const HALF = [0, 2 ** -14, 2 ** -11, 2 ** -8, 2 ** -6, 1 / 16, 2 / 16, 3 / 16, 4 / 16, 5 / 16, 6 / 16, 7 / 16];

const encodeSlope = (light: number): number => (light <= 0.0031308 ? 12.92 : (1.055 / 2.4) * light ** (1 / 2.4 - 1));

/** How far the encoded, premultiplied colour would move between two samples at its fastest. */
function steepestChange(first: number[], second: number[]): number {
  let steepest = 0;
  for (let channel = 0; channel < 3; channel++) {
    const low = Math.min(first[channel], second[channel]);
    const change = Math.abs(second[channel] - first[channel]);
    // Well outside the gamut, a channel is clipped flat.
    if (low + 2 * change > -0.005 && low - change < 1) steepest = Math.max(steepest, change * encodeSlope(low));
  }
  return 255 * (steepest * Math.max(first[3], second[3]) + Math.abs(second[3] - first[3]));
}

/** The weight that `ease` turns into this one. */
const unease = (weight: number, slopes: Vec2): number =>
  firstIndex(2 ** 24, (index) => ease(index / 2 ** 24, slopes) >= weight) / 2 ** 24;

export function measureSteepness({ space, segments }: Ramp, output: ColorSpace): Stretch[] {
  const weights = [...HALF, 0.5, ...HALF.map((weight) => 1 - weight).reverse()];
  return segments.flatMap(({ start, end, from, to, exponent, slopes }) => {
    if (isFlat({ from, to })) return [];
    const samples = weights.map((weight) => {
      const [r, g, b, alpha] = mixColors(space, from, to, weight);
      return [...linearSpace(output).fromLinear([r, g, b]), alpha];
    });
    const eased = isEased({ slopes });
    const before = weights.map((weight) => (eased ? unease(weight, slopes) : weight));
    return weights.slice(1).map((_, index) => {
      const [low, high] = [before[index], before[index + 1]];
      const hintSlope = exponent * (exponent < 1 ? low : high) ** (1 - 1 / exponent);
      // A weight that is eased from rest ends a stretch at twice its mean speed.
      const change = steepestChange(samples[index], samples[index + 1]) * (eased ? 2 : 1);
      return {
        start: lerp(start, end, low ** (1 / exponent)),
        end: lerp(start, end, high ** (1 / exponent)),
        slope: (change * hintSlope) / (high - low) / (end - start),
      };
    });
  });
}
