// Copies finished pictures into 2D canvases.
import type { Vec4 } from '../../maths/numbers.ts';
import { canvasSizeOf, type Plan } from '../../resolve/plan.ts';
import { isOpaque } from '../../resolve/opacity.ts';
import { isWebKit } from '../page.ts';
import { resizeCanvas } from '../picture/canvas.ts';

/** A finished picture, or a band of one. It is good until the task ends. */
export interface Result {
  source: HTMLCanvasElement;
  /** Where it is in the source: left, top, width and height. */
  rectangle: Vec4;
  plan: Plan;
}

/** WebKit on Linux scales a canvas up in blocks if that is on the GPU. */
export const scalesInBlocks = (): boolean => isWebKit() && navigator.userAgent.includes('Linux');

/** An opaque canvas spares the compositor all that is behind it. */
const settingsFor = ({ colorSpace, stacks, atCorners }: Plan): CanvasRenderingContext2DSettings => ({
  colorSpace,
  alpha: !isOpaque(stacks),
  // False would forbid the browser to decide for itself.
  willReadFrequently: (atCorners && scalesInBlocks()) || undefined,
});

export const kindOf = (plan: Plan): string => JSON.stringify(settingsFor(plan));

export function copyResult({ source, rectangle, plan }: Result, canvas: HTMLCanvasElement, top = 0): HTMLCanvasElement {
  const [, , width, height] = rectangle;
  resizeCanvas(canvas, canvasSizeOf(plan));
  // There is none if it is too large for the device.
  const context = canvas.getContext('2d', settingsFor(plan));
  context?.clearRect(0, top, width, height);
  context?.drawImage(source, ...rectangle, 0, top, width, height);
  return canvas;
}
