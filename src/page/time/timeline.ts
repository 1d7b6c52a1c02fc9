// The current playlist, and the transition into it.
import type { Scene, ResolveContext } from '../../resolve/scene.ts';
import type { Page } from '../page.ts';
import { startCountdown, type Countdown } from './countdown.ts';
import { EMPTY_PLAYLIST, sceneOf, type Playlist } from './playlist.ts';
import type { Timing } from './timing.ts';

export interface Timeline {
  playlist: Playlist;
  isInTransition(): boolean;
  /** In milliseconds, of the transition. */
  remaining(): number;
  /** With a transition as it will be `ahead` milliseconds from now. */
  sceneAt(context: ResolveContext, ahead?: number): Scene;
  /** Where a transition under way comes from. */
  origin(context: ResolveContext): Scene | undefined;
  /** Goes from the picture under `current` to a new playlist. It starts held. With no `current` it jumps, but settles no sooner. */
  goTo(playlist: Playlist, timing: Timing, current?: ResolveContext): Promise<void>;
  /** Jumps to the end of a transition, which still settles on time. True if there was one. */
  skip(): boolean;
  setHeld(isHeld: boolean): void;
  stop(): void;
}

/** `onEnd` is called when a transition runs out. */
export function createTimeline(page: Page, onEnd: () => void): Timeline {
  let countdown: Countdown | undefined;
  let transition: { from(context: ResolveContext): Scene; timing: Timing } | undefined;

  function departure(current: ResolveContext): (context: ResolveContext) => Scene {
    // An interrupted transition is frozen into one scene, so interruptions never form a chain.
    const { playlist: previous } = timeline;
    const frozen = transition && timeline.sceneAt(current);
    return (context) => frozen ?? sceneOf(previous, context);
  }

  const timeline: Timeline = {
    playlist: EMPTY_PLAYLIST,
    isInTransition: () => !!transition,
    remaining: () => (transition ? transition.timing.duration * (1 - countdown!.progress()) : 0),
    sceneAt(context, ahead) {
      const scene = sceneOf(timeline.playlist, context);
      if (!transition) return scene;
      return context.morph(
        transition.from(context),
        scene,
        transition.timing.ease(countdown!.progress(ahead)),
        context,
      );
    },
    origin: (context) => transition?.from(context),
    goTo(next, timing, current) {
      const canMorph = current && timing.duration && timeline.playlist.specs.length && next.specs.length;
      const from = canMorph ? departure(current) : undefined;
      timeline.stop();
      timeline.playlist = next;
      if (!timing.duration) return Promise.resolve();
      countdown = startCountdown(page, timing.duration, !!from, () => {
        countdown = undefined;
        if (timeline.skip()) onEnd();
      });
      transition = from && { from, timing };
      return countdown.ended;
    },
    skip() {
      if (!transition) return false;
      timeline.setHeld(false);
      transition = undefined;
      return true;
    },
    setHeld: (isHeld) => transition && countdown?.setHeld(isHeld),
    stop() {
      countdown?.cancel();
      countdown = transition = undefined;
    },
  };
  return timeline;
}
