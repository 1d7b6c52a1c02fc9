import type { Plan } from '../../resolve/plan.ts';
import type { Device } from './device.ts';
import type { Limits } from './limits.ts';
import type { Result } from './result.ts';

/** One piece of work for the GPU. */
export interface Job {
  /** A frame is of a moving picture, and the controller hears what it cost. Precompiling paints nothing. */
  kind: 'frame' | 'still' | 'precompile';
  device: Device;
  /** Called when its turn comes, since a newer job may replace it before that. */
  layOut(limits: Limits): Plan;
  /** For a still that may come in bands: how many of its rows are done. */
  firstRow?: number;
  /** It has to wait for a program. */
  onDelay?(): void;
  /** Its draws have been issued, so a canvas that is in the page will show it next. */
  onDrawn?(plan: Plan): void;
  /** The GPU has finished it, and took at least `wait` milliseconds. */
  onDone(result: Result, wait: number): void;
}
