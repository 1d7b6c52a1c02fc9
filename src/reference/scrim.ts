// Lays a scrim over a pixel.
import { decodeColor, encodeColor } from '../color/encode.ts';
import { mixColors } from '../color/mix.ts';
import { smoothStep, type Vec3, type Vec4 } from '../maths/numbers.ts';
import type { ColorSpace } from '../types.ts';

/** x and y are fractions of the box. */
export const scrimShare = ([a, b, c]: Vec3, x: number, y: number): number => smoothStep(a * x + b * y + c);

/** `color` is encoded and premultiplied, and `scrim` is linear sRGB. */
export const addScrim = (color: Vec4, scrim: Vec4, share: number, output: ColorSpace): Vec4 =>
  encodeColor(mixColors('perceptual', decodeColor(color, output), scrim, share), output);
