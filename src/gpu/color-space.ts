// Which colour space a canvas really gives.
import type { ColorSpace } from '../types.ts';

let hasDisplayP3: boolean | undefined;

/**
 * Firefox accepts Display P3 for both kinds of canvas, and then treats the pixels as sRGB. Its ImageData gives that
 * away.
 */
function canvasGivesDisplayP3(): boolean {
  const canvas = globalThis.OffscreenCanvas ? new OffscreenCanvas(1, 1) : globalThis.document.createElement('canvas');
  const context = (canvas as HTMLCanvasElement).getContext('2d', {
    colorSpace: 'display-p3',
    willReadFrequently: true,
  });
  return context?.getImageData(0, 0, 1, 1).colorSpace === 'display-p3';
}

/** sRGB, unless both WebGL and 2D canvases have the space that is wanted. */
export function outputSpace(wanted: ColorSpace): ColorSpace {
  if (wanted === 'srgb') return wanted;
  const gl = globalThis.WebGL2RenderingContext?.prototype;
  hasDisplayP3 ??= (!gl || 'drawingBufferColorSpace' in gl) && canvasGivesDisplayP3();
  return hasDisplayP3 ? wanted : 'srgb';
}
