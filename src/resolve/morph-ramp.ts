import { isPolar } from '../color/spaces.ts';
import { shortTurn } from '../maths/geometry.ts';
import { lerp, lerpVec, type Vec4 } from '../maths/numbers.ts';
import { STRAIGHT } from '../maths/stops.ts';
import type { ColorMix } from './morph-color.ts';
import type { RampFill, Span, TileRun } from './scene.ts';

const emptySpan = (at: number, color: Vec4): Span => ({
  start: at,
  end: at,
  from: color,
  to: color,
  halfway: 0.5,
  slopes: STRAIGHT,
});

/** Lengthens `spans` to match `others` with spans of no width, which change nothing in the picture. */
function padSpans(spans: Span[], others: Span[]): Span[] {
  let next = 0;
  return others.map((other, index) => {
    const span = spans[next];
    if (!span) return emptySpan(spans[next - 1].end, spans[next - 1].to);
    const hasSpare = others.length - index > spans.length - next;
    return hasSpare && other.end - span.start <= span.end - other.end
      ? emptySpan(span.start, span.from)
      : spans[next++];
  });
}

/** Adds whole turns to a span's hues, to bring them as near to the other's as they can be. */
function alignHues(span: Span, other: Span): Span {
  const turns = Math.round((other.from[2] + other.to[2] - span.from[2] - span.to[2]) / 720);
  const turn = ([first, second, hue, alpha]: Vec4): Vec4 => [first, second, hue + 360 * turns, alpha];
  return { ...span, from: turn(span.from), to: turn(span.to) };
}

const morphRun = (from: TileRun, to: TileRun, amount: number): TileRun => ({
  start: lerp(from.start, to.start, amount),
  size: lerp(from.size, to.size, amount),
  stride: lerp(from.stride, to.stride, amount),
});

export function morphRamp(from: RampFill, to: RampFill, amount: number, mix: ColorMix): RampFill {
  const { space } = from;
  const longer = from.spans.length > to.spans.length ? from.spans : to.spans;
  const targets = padSpans(to.spans, longer);
  return {
    ...from,
    tiling: [morphRun(from.tiling[0], to.tiling[0], amount), morphRun(from.tiling[1], to.tiling[1], amount)],
    scatter: lerp(from.scatter, to.scatter, amount),
    clip: (amount < 0.5 ? from : to).clip,
    angle: from.angle + shortTurn(from.angle, to.angle) * amount,
    placement: lerpVec(from.placement, to.placement, amount),
    spans: padSpans(from.spans, longer).map((span, index) => {
      const target = isPolar(space) ? alignHues(targets[index], span) : targets[index];
      return {
        start: lerp(span.start, target.start, amount),
        end: lerp(span.end, target.end, amount),
        halfway: lerp(span.halfway, target.halfway, amount),
        slopes: lerpVec(span.slopes, target.slopes, amount),
        from: mix(span.from, target.from),
        to: mix(span.to, target.to),
      };
    }),
  };
}
