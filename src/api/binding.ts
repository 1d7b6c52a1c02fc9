// Drives a gradient from declared props, for the custom element and the React component.
import { reportFault, type GradientError } from '../error.ts';
import { createDirector, type Director } from '../page/director.ts';
import { createScope, type Scope } from '../page/scope.ts';
import { createClock } from '../page/time/timeline.ts';
import { AT_ONCE, checkTiming, type Timing } from '../page/time/timing.ts';
import type { Gradient } from '../types.ts';
import { snapshot } from '../validate/gradient.ts';
import { checkMountOptions, type MountSettings } from '../validate/mount-options.ts';
import { checkSpeed } from '../validate/options.ts';
import { createMounted, type Mounted, type MountOptions, type Transition } from './mount.ts';

export interface Props extends Omit<MountOptions, 'onError'>, Transition {
  gradient?: Gradient;
  paused?: boolean;
}

export interface Binding {
  /** Undefined until there has been a good gradient. */
  readonly mounted: Mounted | undefined;
  /** Never throws for bad props: they go to `onError`, and the picture stays. */
  update(props: Props): void;
  /** Gives the element back. The clock is kept, and goes on from there at the next `update`. */
  destroy(): void;
}

/** What `check` makes of some props, or the last good result. Frameworks pass the same props again and again, so a fault is reported once. */
function createChecker<T>(
  onError: (error: GradientError) => void,
): (input: unknown, check: () => T) => { value?: T; isGood: boolean } {
  let last: { key: unknown; value?: T; isGood: boolean } | undefined;
  return (input, check) => {
    const key = snapshot([input]);
    if (last && last.key === key) return last;
    last = { ...last, key, isGood: false };
    reportFault(() => (last = { key, value: check(), isGood: true }), onError);
    return last;
  };
}

export function bind(element: HTMLElement, onError: (error: GradientError) => void): Binding {
  const checkedSettings = createChecker<MountSettings>(onError);
  const checkedTiming = createChecker<Timing>(onError);
  const checkedSpeed = createChecker<number>(onError);
  const clock = createClock();
  let wasPaused = false;
  let live:
    | {
        scope: Scope;
        director: Director;
        mounted: Mounted;
        settings: MountSettings;
        gradient?: unknown;
      }
    | undefined;

  function destroy(): void {
    live?.scope.close();
    live = undefined;
  }

  function start(settings: MountSettings): NonNullable<typeof live> {
    const scope = createScope();
    const director = createDirector(element, settings, scope, onError, clock);
    return { scope, director, settings, mounted: createMounted(director, scope, Promise.resolve()) };
  }

  const hasPicture = (): boolean => !!live?.director.player.playlist().gradients.length;

  return {
    get mounted() {
      return hasPicture() ? live!.mounted : undefined;
    },
    update({ gradient, duration, easing, speed, paused = false, ...options }) {
      if (gradient === undefined) return destroy();
      const settings = checkedSettings(options, () => checkMountOptions(options)).value;
      if (!settings) return;
      const { director, mounted } = (live ??= start(settings));
      const rate = checkedSpeed(String(speed), () => checkSpeed(speed)).value ?? 1;
      if (rate !== mounted.speed) mounted.speed = rate;
      // Only on a change, so that it does not undo a call to play() or pause().
      if (paused !== wasPaused) mounted[paused ? 'pause' : 'play']();
      wasPaused = paused;

      const key = snapshot(gradient);
      const isNewLook = snapshot(settings.look) !== snapshot(live.settings.look);
      const timing =
        hasPicture() && (isNewLook || key !== live.gradient)
          ? checkedTiming([String(duration), easing], () => checkTiming({ duration, easing }, 0, 0))
          : { value: AT_ONCE, isGood: true };
      if (settings !== live.settings)
        director.configure((live.settings = settings), timing.isGood ? timing.value! : AT_ONCE);
      if (key === live.gradient) return;
      // Under a bad transition the gradient waits, and comes when that is put right.
      if (!timing.isGood) return;
      live.gradient = key;
      director.offer(gradient, timing.value!);
    },
    destroy,
  };
}
