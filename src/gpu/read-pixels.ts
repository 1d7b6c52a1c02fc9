import type { PixelOrder, Pixels } from '../types.ts';

/** The drawing buffer, turned the right way up and no longer premultiplied. */
export function readPixels(gl: WebGL2RenderingContext, order: PixelOrder): Pixels {
  const { drawingBufferWidth: width, drawingBufferHeight: height } = gl;
  const stored = new Uint8Array(width * height * 4);
  gl.readPixels(0, 0, width, height, gl.RGBA, gl.UNSIGNED_BYTE, stored);
  const data = new Uint8ClampedArray(stored.length);
  const red = order === 'rgba' ? 0 : 2;
  for (let y = 0, to = 0; y < height; y++) {
    for (let x = 0, from = (height - 1 - y) * width * 4; x < width; x++, from += 4, to += 4) {
      const alpha = stored[from + 3];
      const scale = alpha && 255 / alpha;
      data[to + red] = stored[from] * scale;
      data[to + 1] = stored[from + 1] * scale;
      data[to + 2 - red] = stored[from + 2] * scale;
      data[to + 3] = alpha;
    }
  }
  return { width, height, data };
}

/**
 * Against fingerprinting, some browsers add noise to whatever is read back. This tests for that, and clears the canvas.
 */
export function isReadingPoisoned(gl: WebGL2RenderingContext): boolean {
  const [levels, read] = [[40, 130, 220], new Uint8Array(4)];
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.clearBufferfv(gl.COLOR, 0, [...levels.map((level) => level / 255), 1]);
  gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, read);
  return levels.some((level, index) => Math.abs(level - read[index]) > 4);
}
