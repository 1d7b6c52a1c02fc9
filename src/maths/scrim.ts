// A scrim is one plain colour from a side of the box to past the text. From there it eases away.
import { directionOf } from './geometry.ts';
import { clamp, type Vec3, type Vec4 } from './numbers.ts';

export interface ScrimLine {
  /** The direction in which the scrim fades, in degrees as in CSS: 0, 90, 180 or 270. */
  angle: number;
  /** In that direction, as fractions of the box: where the scrim starts to fade, and where it has gone. */
  start: number;
  end: number;
}

/**
 * The padding past the text, as a share of the box. Then the longest fade, as shares of the box and of the room that is
 * left.
 */
const PADDING = 0.01;
const LONGEST = 0.4;
const LONGEST_OF_ROOM = 0.85;

/** Puts the scrim on the side that leaves most of the picture. With no text area it covers all. */
export function scrimLineOf([left, top, right, bottom]: Vec4 = [0, 0, 1, 1]): ScrimLine {
  const starts = [1 - top, right, bottom, 1 - left];
  const side = starts.indexOf(Math.min(...starts));
  const start = clamp(starts[side] + PADDING);
  return { angle: 90 * side, start, end: start + clamp(LONGEST_OF_ROOM * (1 - start), 1e-3, LONGEST) };
}

/** a, b and c of a x + b y + c, which is 1 where the scrim starts to fade and 0 where it has gone. */
export function scrimEquationOf({ angle, start, end }: ScrimLine): Vec3 {
  const [x, y] = directionOf(angle).map(Math.round);
  return [-x / (end - start), -y / (end - start), (end + Math.min(x + y, 0)) / (end - start)];
}
