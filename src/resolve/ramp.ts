// Turns spans into the segments that the painters read, and marks their edges.
import { encodeColor, unpremultiply } from '../color/encode.ts';
import { mixColors } from '../color/mix.ts';
import type { SpaceName } from '../color/spaces.ts';
import { largestGap, lerp, mapVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import { isFlat, NO_EDGE, rampColor, type Ramp, type Segment } from '../maths/stops.ts';
import type { ColorSpace } from '../types.ts';
import type { RampFill } from './scene.ts';
import { segmentsOf, toSegment } from './segments.ts';

/** A segment that changes this much, within this many pixels, is antialiased like a hard stop. */
const ABRUPT_CONTRAST = 0.2;
const ABRUPT_WIDTH = 0.25;
const AVERAGE_SAMPLES = 8;

/** The largest change in any channel between two colours, from 0 to 1. */
function contrast(space: SpaceName, first: Vec4, second: Vec4, output: ColorSpace): number {
  // Most joints have the same numbers on both sides, and this runs for each on every frame.
  if (isFlat({ from: first, to: second })) return 0;
  const [one, other] = [first, second].map((color) => encodeColor(mixColors(space, color, color, 0), output));
  return largestGap(one, other);
}

function markEdges({ space, segments, period }: Ramp, pixelsPerUnit: number, output: ColorSpace): void {
  const isAbrupt = ({ start, end, from, to }: Segment): boolean =>
    (end - start) * pixelsPerUnit < ABRUPT_WIDTH && contrast(space, from, to, output) > ABRUPT_CONTRAST;
  const endsInEdge = segments.map((segment, index) => {
    const next = segments[period ? (index + 1) % segments.length : index + 1];
    return !!next && (isAbrupt(segment) || isAbrupt(next) || contrast(space, segment.to, next.from, output) > 1e-3);
  });
  let nextEdge = period && endsInEdge.includes(true) ? segments[endsInEdge.indexOf(true)].end + period : NO_EDGE;
  for (let index = segments.length - 1; index >= 0; index--) {
    if (endsInEdge[index]) nextEdge = segments[index].end;
    segments[index].nextEdge = nextEdge;
  }
}

function averageColor(ramp: Ramp, output: ColorSpace): Vec4 {
  let sum: Vec4 = [0, 0, 0, 0];
  for (const { start, end } of ramp.segments) {
    for (let sample = 0.5; sample < AVERAGE_SAMPLES; sample++) {
      const color = rampColor(ramp, lerp(start, end, sample / AVERAGE_SAMPLES), output);
      sum = mapVec(sum, (total, index) => total + (color[index] * (end - start)) / ramp.period / AVERAGE_SAMPLES);
    }
  }
  return unpremultiply(sum);
}

export function buildRamp(fill: RampFill, [low, high]: Vec2, pixelsPerUnit: number, output: ColorSpace): Ramp {
  const { space, spans } = fill;
  const first = spans[0];
  const last = spans[spans.length - 1];
  const length = last.end - first.start;
  // Browsers show the last colour of a repeat with no length.
  if (fill.repeat && length < 1e-12) return { space, segments: [toSegment(0, 1, last.to)], period: 0 };

  // Starting with the repeat that is in view keeps the numbers small for 32-bit floats.
  const shift = fill.repeat ? Math.floor((low - first.start) / length) * length : 0;
  const [start, end] = [first.start + shift, last.end + shift];
  const segments = spans
    .flatMap((span) => segmentsOf(fill, { ...span, start: span.start + shift, end: span.end + shift }))
    .filter((segment) => segment.end > segment.start);
  const ramp = { space, segments, period: fill.repeat && end < high && segments.length ? length : 0 };
  if (!ramp.period)
    ramp.segments = [toSegment(start - 1, start, first.from), ...segments, toSegment(end, end + 1, last.to)];
  else if (length * pixelsPerUnit < 1)
    return { space: output, segments: [toSegment(0, 1, averageColor(ramp, output))], period: 0 };
  markEdges(ramp, pixelsPerUnit, output);
  return ramp;
}
