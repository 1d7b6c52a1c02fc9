// CSS has no mesh. This lays soft spots, coloured by the mesh itself, over its middle colour.
import { unpremultiply } from '../color/encode.ts';
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import type { Probe } from '../resolve/probe.ts';
import type { ColorSpace } from '../types.ts';
import { formatColor, formatGradient, formatNumber } from './format.ts';

const SPOTS_PER_SIDE = 5;
const SPOT_RADII = [0.34, 0.34];
/** A spot's opacity at even steps from its centre. */
const FALLOFF = [0.9, 0.74, 0.38, 0.1, 0];
/** About how many layers cover any one place, and so share its alpha. */
const OVERLAP = 2.6;

export function formatSpot(at: Vec2, radii: number[], stops: Vec4[], output: ColorSpace): string {
  const percents = (fractions: number[]): string =>
    fractions.map((fraction) => `${formatNumber(100 * fraction, 1)}%`).join(' ');
  return formatGradient(
    'radial',
    `${percents(radii)} at ${percents(at)}`,
    stops.map((color) => formatColor(color, output)),
    output,
  );
}

export function meshToCSS(probe: Probe, output: ColorSpace, opacity: number): string[] {
  function colorAt(at: Vec2): Vec4 {
    const [r, g, b, alpha] = unpremultiply(probe(at));
    return [r, g, b, 1 - Math.max(1 - alpha * opacity - 1e-9, 0) ** (1 / OVERLAP)];
  }
  const spots = Array.from({ length: SPOTS_PER_SIDE ** 2 }, (_, index) => {
    // Striding through the grid keeps any one direction from always lying on top.
    const cell = (index * 7) % SPOTS_PER_SIDE ** 2;
    const at: Vec2 = [
      (cell % SPOTS_PER_SIDE) / (SPOTS_PER_SIDE - 1),
      Math.floor(cell / SPOTS_PER_SIDE) / (SPOTS_PER_SIDE - 1),
    ];
    const [r, g, b, alpha] = colorAt(at);
    return formatSpot(
      at,
      SPOT_RADII,
      FALLOFF.map((share) => [r, g, b, share * alpha]),
      output,
    );
  });
  // A grid may leave the corners clear.
  const [r, g, b, alpha] = colorAt([0.5, 0.5]);
  const isCutOut = [0, 1].some((x) => [0, 1].some((y) => !probe([x, y])[3]));
  const base = formatColor([r, g, b, isCutOut ? 0 : alpha], output);
  return [...spots, formatGradient('linear', '0deg', [base, base], output)];
}
