import type { Vec2 } from '../../maths/numbers.ts';
import type { ColorSpace, Pixels } from '../../types.ts';
import { createNode, FILL } from '../dom.ts';

export const createCanvas = (document: Document): HTMLCanvasElement =>
  createNode(document, 'canvas', { ...FILL, 'image-rendering': 'auto' }) as HTMLCanvasElement;

/** Setting a side clears the canvas and may allocate it anew, even to the size that it has. */
export function resizeCanvas(canvas: HTMLCanvasElement, size: Vec2): void {
  if (canvas.width !== size[0]) canvas.width = size[0];
  if (canvas.height !== size[1]) canvas.height = size[1];
}

/** Puts pixels in a software canvas, since the GPU may be busy or gone. */
export function putPixels(canvas: HTMLCanvasElement, pixels: Pixels, colorSpace: ColorSpace): HTMLCanvasElement {
  const { data, width, height } = pixels;
  resizeCanvas(canvas, [width, height]);
  const image = new ImageData(data, width, height, { colorSpace });
  canvas.getContext('2d', { colorSpace, willReadFrequently: true })?.putImageData(image, 0, 0);
  return canvas;
}

/** Browsers free a canvas's memory late, and iOS kills a tab that holds too much. */
export function discardCanvas(canvas: HTMLCanvasElement | undefined): void {
  canvas?.remove();
  if (canvas) resizeCanvas(canvas, [0, 0]);
}
