// Paints the current gradient off the page, at any size and moment.
import { createRenderer, GradientError, renderPixels, type Gradient, type Options, type Renderer } from 'evenlight';
import { create } from '../dom.ts';
import { withoutField } from '../model/gradient.ts';
import { shownTime } from './background.ts';
import { addNoise } from './noise.ts';
import { currentProduct } from './sample.ts';

export interface Easel {
  /** The canvas is good until this task ends. */
  paint(time: number): HTMLCanvasElement;
  close(): void;
}

/** Browsers keep few contexts and free them late, so these are used again. */
const spareCanvases: HTMLCanvasElement[] = [];

/** Grain and scatter are one device pixel fine, and so would vanish from a picture that is much larger than the screen. */
export function openEasel(gradient: Gradient, options: Options, width: number, height: number): Easel {
  const { pixelRatio = 1 } = options;
  const factor = Math.round(pixelRatio / devicePixelRatio);
  if (factor < 2 || !/"(grain|scatter)":(?!0[,}])/.test(JSON.stringify([gradient, options])))
    return openPlainEasel(gradient, options, width, height);

  const clean = [withoutField(gradient, 'scatter'), { ...options, grain: 0, scatter: 0 }] as const;
  const small = [Math.round(width / factor), Math.round(height / factor)] as const;
  const easels = [
    openPlainEasel(...clean, width, height),
    ...[clean, [gradient, options] as const].map(([each, own]) =>
      openPlainEasel(each, { ...own, pixelRatio: pixelRatio / factor }, ...small),
    ),
  ];
  return {
    paint: (time) =>
      addNoise(
        ...(easels.map((easel) => easel.paint(time)) as [HTMLCanvasElement, HTMLCanvasElement, HTMLCanvasElement]),
      ),
    close: () => easels.forEach((easel) => easel.close()),
  };
}

function openPlainEasel(gradient: Gradient, options: Options, width: number, height: number): Easel {
  const canvas = Object.assign(spareCanvases.pop() ?? create('canvas'), { width, height });
  let renderer: Renderer | undefined;
  return {
    paint(time) {
      try {
        (renderer ??= createRenderer(canvas, options)).draw(gradient, { time });
        if (!canvas.getContext('webgl2')!.isContextLost()) return canvas;
      } catch (error) {
        if (!(error instanceof GradientError)) throw error;
      }
      // No WebGL, or too large for it.
      const slow = create('canvas', { width, height });
      const { data } = renderPixels(gradient, { width, height, time, ...options });
      slow.getContext('2d')!.putImageData(new ImageData(data, width, height), 0, 0);
      return slow;
    },
    close() {
      renderer?.destroy();
      if (!canvas.getContext('webgl2')?.isContextLost())
        spareCanvases.push(Object.assign(canvas, { width: 1, height: 1 }));
    },
  };
}

/** Lengths in pixels keep the share of the shorter side that they have on screen. */
export const ratioFor = (width: number, height: number): number =>
  Math.min(width, height) / Math.min(innerWidth, innerHeight);

/** Hands over the picture that is on screen, at another size. */
export function withStill(
  width: number,
  height: number,
  pixelRatio: number,
  use: (canvas: HTMLCanvasElement) => void,
): void {
  const { gradient, options } = currentProduct();
  const easel = openEasel(gradient, { ...options, pixelRatio }, width, height);
  use(easel.paint(shownTime()));
  easel.close();
}
