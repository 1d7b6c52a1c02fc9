// What an animator asks of the gradient that it moves.
import type { View } from '../../resolve/plan.ts';
import { resolve } from '../../resolve/resolve.ts';
import type { MountSettings } from '../../validate/mount-options.ts';
import type { Clock, Moments } from '../time/moments.ts';
import type { Picture } from '../picture/picture.ts';
import { keepCycleGoing } from '../time/playlist.ts';
import type { Timeline } from '../time/timeline.ts';

export interface Playback {
  clock: Clock;
  timeline: Timeline;
  moments: Moments;
  view(): View;
  settings(): MountSettings;
  /** Called as a picture is asked for. Its result is called when that picture is in place. */
  expect(): () => void;
  /** A transition must stand still while it waits for a program. */
  setWaiting(isWaiting: boolean): void;
}

const PREVIEW_AMOUNTS = [0.02, 0.5, 0.98];
/** The later steps of a long cycle link their programs when they come, and hold the clock meanwhile. */
const PREVIEW_STEPS = 8;

/** Moves its clock on, by milliseconds. */
export function advance({ clock, timeline }: Playback, elapsed: number): void {
  clock.time += (elapsed / 1000) * clock.speed;
  keepCycleGoing(timeline.playlist, clock.time + (timeline.remaining() / 1000) * clock.speed);
}

/** Pictures that between them need every program that the playlist and the transition into it will. */
export function previewsOf({ timeline, moments, view }: Playback): Picture[] {
  const context = moments.contextIn(view());
  const steps = timeline.playlist.specs.slice(0, PREVIEW_STEPS).map((spec) => resolve(spec, context));
  const stations = [timeline.origin(context), ...steps, steps[1] && steps[0]].filter((scene) => !!scene);
  const between = stations
    .slice(1)
    .flatMap((to, index) => PREVIEW_AMOUNTS.map((amount) => context.morph(stations[index], to, amount, context)));
  return [...stations, ...between].map((scene) => moments.pictureOf(scene, view()));
}
