// Draws the jobs that are ready, each on its device. Setting up a device takes a batch of its own.
import { GradientError, reportFault } from '../../error.ts';
import { createFence } from '../../gpu/fence.ts';
import { unlessLost } from '../../gpu/loss.ts';
import { clamp, type Vec2 } from '../../maths/numbers.ts';
import { canvasSizeOf, type Plan } from '../../resolve/plan.ts';
import { perPage } from '../page.ts';
import { createScheduler, type Batch } from '../schedule/scheduler.ts';
import type { Atlas } from './atlas.ts';
import { LEAST_BAND, measureBandArea } from './bands.ts';
import { resize, setUp, type Device } from './device.ts';
import type { Job, Result } from './job.ts';
import { areaOf } from './limits.ts';

/** Jobs that lack a program. They are not tried again while any is linking. */
const delayed = new WeakSet<Job>();

function delay(job: Job): void {
  delayed.add(job);
  job.onDelay?.();
}

function sizeOf({ firstRow, device }: Job, plan: Plan): Vec2 {
  if (firstRow === undefined) return canvasSizeOf(plan);
  const area = Math.min(device.atlas!.bandArea ?? LEAST_BAND, device.limits.maxArea);
  return [plan.width, clamp(Math.floor(area / plan.width), 1, plan.height - firstRow)];
}

/** Draws a job in a canvas of this size. False if it has to wait. */
function draw({ job, plan, rectangle }: Result, size: Vec2): boolean {
  const { device } = job;
  const runner = job.runner?.(device.painter!) ?? device.runner!;
  try {
    if (job.next) device.runner!.load(job.next(device.limits));
    if (!runner.load(plan)) return (delay(job), false);
  } catch (error) {
    if (!(error instanceof GradientError)) throw error;
    return (job.onRefusal(error), false);
  }
  // The canvas is resized only now that the draw is certain, since resizing clears it and it may be in the page.
  if (!resize(device, size)) return false;
  // WebGL counts from the bottom.
  runner.draw([rectangle[0], size[1] - rectangle[1] - rectangle[3], rectangle[2], rectangle[3]], job.firstRow);
  job.onDrawn?.(plan);
  return true;
}

/** Lays the jobs side by side on the shared canvas, and gives those that were drawn. */
function drawInAtlas(device: Device, atlas: Atlas, jobs: Job[]): Result[] {
  const { limits, canvas: source } = device;
  const plans = jobs.map((job) => job.plan(limits));
  if (!atlas.bandArea && jobs.some(({ kind }, index) => kind === 'still' && areaOf(plans[index]) > LEAST_BAND))
    atlas.bandArea = measureBandArea(device);
  const { size, rectangles } = atlas.pack(
    jobs.map((job, index) => sizeOf(job, plans[index])),
    limits,
  );
  return rectangles
    .map((rectangle, index) => ({ job: jobs[index], plan: plans[index], source, rectangle }))
    .filter((result) => draw(result, size));
}

/** A device with no atlas has one job, on the whole of its canvas. */
function drawAlone({ limits, canvas: source }: Device, job: Job): Result[] {
  const plan = job.plan(limits);
  const size = canvasSizeOf(plan);
  const result: Result = { job, plan, source, rectangle: [0, 0, size[0], size[1]] };
  return draw(result, size) ? [result] : [];
}

function drawOn(device: Device, all: Job[]): Result[] {
  const { atlas, painter } = device;
  if (!painter) {
    setUp(device);
    all.forEach(delay);
    return [];
  }
  // Reading a link's result takes several trips to the driver, so there is one to a batch.
  const isLinking = painter.shaders.isLinking() || painter.shaders.finishNext();
  const jobs = isLinking ? all.filter((job) => !delayed.has(job)) : all;
  if (!jobs.length) return [];
  return atlas ? drawInAtlas(device, atlas, jobs) : drawAlone(device, jobs[0]);
}

function drawBatchOn(device: Device, jobs: Job[]): Batch<Job> {
  const { gl, canvas, atlas } = device;
  let results: Result[] = [];
  reportFault(() => unlessLost(gl, () => (results = drawOn(device, jobs))), device.onError!);
  return {
    jobs: results.map(({ job }) => job),
    // No flush is needed for a canvas in the page: the browser flushes it.
    isDone: createFence(gl, !canvas.parentNode || !results.length),
    deliver(isWanted, wait) {
      // The context is lost. The jobs' owners are about to hear of that, and will submit them again.
      if (gl.isContextLost()) return;
      atlas?.release();
      const source = results.length > 1 ? atlas!.snapshot() : canvas;
      for (const result of results) {
        result.source = source;
        if (isWanted(result.job)) result.job.onDone(result, wait);
      }
    },
  };
}

function drawBatch(jobs: Job[]): Batch<Job> {
  if (jobs.length === 1) return drawBatchOn(jobs[0].device, jobs);
  const parts = [...new Set(jobs.map(({ device }) => device))].map((device) =>
    drawBatchOn(
      device,
      jobs.filter((job) => job.device === device),
    ),
  );
  return {
    jobs: parts.flatMap(({ jobs }) => jobs),
    isDone: () => parts.every(({ isDone }) => isDone()),
    deliver: (isWanted, wait) => parts.forEach(({ deliver }) => deliver(isWanted, wait)),
  };
}

export const schedulerOf = perPage((page) => createScheduler(page, drawBatch));
