import { create } from '../dom.ts';

function copyOf(source: HTMLCanvasElement): CanvasRenderingContext2D {
  const { width, height } = source;
  const context = create('canvas', { width, height }).getContext('2d', { willReadFrequently: true })!;
  context.drawImage(source, 0, 0);
  return context;
}

/** A large picture, plus the difference between a small one with its noise and without, enlarged. */
export function addNoise(
  large: HTMLCanvasElement,
  clean: HTMLCanvasElement,
  noisy: HTMLCanvasElement,
): HTMLCanvasElement {
  const [before, after] = [clean, noisy].map(
    (canvas) => copyOf(canvas).getImageData(0, 0, canvas.width, canvas.height).data,
  );
  const context = copyOf(large);
  const { width, height } = large;
  const pixels = context.getImageData(0, 0, width, height);
  for (let y = 0, at = 0; y < height; y++) {
    const row = Math.floor((y * clean.height) / height) * clean.width;
    for (let x = 0; x < width; x++) {
      const from = 4 * (row + Math.floor((x * clean.width) / width));
      for (let channel = 0; channel < 4; channel++) pixels.data[at++] += after[from + channel] - before[from + channel];
    }
  }
  context.putImageData(pixels, 0, 0);
  return context.canvas;
}
