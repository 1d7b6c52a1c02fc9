// What a mount has been asked to show: one gradient, or several in a cycle.
import { isFlowing, partsOf, type Spec } from '../../validate/spec.ts';
import type { Timing } from './timing.ts';

export interface Playlist {
  /** The gradients as they were given, to be read again when the theme changes. */
  gradients: unknown[];
  /** Empty until a gradient that needs an element has one in a page, and while `auto` finds nothing to paint. */
  specs: Spec[];
  /** `start` is in seconds on the mount's clock. */
  cycle?: Timing & { start: number };
}

export const EMPTY_PLAYLIST: Playlist = { gradients: [], specs: [] };

export const isMoving = (specs: Spec[]): boolean =>
  specs.length > 1 || specs.some((spec) => partsOf(spec).some(isFlowing));
