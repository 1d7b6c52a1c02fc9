// Copies finished pictures into 2D canvases.
import { canvasSizeOf, type Plan } from '../../resolve/plan.ts';
import { isWebKit } from '../page.ts';
import { resizeCanvas } from '../picture/canvas.ts';
import type { Result } from './job.ts';

/** WebKit on Linux scales a canvas up in blocks if that is on the GPU. */
export const SCALES_IN_BLOCKS = !!globalThis.document && isWebKit() && navigator.userAgent.includes('Linux');

/** An opaque canvas spares the compositor all that is behind it. */
const settingsFor = ({ colorSpace, isOpaque, atCorners }: Plan): CanvasRenderingContext2DSettings => ({
  colorSpace,
  alpha: !isOpaque,
  // Undefined and not false, which would forbid the browser to decide for itself.
  willReadFrequently: (atCorners && SCALES_IN_BLOCKS) || undefined,
});

export const kindOf = (plan: Plan): string =>
  `${plan.colorSpace} ${plan.isOpaque} ${!!plan.atCorners && SCALES_IN_BLOCKS}`;

export function copyResult(
  { source, rectangle, plan }: Omit<Result, 'job'>,
  canvas: HTMLCanvasElement,
  top = 0,
): HTMLCanvasElement {
  const width = rectangle[2];
  const height = rectangle[3];
  resizeCanvas(canvas, canvasSizeOf(plan));
  // A canvas that is too large for the device has no context.
  const context = canvas.getContext('2d', settingsFor(plan));
  if (!plan.isOpaque) context?.clearRect(0, top, width, height);
  context?.drawImage(source, rectangle[0], rectangle[1], width, height, 0, top, width, height);
  return canvas;
}
