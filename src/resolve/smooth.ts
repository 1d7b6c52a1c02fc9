// Eases the spans of a ramp, so that the colour never changes its direction or its speed abruptly.
import { decodeColor } from '../color/encode.ts';
import { SPACES } from '../color/spaces.ts';
import { largestGap, mapVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import { rampColor, STRAIGHT } from '../maths/stops.ts';
import type { ColorSpace } from '../types.ts';
import type { RampFill, Span } from './scene.ts';
import { segmentsOf } from './segments.ts';

/** The share of a span over which the colour's direction at its end is measured. */
const REACH = 1 / 50;
/** The cosine of the turn at a stop is raised to this, to give the share of their speed that the colours keep there. */
const CAUTION = 12;
/** In premultiplied Oklab. A larger jump is a hard stop. */
const JUMP = 0.002;

interface SpanEnd {
  color: Vec4;
  /** How the colour changes with t. */
  course: Vec4;
}

function measureEnds(fill: RampFill, span: Span, output: ColorSpace): [SpanEnd, SpanEnd] {
  const ramp = { space: fill.space, segments: segmentsOf(fill, { ...span, start: 0, end: 1 }), period: 0 };
  const [first, second, lastButOne, last] = [0, REACH, 1 - REACH, 1].map((along): Vec4 => {
    const [r, g, b, alpha] = decodeColor(rampColor(ramp, along, output), output);
    return [...mapVec(SPACES.oklab.fromLinear([r, g, b]), (value) => value * alpha), alpha];
  });
  const courseOf = (from: Vec4, to: Vec4): Vec4 =>
    mapVec(to, (value, index) => (value - from[index]) / (REACH * (span.end - span.start)));
  return [
    { color: first, course: courseOf(first, second) },
    { color: last, course: courseOf(lastButOne, last) },
  ];
}

/**
 * The slopes on either side of a stop. They give both sides one speed, which falls to 0 as the turn in Oklab sharpens.
 */
function slopesAt(before: SpanEnd, after: SpanEnd): Vec2 {
  if (largestGap(before.color, after.color) > JUMP) return STRAIGHT;
  const speeds = [before, after].map(({ course }) => Math.hypot(...course));
  if (Math.min(...speeds) < 1e-9) return [0, 0];
  const cosine =
    before.course.reduce((sum, value, index) => sum + value * after.course[index], 0) / (speeds[0] * speeds[1]);
  // The harmonic mean is at most twice the lesser speed, so nothing overshoots.
  const speed = (Math.max(cosine, 0) ** CAUTION * 2) / (1 / speeds[0] + 1 / speeds[1]);
  return [speed / speeds[0], speed / speeds[1]];
}

const hasWidth = ({ start, end }: Span): boolean => end > start;

export function smoothSpans(fill: RampFill, output: ColorSpace): Span[] {
  const spans = fill.spans.map((span): Span => ({ ...span, slopes: [...span.slopes] }));
  const wide = spans.filter(hasWidth);
  const ends = wide.map((span) => measureEnds(fill, span, output));
  const isRing = fill.repeat || (fill.type === 'conic' && wide[0]?.start === 0 && wide.at(-1)!.end === 1);
  wide.forEach((span, index) => {
    const next = isRing ? (index + 1) % wide.length : index + 1;
    if (wide[next]) [span.slopes[1], wide[next].slopes[0]] = slopesAt(ends[index][1], ends[next][0]);
  });
  return spans;
}

/** Beyond its first and last stop a ramp is flat, which is a crease wherever it is in view. 1 eases an end fully. */
export function easeEnds(spans: Span[], [first, last]: Vec2): Span[] {
  const wide = spans.filter(hasWidth);
  return spans.map((span) => ({
    ...span,
    slopes: [
      span.slopes[0] * (span === wide[0] ? 1 - first : 1),
      span.slopes[1] * (span === wide.at(-1) ? 1 - last : 1),
    ],
  }));
}
