// The reference is slow, so large pictures may be compared on some of their rows.
import { referencePlanOf } from '../../dist/api/render-pixels.js';
import { paintRow } from '../../dist/reference/paint.js';
import { cellSizeOf } from '../../dist/resolve/plan.js';

/** Every `step`-th row of a picture. */
export function rowsOf(picture, step) {
  if (step === 1) return picture;
  const { width, data: whole } = picture;
  const height = Math.ceil(picture.height / step);
  const data = new Uint8ClampedArray(4 * width * height);
  for (let row = 0; row < height; row++)
    data.set(whole.subarray(4 * width * row * step, 4 * width * (row * step + 1)), 4 * width * row);
  return { width, height, data };
}

/** The same rows of `renderPixels`, with no work spent on the others. */
export function referenceRows(gradient, options, step) {
  const { width, height, order } = options;
  const plan = referencePlanOf(gradient, options);
  const data = new Uint8ClampedArray(4 * width * height);
  // A halftone's row is a copy of the one above, within a cell.
  for (let y = 0; y < height; y += cellSizeOf(plan) > 1 ? 1 : step) paintRow(plan, y, data, order);
  return rowsOf({ width, height, data }, step);
}
