// Glides a mount's numeric options to new values, each in its own time.
import { shortTurn } from '../../maths/geometry.ts';
import { clamp, isSameValue, lerp, lerpVec, type Vec2 } from '../../maths/numbers.ts';
import type { Numbers } from '../../validate/mount-options.ts';
import type { Page } from '../page.ts';
import { startCountdown, type Countdown } from './countdown.ts';
import type { Timing } from './timing.ts';

export interface Tweens {
  /** As of the last `sample`. It is a new object after each change. */
  values: Numbers;
  sample(): void;
  /** Whether any tween is running, or the one of this name. */
  isRunning(name?: keyof Numbers): boolean;
  /**
   * Starts each tween from its current value. Unless `canEase` it jumps, but still resolves on time. A replaced tween
   * resolves at once.
   */
  start(targets: Partial<Numbers>, timing: Timing, canEase: boolean): Promise<unknown>;
  /** Where an option is gliding to, if it is. */
  targetOf(name: keyof Numbers): Value;
  setHeld(isHeld: boolean): void;
  /** Jumps to the ends, whose promises still resolve on time. True if any tween was running. */
  skip(): boolean;
  stop(): void;
}

type Name = keyof Numbers;
type Value = Numbers[Name];

interface Tween {
  /** Undefined once it has jumped. */
  from?: Value;
  to: Value;
  timing: Timing;
  countdown: Countdown;
  /** At the last `sample`. */
  progress: number;
}

function valueOf(name: Name, { from, to, timing, progress }: Tween): Value {
  if (from === undefined) return to;
  const share = clamp(timing.ease(progress));
  if (typeof from !== 'number') return lerpVec([...from], [...(to as Vec2)], share) as Vec2;
  return name === 'glowAngle' ? from + shortTurn(from, to as number) * share : lerp(from, to as number, share);
}

/** `onEnd` is called when one runs out. */
export function createTweens(page: Page, values: Numbers, onEnd: () => void): Tweens {
  const byName = new Map<Name, Tween>();

  function write(name: Name, value: Value): void {
    if (!isSameValue(value, tweens.values[name])) tweens.values = { ...tweens.values, [name]: value };
  }

  function startOne(name: Name, to: Value, timing: Timing, canEase: boolean): Promise<void> | undefined {
    const last = byName.get(name);
    // A default that is no number, such as the element's own corners, cannot be glided to or from.
    const from =
      timing.duration && canEase && to !== undefined && !isSameValue(tweens.values[name], to)
        ? tweens.values[name]
        : undefined;
    if (from === undefined) write(name, to);
    if (last?.timing.duration === timing.duration && (last.from === undefined) === (from === undefined)) {
      if (isSameValue(last.to, to)) return last.countdown.ended;
      // The new tween starts from the time of the last picture, so that a call on every frame loses no time.
      last.countdown.restart(from === undefined ? last.countdown.progress() : last.progress);
      return Object.assign(last, { from, to, timing, progress: 0 }).countdown.ended;
    }
    last?.countdown.cancel();
    byName.delete(name);
    if (!timing.duration) return undefined;
    const countdown = startCountdown(page, timing.duration, false, () => {
      byName.delete(name);
      write(name, tween.to);
      if (tween.from !== undefined) onEnd();
    });
    const tween = { from, to, timing, countdown, progress: 0 };
    byName.set(name, tween);
    return countdown.ended;
  }

  function sampleOne(tween: Tween, name: Name): void {
    tween.progress = tween.countdown.progress();
    write(name, valueOf(name, tween));
  }

  const tweens: Tweens = {
    values,
    sample: () => byName.forEach(sampleOne),
    isRunning: (name) =>
      name ? byName.get(name)?.from !== undefined : byName.size > 0 && [...byName.keys()].some(tweens.isRunning),
    targetOf: (name) => byName.get(name)?.to,
    start: (targets, timing, canEase) =>
      Promise.all(Object.entries(targets).map(([name, to]) => startOne(name as Name, to, timing, canEase))),
    setHeld: (isHeld) => byName.forEach(({ from, countdown }) => countdown.setHeld(isHeld && from !== undefined)),
    skip() {
      if (!tweens.isRunning()) return false;
      byName.forEach((tween) => (tween.from = undefined));
      tweens.setHeld(false);
      tweens.sample();
      return true;
    },
    stop: () => byName.forEach(({ countdown }) => countdown.cancel()),
  };
  return tweens;
}
