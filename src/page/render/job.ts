import type { GradientError } from '../../error.ts';
import type { Painter } from '../../gpu/painter.ts';
import type { Runner } from '../../gpu/runner.ts';
import type { Vec4 } from '../../maths/numbers.ts';
import type { Plan } from '../../resolve/plan.ts';
import type { Device } from './device.ts';
import type { Limits } from './limits.ts';

/** One picture for the GPU to draw. */
export interface Job {
  /** A 'frame' belongs to a moving picture, and its cost is reported to the controller. */
  kind: 'frame' | 'still';
  owner: object;
  device: Device;
  /** Makes the plan. It is called only when the job's turn comes, since a newer job may replace it before that. */
  plan(limits: Limits): Plan;
  /** The runner to draw with. By default it is the device's. */
  runner?(painter: Painter): Runner | undefined;
  /** A plan that is to come, whose programs are linked meanwhile. */
  next?(limits: Limits): Plan;
  /** For a still that may come in bands: how many of its rows are done. */
  firstRow?: number;
  /** Called when the job has to wait for a program to link. */
  onDelay?(): void;
  /** Called when the plan is more than the GPU can hold. It will not be drawn. */
  onRefusal(error: GradientError): void;
  /** Called when the job's draws have been issued, so a canvas that is in the page will show it next. */
  onDrawn?(plan: Plan): void;
  /** The GPU has finished it, and took at least `wait` milliseconds. */
  onDone(result: Result, wait: number): void;
}

/** A finished picture, or a band of one. It is good until the task ends. */
export interface Result {
  job: Job;
  source: HTMLCanvasElement;
  /** Where it is in the source: left, top, width and height. */
  rectangle: Vec4;
  plan: Plan;
}
