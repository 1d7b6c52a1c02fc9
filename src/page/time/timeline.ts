// One mount's clock, its gliding options, its playlist and the transition into that. From these comes the scene of each
// moment.
import { createMemo } from '../../maths/memo.ts';
import { dependsOnTime, resolve } from '../../resolve/resolve.ts';
import type { ResolveContext, Scene } from '../../resolve/scene.ts';
import type { Numbers } from '../../validate/mount-options.ts';
import type { Spec } from '../../validate/spec.ts';
import type { Page } from '../page.ts';
import { startCountdown, type Countdown } from './countdown.ts';
import { createLiveLook } from './live-look.ts';
import { isAllPaused } from './pause.ts';
import { EMPTY_PLAYLIST, type Playlist } from './playlist.ts';
import type { Timing } from './timing.ts';
import { createTweens, type Tweens } from './tweens.ts';

export interface Clock {
  /** In seconds. It drives flow and cycles. */
  time: number;
  speed: number;
  isPaused: boolean;
}

export const createClock = (): Clock => ({ time: 0, speed: 1, isPaused: false });

export interface Timeline {
  readonly clock: Clock;
  readonly tweens: Tweens;
  playlist: Playlist;
  /** Brings the gliding options up to this moment. */
  sample(): Numbers;
  /** The playlist's specs, with the options as of the last `sample`. */
  specs(): Spec[];
  /** True if it is paused by itself, or by `pauseAll`. */
  isPaused(): boolean;
  isInTransition(): boolean;
  /** The progress of the transition, from 0 to 1. */
  progress(): number;
  /** The scene of this moment, whenever it is asked for. While nothing changes, it is the same object. */
  moment(): (context: ResolveContext) => Scene;
  /** The scenes that the picture is moving between, or its only one. */
  ends(context: ResolveContext): Scene[];
  /** About the most levels a second that a pixel changes by, given what its flow does at a speed of 1. */
  levelsPerSecond(ofFlow: number): number;
  /** Moves the clock on, by milliseconds. */
  advance(elapsed: number): void;
  seek(seconds: number): void;
  /**
   * Starts a transition to a new playlist, held at first. With no scene to come `from` it jumps, but still resolves on
   * time.
   */
  goTo(playlist: Playlist, timing: Timing, from?: Scene): Promise<void>;
  /** Jumps to the end of a transition, whose promise still resolves on time. True if there was one. */
  skip(): boolean;
  /**
   * Holds the transition while it waits for a picture, or the clock is paused. Holding may rewind it to the last
   * picture's progress.
   */
  setWaiting(isWaiting?: boolean, backTo?: number): void;
  stop(): void;
}

/**
 * The levels that a fade covers over its length at its steepest. An easing peaks at about three times its mean speed.
 */
const FADE_LEVELS = 3 * 255;

/** `onEnd` is called when a transition or a tween runs out. */
export function createTimeline(page: Page, clock: Clock, numbers: Numbers, onEnd: () => void): Timeline {
  const tweens = createTweens(page, numbers, () => {
    timeline.sample();
    onEnd();
  });
  const look = createLiveLook(numbers);
  const scenes = createMemo<Scene>();
  let countdown: Countdown | undefined;
  /** `from` is whatever was on show, so interruptions never form a chain. */
  let transition: { from: Scene; timing: Timing } | undefined;
  let isWaiting = false;

  const sceneOf = (spec: Spec, context: ResolveContext): Scene => scenes(spec, [context], () => resolve(spec, context));

  /** How many steps a cycle has taken. */
  const stepsOf = ({ cycle }: Playlist, time: number): number =>
    cycle ? Math.max(((time - cycle.start) * 1000) / cycle.duration, 0) : 0;
  const specAt = ({ specs }: Playlist, steps: number): Spec => look.applyTo(specs[Math.floor(steps) % specs.length]);

  /** A cycle waits at its first gradient for the transition into it, and for nothing else. */
  function keepCycleGoing(): void {
    const { cycle } = timeline.playlist;
    const remaining = transition ? (transition.timing.duration * (1 - timeline.progress())) / 1000 : 0;
    if (cycle) cycle.start = Math.min(cycle.start, clock.time + remaining * clock.speed);
  }

  const timeline: Timeline = {
    clock,
    tweens,
    playlist: EMPTY_PLAYLIST,
    sample() {
      tweens.sample();
      look.setNumbers(tweens.values, timeline.playlist.specs, clock.time);
      clock.speed = tweens.values.speed;
      return tweens.values;
    },
    specs: () => timeline.playlist.specs.map(look.applyTo),
    isPaused: () => clock.isPaused || isAllPaused(),
    isInTransition: () => !!transition,
    progress: () => (transition ? countdown!.progress() : 1),
    moment() {
      const { playlist } = timeline;
      const { time } = clock;
      const steps = stepsOf(playlist, time);
      const [current, next] = [specAt(playlist, steps), playlist.cycle && specAt(playlist, steps + 1)];
      const { from, timing } = transition ?? {};
      const amount = timing?.ease(timeline.progress());
      return (context) => {
        const now = (): ResolveContext => ({ ...context, time });
        const at = (spec: Spec): Scene => (dependsOnTime(spec) ? resolve(spec, now()) : sceneOf(spec, context));
        let scene = at(current);
        if (next)
          scene = context.morph(scene, at(next), playlist.cycle!.ease(steps % 1), now(), playlist.cycle!.method);
        return from ? context.morph(from, scene, amount!, now(), timing!.method) : scene;
      };
    },
    ends(context) {
      const { playlist } = timeline;
      const steps = stepsOf(playlist, clock.time);
      const ends = [sceneOf(specAt(playlist, steps), context)];
      if (playlist.cycle) ends.push(sceneOf(specAt(playlist, steps + 1), context));
      return transition ? [transition.from, ...ends] : ends;
    },
    levelsPerSecond(ofFlow) {
      if (tweens.isRunning()) return Infinity;
      const fade = (timing?: Timing): number => (timing ? (1000 * FADE_LEVELS) / timing.duration : 0);
      return (ofFlow + fade(timeline.playlist.cycle)) * clock.speed + fade(transition?.timing);
    },
    advance(elapsed) {
      clock.time += (elapsed / 1000) * clock.speed;
      keepCycleGoing();
    },
    seek(seconds) {
      timeline.sample();
      look.forgetShifts();
      clock.time = seconds;
      if (!transition) keepCycleGoing();
    },
    goTo(next, timing, from) {
      countdown?.cancel();
      countdown = transition = undefined;
      timeline.playlist = next;
      if (!timing.duration) return Promise.resolve();
      transition = from && next.specs.length ? { from, timing } : undefined;
      countdown = startCountdown(page, timing.duration, !!transition, () => {
        countdown = undefined;
        if (timeline.skip()) onEnd();
      });
      return countdown.ended;
    },
    skip() {
      if (!transition) return false;
      countdown?.setHeld(false);
      transition = undefined;
      return true;
    },
    setWaiting(value = isWaiting, backTo) {
      isWaiting = value;
      tweens.setHeld(timeline.isPaused());
      if (transition) countdown?.setHeld(timeline.isPaused() || isWaiting, backTo);
    },
    stop() {
      countdown?.cancel();
      countdown = transition = undefined;
      tweens.stop();
    },
  };
  return timeline;
}
