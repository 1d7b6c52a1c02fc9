import type { GradientError } from '../../error.ts';
import type { Painter } from '../../gpu/painter.ts';
import type { Runner } from '../../gpu/runner.ts';
import type { Vec4 } from '../../maths/numbers.ts';
import type { Plan } from '../../resolve/plan.ts';
import type { Device } from './device.ts';
import type { Limits } from './limits.ts';

/** One picture for the GPU to draw. */
export interface Job {
  /** A frame is of a moving picture, and the controller hears what it cost. */
  kind: 'frame' | 'still';
  owner: object;
  device: Device;
  /** Called when its turn comes, since a newer job may replace it before that. */
  plan(limits: Limits): Plan;
  /** By default the device's. */
  runner?(painter: Painter): Runner | undefined;
  /** A plan that is to come, whose programs are linked meanwhile. */
  next?(limits: Limits): Plan;
  /** For a still that may come in bands: how many of its rows are done. */
  firstRow?: number;
  /** It has to wait for a program. */
  onDelay?(): void;
  /** It is more than the GPU can hold, and will not be drawn. */
  onRefusal(error: GradientError): void;
  /** Its draws have been issued, so a canvas that is in the page will show it next. */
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
