import { lerpColors } from '../color/pair.ts';
import { lerp, type Vec4 } from '../maths/numbers.ts';
import { ease, NO_EDGE, STRAIGHT, type Segment } from '../maths/stops.ts';
import type { RampFill, Span } from './scene.ts';

export const toSegment = (
  start: number,
  end: number,
  from: Vec4,
  to = from,
  exponent = 1,
  slopes = STRAIGHT,
): Segment => ({
  start,
  end,
  from,
  to,
  exponent,
  slopes,
  nextEdge: NO_EDGE,
});

/**
 * Browsers draw a hint as straight pieces. These are their ends: in thirds on its short side, and in thirteenths on the
 * long one.
 */
function hintCorners(halfway: number): number[] {
  if (halfway > 0.5)
    return hintCorners(1 - halfway)
      .map((along) => 1 - along)
      .reverse();
  return [0, halfway / 3, halfway / 1.5, ...[0, 1, 2, 3, 4, 5, 6, 13].map((step) => lerp(halfway, 1, step / 13))];
}

/** A span as the painters take it: one segment, unless its hint is to be drawn as browsers draw it. */
export function segmentsOf(
  { space, coarseHints }: RampFill,
  { start, end, from, to, halfway, slopes }: Span,
): Segment[] {
  // A hint on a stop leaves one flat colour.
  if (halfway < 1e-6 || halfway > 1 - 1e-6) return [toSegment(start, end, halfway < 0.5 ? to : from)];
  const exponent = Math.log(0.5) / Math.log(halfway);
  if (!coarseHints || exponent === 1) return [toSegment(start, end, from, to, exponent, slopes)];

  const colorAt = (along: number): Vec4 => lerpColors(space, from, to, ease(along ** exponent, slopes));
  const corners = hintCorners(halfway);
  return corners.slice(1).map((high, index) => {
    const low = corners[index];
    return toSegment(
      lerp(start, end, low),
      lerp(start, end, high),
      index ? colorAt(low) : from,
      high < 1 ? colorAt(high) : to,
    );
  });
}
