import { createRenderer, renderPixels, type Pixels, type Renderer } from 'evenlight';
import type { Case } from './cases.ts';

/** Thirty days, where a lack of precision would show. */
const TIME = 2_592_000;
const TIMED_FRAMES = 7;
/** In milliseconds. A slow device is timed on fewer frames, though on two at least, since the first one compiles. */
const TIMING_LIMIT = 150;

function withRenderer<T>(
  gl: WebGL2RenderingContext,
  { options }: Case,
  size: number[],
  use: (renderer: Renderer) => T,
): T {
  [gl.canvas.width, gl.canvas.height] = size;
  const renderer = createRenderer(gl.canvas, options);
  try {
    return use(renderer);
  } finally {
    renderer.destroy();
  }
}

/** The GPU's picture, and its largest difference from the reference over every premultiplied pixel, in levels. */
export function compare(gl: WebGL2RenderingContext, test: Case): { picture: Pixels; worst: number } {
  const picture = withRenderer(gl, test, test.isLarge ? [640, 400] : [240, 150], (renderer) => {
    if (test.before) renderer.draw(test.before);
    renderer.draw(test.gradient, { time: TIME });
    return renderer.readPixels();
  });
  const { width, height, data } = picture;
  const expected = renderPixels(test.gradient, {
    ...test.options,
    colorSpace: gl.drawingBufferColorSpace,
    width,
    height,
    time: TIME,
  }).data;
  const stored = (levels: Uint8ClampedArray, index: number): number =>
    index % 4 === 3 ? levels[index] : Math.round((levels[index] * levels[index | 3]) / 255);
  return {
    picture,
    worst: data.reduce((most, _, index) => Math.max(most, Math.abs(stored(data, index) - stored(expected, index))), 0),
  };
}

/** The median time in milliseconds of a 1920 by 1080 frame, up to the moment when a pixel of it can be read. */
export function timeFrame(gl: WebGL2RenderingContext, test: Case): number {
  const times: number[] = [];
  withRenderer(gl, test, [1920, 1080], (renderer) => {
    const end = performance.now() + TIMING_LIMIT;
    while (times.length < 2 || (times.length < TIMED_FRAMES && performance.now() < end)) {
      const start = performance.now();
      renderer.draw(test.gradient, { time: times.length });
      gl.readPixels(0, 0, 1, 1, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array(4));
      times.push(performance.now() - start);
    }
  });
  return times.sort((first, second) => first - second)[(times.length - 1) >> 1];
}

export function describeDevice(gl: WebGL2RenderingContext): string[] {
  // Firefox gives the name without the extension, and warns when asked for it.
  const plain: string = gl.getParameter(gl.RENDERER);
  const details = /webkit/i.test(plain) ? gl.getExtension('WEBGL_debug_renderer_info') : null;
  const offered = ['KHR_parallel_shader_compile'].filter((name) => gl.getSupportedExtensions()?.includes(name));
  return [
    `Driver: ${details ? gl.getParameter(details.UNMASKED_RENDERER_WEBGL) : plain}`,
    `Browser: ${navigator.userAgent}`,
    `Pixel ratio: ${devicePixelRatio}. Largest texture: ${gl.getParameter(gl.MAX_TEXTURE_SIZE)}. Extensions: ${offered.join(', ') || 'none'}.`,
  ];
}
