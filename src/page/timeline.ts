// The current show, and the transition into it.
import { morph } from '../resolve/morph.ts';
import type { Scene, Setting } from '../resolve/scene.ts';
import { startCountdown, type Countdown } from './countdown.ts';
import { sceneOf, type Show } from './show.ts';
import type { Timing } from './timing.ts';

export interface Timeline {
  show: Show;
  isInTransition(): boolean;
  sceneAt(setting: Setting): Scene;
  /** Goes from the picture under `current` to a new show. With no `current` it jumps, but settles no sooner. */
  goTo(show: Show, timing: Timing, current?: Setting): Promise<void>;
  /** Jumps to the end of a transition, which still settles on time. True if there was one. */
  skip(): boolean;
  setHeld(isHeld: boolean): void;
  stop(): void;
}

/** `onEnd` is called when a transition runs out. */
export function createTimeline(show: Show, onEnd: () => void): Timeline {
  let countdown: Countdown | undefined;
  let transition: { from(setting: Setting): Scene; amount(): number } | undefined;

  function departure(current: Setting): (setting: Setting) => Scene {
    // An interrupted transition is frozen into one scene, so interruptions never form a chain.
    const { show: previous } = timeline;
    const frozen = transition && timeline.sceneAt(current);
    return (setting) => frozen ?? sceneOf(previous, setting);
  }

  const timeline: Timeline = {
    show,
    isInTransition: () => !!transition,
    sceneAt(setting) {
      const scene = sceneOf(timeline.show, setting);
      return transition ? morph(transition.from(setting), scene, transition.amount(), setting.output) : scene;
    },
    goTo(next, { duration, ease }, current) {
      const from = current && duration && timeline.show.specs.length ? departure(current) : undefined;
      timeline.stop();
      timeline.show = next;
      if (!duration) return Promise.resolve();
      const { progress, ended } = (countdown = startCountdown(duration, () => {
        countdown = undefined;
        if (timeline.skip()) onEnd();
      }));
      transition = from && { from, amount: () => ease(progress()) };
      return ended;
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
