import { roundLevel, toHex } from '../color/hex.ts';
import type { Vec4 } from '../maths/numbers.ts';
import type { ColorSpace } from '../types.ts';

export const formatNumber = (value: number, decimals = 4): string => `${Number(value.toFixed(decimals))}`;

export const formatPercent = (fraction: number): string => `${formatNumber(fraction * 100)}%`;

/** `color` is encoded in `output`, and not premultiplied. */
export function formatColor(color: Vec4, output: ColorSpace): string {
  if (output === 'srgb') return toHex(color);
  const [r, g, b, alpha] = color.map((channel) => formatNumber(roundLevel(channel * 255) / 255));
  return `color(${output} ${r} ${g} ${b}${alpha === '1' ? '' : ` / ${alpha}`})`;
}

export const FORMATTED_COLOR = /#\w+|color\([^)]+\)/g;

/** Undoes `formatColor`. */
export function readFormatted(text: string): Vec4 {
  const [r, g, b, alpha = 1] =
    text[0] === '#'
      ? text.match(/\w\w/g)!.map((pair) => parseInt(pair, 16) / 255)
      : text.match(/ [\d.]+/g)!.map(Number);
  return [r, g, b, alpha];
}

export function formatGradient(name: string, geometry: string, stops: string[], output: ColorSpace): string {
  return `${name}-gradient(${geometry}${output === 'srgb' ? '' : ` in ${output}`}, ${stops.join(', ')})`;
}

/** A property that would say what CSS does anyway is left out. */
export interface BackgroundStyle {
  backgroundImage: string;
  backgroundSize?: string;
  backgroundPosition?: string;
  backgroundRepeat?: string;
  backgroundOrigin?: string;
  backgroundClip?: string;
  backgroundBlendMode?: string;
}
