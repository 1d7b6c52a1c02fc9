import { GradientError, raise } from '../error.ts';
import { createDirector, type Director } from '../page/director.ts';
import { createScope, type Scope } from '../page/scope.ts';
import { AT_ONCE, checkTiming } from '../page/time/timing.ts';
import type { Gradient } from '../types.ts';
import { checkList, refuse } from '../validate/fields.ts';
import { snapshot } from '../validate/gradient.ts';
import { checkTime } from '../validate/options.ts';
import { PROP_KINDS, type MountOptions, type Transition } from './option-names.ts';

/** A gradient on an element, as `mount` returns it. */
export interface Mounted {
  /** Resolves once the first picture is in place, or at once if the element has no size yet. */
  readonly ready: Promise<void>;
  /** What paints it. 'css' and 'cpu' hold a still. Reading this before `ready` opens the context, which can block. */
  readonly backend: 'webgl2' | 'css' | 'cpu';
  /** How fast flow and cycles run, from 0. Default 1. */
  speed: number;
  /**
   * Swaps the gradient, by default at once. Resolves when its picture is in place, or it is replaced. Rejects on bad
   * input, and the picture stays.
   */
  set(gradient: Gradient, transition?: Transition): Promise<void>;
  /**
   * Changes options and keeps the rest. `undefined` returns one to its default. It may be called on every frame.
   * Resolves as `set` does. Rejects on bad input, and nothing changes.
   */
  update(options: MountOptions, transition?: Transition): Promise<void>;
  /**
   * Moves through up to 1,024 gradients until the next `set` or `cycle`. `duration` is for each step, by default 4000
   * ms.
   */
  cycle(gradients: readonly Gradient[], transition?: Transition): void;
  /** Resumes after `pause`. */
  play(): void;
  /** Holds flow, cycles and a transition under way. */
  pause(): void;
  /** Sets the clock of flow and cycles. */
  seek(seconds: number): void;
  /** The exact picture of this moment, at full size. Default type: 'image/png'. */
  toBlob(type?: string): Promise<Blob>;
  /** Stops for good, and gives the element back as it was. */
  destroy(): void;
}

const CYCLE_DURATION = 4000;
const MAX_CYCLE = 1024;

let hasWarned = false;

/** Options in a transition do nothing, but earlier releases took them without a fault. */
function warnOfOptions(transition: Transition): void {
  const name = Object.keys(transition).find(
    (name) => name in PROP_KINDS && !/^(duration|easing|interpolation)$/.test(name),
  );
  if (!name || hasWarned) return;
  hasWarned = true;
  console.warn(`evenlight: ${name} is an option, and is ignored in a transition. Use update({ ${name} }).`);
}

/** Wraps a director in the object that `mount` returns. */
export function createMounted({ player, read, update }: Director, scope: Scope, ready: Promise<void>): Mounted {
  const { clock } = player;

  function checkAlive(): void {
    if (!scope.isOpen) throw new GradientError('destroyed', 'The gradient has been destroyed');
  }

  function setPaused(isPaused: boolean): void {
    clock.isPaused = isPaused;
    player.onClockChange();
  }

  return {
    ready,
    get backend() {
      return player.backend();
    },
    get speed() {
      return clock.speed;
    },
    set speed(value) {
      void update({ speed: value }, AT_ONCE);
    },
    async set(next, transition = {}) {
      checkAlive();
      const timing = checkTiming(transition, 0, 0);
      warnOfOptions(transition);
      await player.goTo(read([next]), timing);
    },
    async update(options, transition = {}) {
      checkAlive();
      await update(options, checkTiming(transition, 0, 0));
    },
    cycle(list, transition = {}) {
      checkAlive();
      const timing = checkTiming(transition, CYCLE_DURATION, 1);
      warnOfOptions(transition);
      const playlist = read(checkList(list, 'gradients', [1, MAX_CYCLE], (each) => each));
      const current = player.playlist();
      const isAtStart =
        !current.cycle &&
        !player.isInTransition() &&
        snapshot(current.gradients[0]) === snapshot(playlist.gradients[0]);
      const leadIn = isAtStart ? 0 : timing.duration;
      const cycle = { ...timing, start: clock.time + (leadIn / 1000) * clock.speed };
      void player.goTo({ ...playlist, cycle }, { ...timing, duration: leadIn });
    },
    play: () => setPaused(false),
    pause: () => setPaused(true),
    seek: (seconds) => player.seek(checkTime(seconds)),
    async toBlob(type) {
      checkAlive();
      return player.toBlob(type);
    },
    destroy: scope.close,
  };
}

/**
 * Paints an element's background, and follows its size, its theme and its visibility. On `document.body` it fills the
 * viewport. The gradient is CSS text, an object, or 'auto' for the element's own background. Throws a `GradientError`
 * on bad input.
 *
 * @example
 * const background = mount(document.body, 'linear-gradient(135deg, #3d2bd9, #ff4f8b)', { warp: 'folds', flow: 0.4 });
 * background.set('linear-gradient(135deg, #0b6e4f, #ffc65c)', { duration: 800 });
 */
export function mount(element: HTMLElement, gradient: Gradient, options: MountOptions = {}): Mounted {
  if (element?.namespaceURI === 'http://www.w3.org/2000/svg')
    throw new GradientError(
      'value',
      `element: <${element.localName}> is SVG, which has no background. Mount on an HTML element, with the shape as its CSS mask`,
    );
  // Not instanceof, which fails for elements in iframes.
  if (element?.namespaceURI !== 'http://www.w3.org/1999/xhtml') refuse('element', 'an HTML element', element);
  const scope = createScope();
  try {
    const director = createDirector(element, options, scope, console.error, undefined, raise);
    return createMounted(director, scope, director.goTo(director.read([gradient]), AT_ONCE));
  } catch (error) {
    scope.close();
    throw error;
  }
}
