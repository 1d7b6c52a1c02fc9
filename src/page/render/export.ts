// A picture at full size, as a file.
import { GradientError } from '../../error.ts';
import { isReadingPoisoned } from '../../image/poison.ts';
import type { Page } from '../page.ts';
import { createCanvas, discardCanvas, putPixels } from '../picture/canvas.ts';
import type { Picture } from '../picture/picture.ts';
import { inBands } from './bands.ts';
import { schedulerOf } from './batch.ts';
import { paintOnCpu } from './cpu.ts';
import type { Job } from './job.ts';
import { CANVAS_LIMITS } from './limits.ts';
import { createPicturePlanner } from './planner.ts';
import { sharedDevicesOf } from './shared-device.ts';

/** Chromium's limit for a drawing buffer. */
const EXPORT_AREA = 7680 * 4320;

function paintOffPage(page: Page, picture: Picture, maxArea: number): Promise<HTMLCanvasElement> {
  const { colorSpace } = picture.finish;
  const [scheduler, shared] = [schedulerOf(page), sharedDevicesOf(page)[colorSpace]];
  return new Promise((resolve, reject) => {
    function finish(canvas: HTMLCanvasElement): void {
      leave();
      resolve(canvas);
    }
    function useCpu(): void {
      scheduler.cancel(resolve);
      leave();
      paintOnCpu(page, createPicturePlanner()(picture, { ...CANVAS_LIMITS, maxArea }), (pixels) =>
        pixels
          ? resolve(putPixels(createCanvas(page.document), pixels, colorSpace))
          : reject(new GradientError('no-webgl', 'toBlob: there is no WebGL, and the CPU painter could not be loaded')),
      );
    }
    function begin(): void {
      scheduler.cancel(resolve);
      const device = shared.open();
      const plan: Job['plan'] = ({ maxSide }) => createPicturePlanner()(picture, { maxSide, maxArea });
      if (device)
        scheduler.submit(inBands(page, { owner: resolve, device, plan, onRefusal: useCpu }, scheduler.submit, finish));
      else useCpu();
    }
    const leave = shared.join(begin);
    begin();
  });
}

export async function exportPicture(page: Page, picture: Picture, type?: string): Promise<Blob> {
  if (isReadingPoisoned(createCanvas(page.document).getContext('2d')!))
    throw new GradientError(
      'unsupported',
      'toBlob: the browser scrambles what is read from a canvas, to resist fingerprinting',
    );
  for (const maxArea of [EXPORT_AREA, CANVAS_LIMITS.maxArea]) {
    const canvas = await paintOffPage(page, picture, maxArea);
    const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type));
    discardCanvas(canvas);
    if (blob) return blob;
  }
  throw new GradientError('size', 'toBlob: the element is too large to export');
}
