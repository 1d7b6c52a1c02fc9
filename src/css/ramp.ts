// Writes one ramp as a CSS gradient function.
import { encodeColor, unpremultiply } from '../color/encode.ts';
import { mixColors } from '../color/mix.ts';
import { lerp } from '../maths/numbers.ts';
import { rampColor } from '../maths/stops.ts';
import type { RampFill } from '../resolve/scene.ts';
import { segmentsOf } from '../resolve/segments.ts';
import type { ColorSpace } from '../types.ts';
import { fitChords } from './chords.ts';
import { formatColor, formatGradient, formatNumber, formatPercent } from './format.ts';

/** How a ramp's shape and its positions are written. */
export interface Notation {
  geometry: string;
  position(span: number, along: number): string;
}

/** Percentages throughout: exact in the box that the fill was resolved for. */
export function relativeNotation({ type, angle, placement, spans }: RampFill): Notation {
  const [x, y, width, height] = placement.map(formatPercent);
  const degrees = `${formatNumber(angle)}deg`;
  return {
    geometry: { linear: degrees, radial: `${width} ${height} at ${x} ${y}`, conic: `from ${degrees} at ${x} ${y}` }[
      type
    ],
    position(span, along) {
      const t = lerp(spans[span].start, spans[span].end, along);
      return formatPercent(type === 'linear' ? 0.5 + placement[0] + (t - 0.5) * placement[2] : t);
    },
  };
}

export function rampToCSS(fill: RampFill, { geometry, position }: Notation, output: ColorSpace, opacity = 1): string {
  const { spans, space } = fill;
  const stops: string[] = [];
  spans.forEach((span, index) => {
    const ramp = { space, segments: segmentsOf(fill, { ...span, start: 0, end: 1 }), period: 0 };
    const chords =
      position(index, 0) === position(index, 1) ? [] : fitChords((along) => rampColor(ramp, along, output));
    // A hint that lies on a stop hides that stop's colour within the span, but the colour still shows beyond it.
    const [first, last] = [0, 1].map((along) => ({
      along,
      color: encodeColor(mixColors(space, span.from, span.to, along), output),
    }));
    for (const { along, color } of [first, ...chords, last]) {
      const [r, g, b, alpha] = unpremultiply(color);
      const stop = `${formatColor([r, g, b, alpha * opacity], output)} ${position(index, along)}`;
      if (stop !== stops.at(-1)) stops.push(stop);
    }
  });
  // Older browsers need two stops.
  if (stops.length === 1) stops.push(stops[0]);
  return formatGradient(`${fill.repeat ? 'repeating-' : ''}${fill.type}`, geometry, stops, output);
}
