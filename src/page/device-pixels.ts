// From a box in CSS pixels to the device's own.
import type { Box } from '../maths/geometry.ts';
import { viewOf, type View } from '../resolve/plan.ts';
import type { Page } from './page.ts';

export const finestBoxOf = (page: Page): ResizeObserverBoxOptions =>
  'devicePixelContentBoxSize' in page.ResizeObserverEntry.prototype ? 'device-pixel-content-box' : 'content-box';

/** A media query that stops matching when the pixel ratio changes. Safari before 16 knows only the second form. */
export const ratioQueryOf = ({ devicePixelRatio: ratio }: Page): string =>
  `(resolution: ${ratio}dppx), (-webkit-device-pixel-ratio: ${ratio})`;

/** Undefined for a box with no size. `entry` is the last that was observed of it. */
export function viewFrom(
  { width, height }: Box,
  entry: ResizeObserverEntry | undefined,
  deviceRatio: number,
  fixedRatio?: number,
): View | undefined {
  if (!(width > 0 && height > 0)) return undefined;
  const ratio = fixedRatio ?? deviceRatio;
  const exact = [width * ratio, height * ratio];
  const device = entry?.devicePixelContentBoxSize?.[0];
  const snapped = [device?.inlineSize ?? 0, device?.blockSize ?? 0];
  // The observer's device pixels are exact, but under an emulated pixel ratio they are for the real one, and are then
  // ignored.
  const isTrusted = !fixedRatio && snapped.every((side, axis) => side && Math.abs(side - exact[axis]) < 1);
  const [across, down] = isTrusted ? snapped : exact.map((side) => Math.max(Math.round(side), 1));
  return fixedRatio ? { width: across, height: down, box: { width, height } } : viewOf(across, down, ratio);
}
