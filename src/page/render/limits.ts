// What a canvas can hold.
import type { View } from '../../resolve/plan.ts';

export interface Limits {
  maxSide: number;
  maxArea: number;
}

/** Older iOS gives a blank canvas for a larger area. */
export const CANVAS_LIMITS: Limits = { maxSide: 16384, maxArea: 4096 * 4096 };

export const areaOf = ({ width, height }: { width: number; height: number }): number => width * height;

export function shrink({ width, height, box }: View, { maxSide, maxArea }: Limits): View {
  const sides = [width, height].map((side) => Math.min(side, maxSide));
  const scale = Math.min(Math.sqrt(maxArea / (sides[0] * sides[1])), 1);
  return { width: Math.max(Math.floor(sides[0] * scale), 1), height: Math.max(Math.floor(sides[1] * scale), 1), box };
}
