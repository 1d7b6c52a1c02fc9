// Grain for a picture that the compositor scales up: still specks of black and white, one device pixel fine.
import { grainNoise } from '../../maths/dither.ts';
import { GRAIN_SIZE, type View } from '../../resolve/plan.ts';
import { createCanvas, resizeCanvas } from '../picture/canvas.ts';

const PATTERN_SIDE = 256;

function createPattern(document: Document): HTMLCanvasElement {
  const image = new ImageData(PATTERN_SIDE, PATTERN_SIDE);
  for (let index = 0; index < PATTERN_SIDE ** 2; index++) {
    const noise = grainNoise(index % PATTERN_SIDE, Math.floor(index / PATTERN_SIDE)) * GRAIN_SIZE;
    // Over mid-grey, a speck of twice the noise's strength adds just that noise.
    image.data.fill(noise > 0 ? 255 : 0, 4 * index, 4 * index + 3);
    image.data[4 * index + 3] = 255 * 2 * Math.abs(noise);
  }
  const canvas = createCanvas(document);
  resizeCanvas(canvas, [PATTERN_SIDE, PATTERN_SIDE]);
  canvas.getContext('2d')!.putImageData(image, 0, 0);
  return canvas;
}

/**
 * The grain overlay, at full strength. It is a canvas, since a strict Content-Security-Policy would block a repeating
 * CSS image.
 */
export function createGrain(document: Document, { width, height }: View): HTMLCanvasElement {
  const canvas = createCanvas(document);
  resizeCanvas(canvas, [width, height]);
  const context = canvas.getContext('2d')!;
  context.fillStyle = context.createPattern(createPattern(document), 'repeat')!;
  context.fillRect(0, 0, width, height);
  return canvas;
}
