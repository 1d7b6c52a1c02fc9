// What a mount has been asked to show: one gradient, or several in a cycle.
import { resolve } from '../../resolve/resolve.ts';
import type { Scene, ResolveContext } from '../../resolve/scene.ts';
import { isWarped, partsOf, type Spec } from '../../validate/spec.ts';
import type { Timing } from './timing.ts';

export interface Playlist {
  /** As given, to be read again when the theme changes. */
  gradients: unknown[];
  /** Empty until a gradient that needs an element has one in a page, and while `auto` finds nothing to paint. */
  specs: Spec[];
  /** `start` is in seconds on the mount's clock. */
  cycle?: Timing & { start: number };
}

export const EMPTY_PLAYLIST: Playlist = { gradients: [], specs: [] };

const flows = (spec: Spec): boolean =>
  partsOf(spec).some((part) =>
    'look' in part ? (isWarped(part.look) || part.look.glow) && part.look.flow : part.flow,
  );

export const isMoving = ({ specs }: Playlist): boolean => specs.length > 1 || specs.some(flows);

export function sceneOf({ specs, cycle }: Playlist, context: ResolveContext): Scene {
  if (!cycle) return resolve(specs[0], context);
  const steps = Math.max(((context.time - cycle.start) * 1000) / cycle.duration, 0);
  const [from, to] = [0, 1].map((ahead) => resolve(specs[(Math.floor(steps) + ahead) % specs.length], context));
  return context.morph(from, to, cycle.ease(steps % 1), context);
}

/** A cycle waits at its first gradient for the transition into it, which ends at `latestStart`, and for nothing else. */
export function keepCycleGoing({ cycle }: Playlist, latestStart: number): void {
  if (cycle) cycle.start = Math.min(cycle.start, latestStart);
}
