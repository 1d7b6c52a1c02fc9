// Boxes and angles, as CSS has them.
import { mod, RADIANS_PER_DEGREE, type Vec2 } from './numbers.ts';

export interface Box {
  width: number;
  height: number;
}

/** The same shape, with a shorter side of 1. */
export function unitsOf({ width, height }: Box): Box {
  const shorter = Math.min(width, height);
  return { width: width / shorter, height: height / shorter };
}

/** The unit vector of an angle in degrees: 0 points up, and 90 right. */
export const directionOf = (angle: number): Vec2 => [
  Math.sin(angle * RADIANS_PER_DEGREE),
  -Math.cos(angle * RADIANS_PER_DEGREE),
];

/** The length of CSS's gradient line, whose ends are level with the corners. */
export function lineLength(angle: number, { width, height }: Box): number {
  const [x, y] = directionOf(angle);
  return Math.abs(x) * width + Math.abs(y) * height;
}

/** The signed turn from one angle to another, the short way round, in degrees. */
export const shortTurn = (from: number, to: number): number => mod(to - from + 180, 360) - 180;

/** What CSS divides a box's eight radii by, so that no two overlap. They run across and down, clockwise from the top left. */
export const excessOf = (radii: readonly number[], { width, height }: Box): number =>
  Math.max(
    1,
    (radii[0] + radii[2]) / width,
    (radii[4] + radii[6]) / width,
    (radii[1] + radii[7]) / height,
    (radii[3] + radii[5]) / height,
  );
