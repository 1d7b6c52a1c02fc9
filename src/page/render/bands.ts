// Where a copy out of WebGL is expensive, copying a large still would be a long task. It is then painted a band at a
// time, and put together off the page.
import type { Plan } from '../../resolve/plan.ts';
import type { Page } from '../page.ts';
import { createCanvas, discardCanvas, resizeCanvas } from '../picture/canvas.ts';
import { resize, type Device } from './device.ts';
import type { Job, Result } from './job.ts';
import { areaOf } from './limits.ts';
import { copyResult } from './result.ts';

/** A band has at least this many pixels. Copying so few is never a long task. */
export const LEAST_BAND = 512 * 512;
/** In milliseconds. */
const COPY_TIME = 6;

/** Times a copy of an empty canvas. The first of any size costs several times what later ones do. */
export function measureBandArea(device: Device): number {
  const { gl, canvas } = device;
  const trial = createCanvas(canvas.ownerDocument);
  const { performance } = canvas.ownerDocument.defaultView!;
  resize(device, [512, 512]);
  resizeCanvas(trial, [512, 512]);
  device.painter!.invalidate();
  const times = [1, 2, 3].map(() => {
    gl.bindFramebuffer(gl.FRAMEBUFFER, null);
    gl.clear(gl.COLOR_BUFFER_BIT);
    const begun = performance.now();
    trial.getContext('2d')?.drawImage(canvas, 0, 0);
    return performance.now() - begun;
  });
  discardCanvas(trial);
  return Math.max((areaOf(canvas) * COPY_TIME) / Math.min(...times), LEAST_BAND);
}

/** The first job of a still, which submits the next band as each is done. A still of one band goes in `canvasFor`. */
export function inBands(
  page: Page,
  job: Omit<Job, 'kind' | 'onDone'>,
  submit: (job: Job) => void,
  onDone: (canvas: HTMLCanvasElement, plan: Plan) => void,
  canvasFor: (plan: Plan) => HTMLCanvasElement = () => createCanvas(page.document),
): Job {
  function band(firstRow: number, whole?: Result): Job {
    function addBand(result: Result): void {
      const { plan, rectangle } = result;
      const isLast = firstRow + rectangle[3] >= plan.height;
      const canvas = whole?.source ?? (isLast ? canvasFor(plan) : createCanvas(page.document));
      copyResult(result, canvas, firstRow);
      if (isLast) onDone(canvas, plan);
      else submit(band(firstRow + rectangle[3], { ...result, source: canvas }));
    }
    return { ...job, kind: 'still', firstRow, plan: whole ? () => whole.plan : job.plan, onDone: addBand };
  }
  return band(0);
}
