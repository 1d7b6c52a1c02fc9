import { createRenderer, GradientError, renderPixels } from 'evenlight';
import { create } from '../dom.ts';
import { state } from '../model/store.ts';
import { shownTime } from './background.ts';

let canvas: HTMLCanvasElement | undefined;

/** The current picture at any size, on a canvas that is good until this task ends. */
export function paintStill(width: number, height: number, pixelRatio: number): HTMLCanvasElement {
  const options = { ...state.look, pixelRatio };
  const time = shownTime();
  try {
    canvas = Object.assign(canvas ?? create('canvas'), { width, height });
    const renderer = createRenderer(canvas, options);
    try {
      renderer.draw(state.gradient, { time });
      if (!canvas.getContext('webgl2')!.isContextLost()) return canvas;
    } finally {
      renderer.destroy();
    }
  } catch (error) {
    if (!(error instanceof GradientError)) throw error;
  }
  // No WebGL, or too large for it.
  const slow = create('canvas', { width, height });
  const { data } = renderPixels(state.gradient, { width, height, time, ...options });
  slow.getContext('2d')!.putImageData(new ImageData(data, width, height), 0, 0);
  return slow;
}
