// Leaves out plain bars and margins.
import { largestGap, type Vec4 } from '../maths/numbers.ts';
import type { Pixels } from '../types.ts';
import type { Work } from './slices.ts';

/** In levels: how far a bar's mean may drift, and how far a JPEG's noise may take one of its pixels. */
const DRIFT = 8;
const NOISE = 24;
/** The share of a line's pixels that may be further off. */
const OUTLIERS = 0.02;
const SAMPLES = 128;
/** Trimming is repeated, since a picture's frame may lie within bars. */
const ROUNDS = 3;

/** Premultiplied, so that all clear pixels are alike. `side` counts left, top, right, bottom, and `depth` inwards. */
function lineOf({ data, width }: Pixels, box: Vec4, side: number, depth: number): number[][] {
  const across = side < 2 ? box[side] + depth : box[side] - 1 - depth;
  const [start, end] = side % 2 ? [box[0], box[2]] : [box[1], box[3]];
  const count = Math.min(SAMPLES, end - start);
  return Array.from({ length: count }, (_, index) => {
    const along = start + Math.floor(((index + 0.5) * (end - start)) / count);
    const at = 4 * (side % 2 ? across * width + along : along * width + across);
    return [0, 1, 2, 3].map((channel) => (channel < 3 ? (data[at + channel] * data[at + 3]) / 255 : data[at + 3]));
  });
}

const meanOf = (line: number[][]): number[] =>
  [0, 1, 2, 3].map((channel) => line.reduce((sum, pixel) => sum + pixel[channel], 0) / line.length);

const isPlain = (line: number[][], color: number[], drift: number): boolean =>
  largestGap(meanOf(line), color) <= drift &&
  line.filter((pixel) => largestGap(pixel, color) > NOISE).length <= OUTLIERS * line.length;

/**
 * How many lines to trim from a side. A bar ends at a sharp edge, which tells it from a clear sky that changes slowly.
 */
function* depthOf(pixels: Pixels, box: Vec4, side: number): Work<number> {
  const length = box[(side % 2) + 2] - box[side % 2];
  // Compression smears an edge over a few lines.
  const smear = Math.floor(length / 128);
  const color = meanOf(lineOf(pixels, box, side, smear));
  let depth = smear;
  for (; depth < length && isPlain(lineOf(pixels, box, side, depth), color, DRIFT); depth++) yield;
  const past = depth + smear;
  return depth > smear && past < length && !isPlain(lineOf(pixels, box, side, past), color, 2 * DRIFT) ? depth : 0;
}

/** With a `side`, the rest is sampled to a square of that size, as the browser would have sampled it with no bars. */
export function* trimBars(pixels: Pixels, side?: number): Work<Pixels> {
  const box: Vec4 = [0, 0, pixels.width, pixels.height];
  for (let round = 0; round < 2 * ROUNDS; round++) {
    const axis = 1 - (round % 2);
    const [first, last] = [yield* depthOf(pixels, box, axis), yield* depthOf(pixels, box, axis + 2)];
    // If the bars of opposite sides meet, the image is plain, and nothing is trimmed.
    if (first + last < box[axis + 2] - box[axis])
      [box[axis], box[axis + 2]] = [box[axis] + first, box[axis + 2] - last];
  }
  const sizes = [box[2] - box[0], box[3] - box[1]];
  const [width, height] = sizes.map((size) => side ?? size);
  const placeOf = (index: number, axis: number, count: number): number =>
    box[axis] + Math.ceil(((index + 0.5) * sizes[axis]) / count) - 1;
  const data = new Uint8ClampedArray(4 * width * height);
  for (let row = 0, to = 0; row < height; row++) {
    const start = placeOf(row, 1, height) * pixels.width;
    for (let column = 0; column < width; column++) {
      const from = 4 * (start + placeOf(column, 0, width));
      for (let channel = 0; channel < 4; channel++) data[to++] = pixels.data[from + channel];
    }
    yield;
  }
  return { data, width, height };
}
