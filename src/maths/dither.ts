import { clamp, mapVec, type Vec4 } from './numbers.ts';

/** Just under half a level either way, so exact colours stay exact. */
export const DITHER_SIZE = 0.498 / 255;

/** Few operations and no shifts, since this runs for every pixel. Only the high bits are good. */
function hashPixel(x: number, y: number): number {
  const mixed = Math.imul(x, 0x2c1b3c6d) ^ Math.imul(y, 0x297a2d39);
  return Math.imul(mixed, mixed);
}

/**
 * From -size to size. Each 2x2 block holds four evenly spaced values from a random start: the block's
 * errors cancel, as with an ordered dither, but no pattern runs from block to block.
 */
export function dither(x: number, y: number, size: number): number {
  const start = hashPixel(x & ~1, y & ~1);
  // A quarter or a half of the range, at random, so that the noise has no grain along either axis.
  const stride = (Math.imul(start, 0x4001) & 0x40000000) + 0x40000000;
  return ((start + Math.imul(x + y, stride) + Math.imul(y, 0x3fffffff)) | 0) * (size / 2 ** 31);
}

/** From -1 to 1, and mostly near 0. */
export function grainNoise(x: number, y: number): number {
  const first = hashPixel(x + 7919, y + 4099);
  const second = Math.imul(first ^ (first >>> 15), 0x45d9f3b1);
  return (first + second) / 2 ** 32;
}

/** From -1 to 1, and unrelated to the grain. */
export const scatterNoise = (x: number, y: number): number => grainNoise(x + 30011, y + 17389);

/**
 * The grain overlay's black and white specks pull a colour towards grey. This stretches the colour to make up for it.
 */
export const makeRoomForGrain = (color: Vec4, size: number): Vec4 =>
  mapVec(color, (value, index) => (index < 3 ? clamp(0.5 + (value - 0.5) / (1 - size / 1.5)) : value));

export function addGrain([r, g, b, alpha]: Vec4, x: number, y: number, size: number): Vec4 {
  const noise = grainNoise(x, y) * size * alpha;
  return [clamp(r + noise, 0, alpha), clamp(g + noise, 0, alpha), clamp(b + noise, 0, alpha), alpha];
}
