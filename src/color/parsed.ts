import type { Vec4 } from '../maths/numbers.ts';
import { SPACES, type SpaceName } from './spaces.ts';

export interface ParsedColor {
  space: SpaceName;
  /** Three coordinates and alpha. NaN is `none`. */
  value: Vec4;
  /** Written in a syntax that browsers mix in sRGB. */
  legacy: boolean;
}
/** hsl and hwb compute to sRGB, so a grey that is made that way has no hue. */
export function asComputed(color: ParsedColor): ParsedColor {
  const { space, value, legacy } = color;
  if (space !== 'hsl' && space !== 'hwb') return color;
  const [first, second, hue, alpha] = value;
  return {
    space: 'srgb',
    value: [...SPACES.srgb.fromLinear(SPACES[space].toLinear([first || 0, second || 0, hue || 0])), alpha],
    legacy,
  };
}

export function colorFromInteger(rgb: number, alpha = 1): ParsedColor {
  return {
    space: 'srgb',
    value: [(rgb >> 16) / 255, ((rgb >> 8) & 255) / 255, (rgb & 255) / 255, alpha],
    legacy: true,
  };
}

/** Of 3, 4, 6 or 8 digits after a #. Undefined for any other text. */
export function colorFromHex(text: string): ParsedColor | undefined {
  if (!/^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(text)) return undefined;
  const digits = text.length < 6 ? text.slice(1).replace(/./g, '$&$&') : text.slice(1);
  return colorFromInteger(parseInt(digits.slice(0, 6), 16), parseInt(digits.slice(6) || 'ff', 16) / 255);
}
