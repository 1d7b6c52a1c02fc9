import { encodeColor, unpremultiply } from '../color/encode.ts';
import { toHex } from '../color/hex.ts';
import { chooseMethod } from '../color/method.ts';
import { mixColors } from '../color/mix.ts';
import { pairColors, toSpace } from '../color/pair.ts';
import type { ParsedColor } from '../color/parsed.ts';
import { MAX_SIDE, MAX_STOPS } from '../limits.ts';
import { clamp } from '../maths/numbers.ts';
import { STANDALONE } from '../parse/standalone.ts';
import type { Color, Options } from '../types.ts';
import { checkFields, checkList, checkNumber, refuse } from '../validate/fields.ts';
import { readerFor } from '../validate/text.ts';
import { checkColor, checkMethod } from '../validate/values.ts';

type MixOptions = Pick<Options, 'interpolation'>;

/** The colour at t, from 0 to 1, along evenly spaced colours. */
function createScale(colors: ParsedColor[], options: MixOptions): (t: number) => string {
  const method = chooseMethod(checkMethod(checkFields(options, 'options').interpolation, 'interpolation'), colors);
  const coords = colors.map((color) => toSpace(color, method.space, 'srgb'));
  const last = colors.length - 1;
  return (t) => {
    const index = clamp(last - 1, 0, Math.floor(t * last));
    const { from, to } = pairColors(coords[index], coords[Math.min(index + 1, last)], method);
    const weight = last && t * last - index;
    // With no alpha to weigh them by, the colours mix as if opaque.
    const alpha = mixColors(method.space, from, to, weight)[3];
    if (!alpha) from[3] = to[3] = 1;
    const [r, g, b] = unpremultiply(encodeColor(mixColors(method.space, from, to, weight), 'srgb'));
    return toHex([r, g, b, alpha]);
  };
}

/** The colour at t between two others, as '#rrggbb' or '#rrggbbaa'. t is clamped to 0..1. */
export function mix(from: Color, to: Color, t: number, options: MixOptions = {}): string {
  return createScale(
    [checkColor(from, 'from', readerFor(STANDALONE)), checkColor(to, 'to', readerFor(STANDALONE))],
    options,
  )(clamp(checkNumber(t, 't')));
}

/** `count` evenly spaced colours along a gradient through `colors`, both ends included. */
export function steps(colors: readonly Color[], count: number, options: MixOptions = {}): string[] {
  const scale = createScale(
    checkList(colors, 'colors', [1, MAX_STOPS], (color, path) => checkColor(color, path, readerFor(STANDALONE))),
    options,
  );
  if (checkNumber(count, 'count', 1, MAX_SIDE) % 1) refuse('count', 'a whole number', count);
  return Array.from({ length: count }, (_, index) => scale(index / Math.max(count - 1, 1)));
}
