// Drives a gradient from declared props, for the custom element and the React component.
import { GradientError, reportFault } from '../error.ts';
import { createDirector, type Director } from '../page/director.ts';
import { createScope, type Scope } from '../page/scope.ts';
import { createClock } from '../page/time/timeline.ts';
import { AT_ONCE, checkTiming, type Timing } from '../page/time/timing.ts';
import type { Gradient } from '../types.ts';
import { snapshot } from '../validate/gradient.ts';
import { checkMountOptions, type MountSettings } from '../validate/mount-options.ts';
import { checkSpeed } from '../validate/options.ts';
import { createMounted, type Mounted, type MountOptions, type Transition } from './mount.ts';

export interface Props extends Omit<MountOptions, 'onError'>, Pick<Transition, 'duration' | 'easing'> {
  gradient?: Gradient;
  paused?: boolean;
}

export interface Binding extends Pick<Mounted, 'ready' | 'set' | 'cycle'> {
  /** Undefined until there has been a good gradient. */
  readonly mounted: Mounted | undefined;
  /** Never throws for bad props: they go to `onError`, and the picture stays. */
  render(props: Props): void;
  /** Gives the element back. The clock and what `set` or `cycle` asked for are kept for the next `render`. */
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
  let live: { scope: Scope; director: Director; mounted: Mounted; settings: MountSettings } | undefined;
  /** The last good ones. Undefined while the element is not ours. */
  let settings: MountSettings | undefined;
  /** As the props last had it. */
  const given = createClock();
  /** The `gradient` prop that was last acted on. */
  let gradientKey: unknown;
  /** Shows again what `set` or `cycle` asked for. It holds until that prop changes. */
  let held: ((mounted: Mounted) => unknown) | undefined;
  let onReady: (picture: unknown) => void;
  const ready = new Promise<unknown>((resolve) => (onReady = resolve)).then(() => {});

  function stop(): void {
    live?.scope.close();
    live = undefined;
  }

  function start(): NonNullable<typeof live> {
    if (!settings) throw new GradientError('value', 'element: it is not in a page, or its options are bad');
    const scope = createScope();
    const director = createDirector(element, settings, scope, onError, clock);
    return { scope, director, settings, mounted: createMounted(director, scope, ready) };
  }

  const hasPicture = (): boolean => !!live?.director.player.playlist().gradients.length;

  function render({ gradient, duration, easing, speed, paused = false, ...options }: Props): void {
    const key = snapshot(gradient);
    const isNew = key !== gradientKey || (!live && !held);
    if (key !== gradientKey) held = undefined;
    if (gradient === undefined) gradientKey = key;
    if (gradient === undefined && !held) stop();
    settings = checkedSettings(options, () => checkMountOptions(options)).value;
    // Each only on a change, so that it does not undo a call such as pause().
    const rate = checkedSpeed(String(speed), () => checkSpeed(speed)).value ?? 1;
    const change = {
      ...(rate !== given.speed && { speed: rate }),
      ...(paused !== given.isPaused && { isPaused: paused }),
    };
    Object.assign(given, change);
    Object.assign(clock, change);
    if (Object.keys(change).length) live?.director.player.onClockChange();
    // No picture will come of bad options.
    if (!settings) return onReady(undefined);
    if (gradient === undefined && !held) return;

    const isBack = !live;
    const { director, mounted } = (live ??= start());
    if (isBack) held?.(mounted);

    const isNewLook = snapshot(settings.look) !== snapshot(live.settings.look);
    const timing =
      hasPicture() && (isNewLook || isNew)
        ? checkedTiming([String(duration), easing], () => checkTiming({ duration, easing }, 0, 0))
        : { value: AT_ONCE, isGood: true };
    if (settings !== live.settings)
      director.configure((live.settings = settings), timing.isGood ? timing.value! : AT_ONCE);
    // Under a bad transition the gradient waits, and comes when that is put right.
    if (!isNew || !timing.isGood) return;
    gradientKey = key;
    onReady(director.offer(gradient, timing.value!));
  }

  return {
    ready,
    get mounted() {
      return hasPicture() ? live!.mounted : undefined;
    },
    async set(gradient, transition) {
      const { director, mounted } = (live ??= start());
      const before = director.player.playlist();
      const shown = mounted.set(gradient, transition);
      // Bad input has left the playlist as it was.
      if (director.player.playlist() !== before) {
        held = (mounted) => mounted.set(gradient).catch(onError);
        onReady(shown);
      }
      await shown;
    },
    cycle(gradients, transition) {
      (live ??= start()).mounted.cycle(gradients, transition);
      held = (mounted) => reportFault(() => mounted.cycle(gradients, transition), onError);
      onReady(live.director.player.nextPicture());
    },
    render,
    destroy() {
      stop();
      settings = undefined;
    },
  };
}
