// Drives a gradient from declared props, for the custom element and the React component.
import { GradientError, reportFault } from '../error.ts';
import { isSameValue } from '../maths/numbers.ts';
import { createDirector, type Director } from '../page/director.ts';
import { createScope, type Scope } from '../page/scope.ts';
import { createClock, type Clock } from '../page/time/timeline.ts';
import { AT_ONCE, checkTiming, type Timing } from '../page/time/timing.ts';
import type { Gradient } from '../types.ts';
import { checkFields, type Fields } from '../validate/fields.ts';
import { snapshot } from '../validate/gradient.ts';
import { checkMountOptions, pick } from '../validate/mount-options.ts';
import { createMounted, type Mounted } from './mount.ts';
import type { MountOptions, Transition } from './option-names.ts';

export interface Props extends Omit<MountOptions, 'onError'>, Pick<Transition, 'duration' | 'easing'> {
  gradient?: Gradient;
  /** Holds all motion. Default false. */
  paused?: boolean;
}

export interface Binding extends Pick<Mounted, 'ready' | 'set' | 'cycle' | 'update'> {
  /** Undefined until there has been a good gradient. */
  readonly mounted: Mounted | undefined;
  /** Never throws for bad props: they go to `onError`, and the picture stays. */
  render(props: Props): void;
  /** Gives the element back. The clock and what `set`, `cycle` or `update` asked for are kept for the next `render`. */
  destroy(): void;
}

/** Gives a function that tells whether `action` went well. Frameworks pass the same props again and again, so a fault is reported once. */
function createGuard(onError: (error: GradientError) => void): (input: unknown[], action: () => unknown) => boolean {
  let refused: unknown[] | undefined;
  return (input, action) => {
    if (refused?.length === input.length && refused.every((value, index) => isSameValue(value, input[index])))
      return false;
    refused = input;
    reportFault(() => {
      action();
      refused = undefined;
    }, onError);
    return !refused;
  };
}

/** For the studio, which paints the moment that its element shows. No entry point exports it. */
export const clocks = new WeakMap<HTMLElement, Clock>();

export function bind(element: HTMLElement, onError: (error: GradientError) => void): Binding {
  const [guardOptions, guardTiming, guardSpeed] = [0, 1, 2].map(() => createGuard(onError));
  const clock = createClock();
  clocks.set(element, clock);
  let live: { scope: Scope; director: Director; mounted: Mounted } | undefined;
  /** The options in effect: the props, and what `update` has changed since. */
  let options: Fields = {};
  /**
   * The values of the last valid props. Only a change is acted on, so that a render does not undo a call such as
   * pause().
   */
  const given: { options?: Fields; speed?: number; paused: boolean } = { paused: false };
  let isOurs = false;
  /** The `gradient` prop that was last acted on. */
  let gradientKey: unknown;
  /** Repeats the last `set` or `cycle` after a remount. It is dropped when the `gradient` prop changes. */
  let held: ((mounted: Mounted) => unknown) | undefined;
  let onReady: (picture: unknown) => void;
  const ready = new Promise<unknown>((resolve) => (onReady = resolve)).then(() => {});

  function stop(): void {
    live?.scope.close();
    live = undefined;
  }

  function start(): NonNullable<typeof live> {
    if (!isOurs) throw new GradientError('value', 'element: it is not in a page, or its options are bad');
    const scope = createScope();
    const director = createDirector(element, options, scope, onError, clock);
    return { scope, director, mounted: createMounted(director, scope, ready) };
  }

  const hasPicture = (): boolean => !!live?.director.player.playlist().gradients.length;

  function update(changes: Fields, timing: Timing, onFault?: typeof onError): Promise<unknown> | undefined {
    const next = { ...options, ...changes };
    if (!live) checkMountOptions(next);
    const shown = live?.director.update(changes, timing, onFault);
    options = next;
    return shown;
  }

  function render({ gradient, duration, easing, speed, paused = false, ...props }: Props): void {
    const key = snapshot(gradient);
    const isNew = key !== gradientKey || (!live && !held);
    if (key !== gradientKey) held = undefined;
    if (gradient === undefined) gradientKey = key;
    if (gradient === undefined && !held) stop();
    guardSpeed([speed], () => speed === given.speed || (update({ speed }, AT_ONCE), (given.speed = speed)));
    if (paused !== given.paused) {
      clock.isPaused = given.paused = paused;
      live?.director.player.onClockChange();
    }

    const names = Object.keys({ ...given.options, ...props });
    const next = pick(props, names);
    const changed = names.filter((name) => !isSameValue(next[name], given.options?.[name]));
    let timing = AT_ONCE;
    const isTimed =
      !hasPicture() ||
      (!changed.length && !isNew) ||
      guardTiming([duration, easing], () => (timing = checkTiming({ duration, easing }, 0, 0)));
    guardOptions([names, ...Object.values(next)], () => {
      if (changed.length) void update(pick(next, changed), timing, onError);
      given.options = next;
    });
    isOurs = !!given.options;
    // With no valid options nothing is mounted, so `ready` must not wait for a picture.
    if (!isOurs) return onReady(undefined);
    if (gradient === undefined && !held) return;

    const isBack = !live;
    const { director, mounted } = (live ??= start());
    if (isBack) held?.(mounted);
    // While the transition's props are invalid the new gradient waits. It is shown once they are valid.
    if (!isNew || !isTimed) return;
    gradientKey = key;
    onReady(director.offer(gradient, timing));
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
    async update(changes, transition = {}) {
      await update(checkFields(changes, 'options'), checkTiming(transition, 0, 0));
    },
    render,
    destroy() {
      stop();
      isOurs = false;
    },
  };
}
