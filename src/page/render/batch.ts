// Draws the jobs that are ready, each on its device. Setting a device up has a batch to itself.
import { GradientError } from '../../error.ts';
import { createFence } from '../../gpu/fence.ts';
import { unlessLost } from '../../gpu/loss.ts';
import { clamp, type Vec2, type Vec4 } from '../../maths/numbers.ts';
import { canvasSizeOf, type Plan } from '../../resolve/plan.ts';
import { perPage } from '../page.ts';
import { createScheduler, type Batch } from '../schedule/scheduler.ts';
import { LEAST_BAND, measureBandArea } from './bands.ts';
import { resize, setUp, type Device } from './device.ts';
import type { Job } from './job.ts';
import { areaOf } from './limits.ts';

interface Drawn {
  job: Job;
  plan: Plan;
  rectangle: Vec4;
}

/** Jobs that lack a program. They are not planned again while any is linking. */
const delayed = new WeakSet<Job>();

function delay(job: Job): [] {
  delayed.add(job);
  job.onDelay?.();
  return [];
}

function sizeOf({ firstRow, device }: Job, plan: Plan): Vec2 {
  if (firstRow === undefined) return canvasSizeOf(plan);
  const area = Math.min(device.atlas!.bandArea ?? LEAST_BAND, device.limits.maxArea);
  return [plan.width, clamp(Math.floor(area / plan.width), 1, plan.height - firstRow)];
}

function paint(device: Device, jobs: Job[]): Drawn[] {
  const { atlas, limits, pipeline } = device;
  const plans = jobs.map((job) => job.layOut(limits));
  if (atlas && !atlas.bandArea && jobs.some(({ kind }, index) => kind === 'still' && areaOf(plans[index]) > LEAST_BAND))
    atlas.bandArea = measureBandArea(device);
  const sizes = jobs.map((job, index) => sizeOf(job, plans[index]));
  const { size, places } = atlas?.pack(sizes, limits) ?? { size: sizes[0], places: [[0, 0]] };

  return places.flatMap(([left, top], index) => {
    const [job, plan, [width, height]] = [jobs[index], plans[index], sizes[index]];
    // WebGL counts from the bottom, and a band is a window on its whole picture.
    const bottom = size[1] - top - height;
    const below = canvasSizeOf(plan)[1] - (job.firstRow ?? 0) - height;
    if (!pipeline!.load(plan)) return delay(job);
    // Only now, since that clears a canvas which may be in the page.
    if (!resize(device, size)) return [];
    pipeline!.draw({ viewport: [left, bottom - below, ...canvasSizeOf(plan)], scissor: [left, bottom, width, height] });
    job.onDrawn?.(plan);
    return { job, plan, rectangle: [left, top, width, height] };
  });
}

function precompile(job: Job): Drawn | [] {
  const plan = job.layOut(job.device.limits);
  return job.device.pipeline!.load(plan) ? { job, plan, rectangle: [0, 0, 0, 0] } : delay(job);
}

function drawOn(device: Device, all: Job[]): Drawn[] {
  if (!device.painter) {
    setUp(device);
    return [];
  }
  // Reading a link's result takes several trips to the driver, so there is one to a batch.
  const isLinking = device.painter.programs.isLinking() || device.painter.programs.finishNext();
  const jobs = all.filter((job) => !(isLinking && delayed.has(job)));
  const pictures = jobs.filter(({ kind }) => kind !== 'precompile');
  const precompiled = jobs.filter(({ kind }) => kind === 'precompile').flatMap(precompile);
  return pictures.length ? [...precompiled, ...paint(device, pictures)] : precompiled;
}

function drawBatch(jobs: Job[]): Batch<Job> {
  const parts = [...new Set(jobs.map(({ device }) => device))].map((device) => {
    const own = jobs.filter((job) => job.device === device);
    let drawn: Drawn[] = [];
    try {
      unlessLost(device.gl, () => (drawn = drawOn(device, own)));
    } catch (error) {
      if (!(error instanceof GradientError)) throw error;
      device.onError?.(error);
    }
    return { device, drawn, isDone: createFence(device.gl) };
  });

  return {
    jobs: parts.flatMap(({ drawn }) => drawn.map(({ job }) => job)),
    isDone: () => parts.every(({ isDone }) => isDone()),
    deliver(isWanted, wait) {
      // The owners of jobs on a lost context are about to hear of that, and start again.
      for (const { device, drawn } of parts.filter(({ device }) => !device.gl.isContextLost())) {
        device.atlas?.release();
        const copies = drawn.filter(({ job }) => job.kind !== 'precompile' && isWanted(job));
        const source = (copies.length > 1 && device.atlas?.snapshot()) || device.canvas;
        for (const { job, ...result } of drawn) if (isWanted(job)) job.onDone({ ...result, source }, wait);
      }
    },
  };
}

export const schedulerOf = perPage((page) => createScheduler(page, drawBatch));
