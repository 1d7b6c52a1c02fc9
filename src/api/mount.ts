import { GradientError } from '../error.ts';
import { createBackdrop } from '../page/backdrop.ts';
import { createScope, type Scope } from '../page/dom.ts';
import { createPlayer } from '../page/player.ts';
import { watchTheme } from '../page/theme.ts';
import { checkTiming } from '../page/timing.ts';
import type { Gradient, Options } from '../types.ts';
import { checkList, refuse } from '../validate/fields.ts';
import { checkGradient, snapshot, unlessElementIsNeeded } from '../validate/gradient.ts';
import { checkOptions, checkSpeed, checkTime } from '../validate/options.ts';
import type { Spec } from '../validate/spec.ts';

export interface MountOptions extends Options {
  /** How fast meshes and cycles run. Default 1. */
  speed?: number;
  /** Hears of faults that no call could throw, such as a theme that unsets a variable. Default: the console. */
  onError?: (error: GradientError) => void;
}

export interface Transition {
  /** In milliseconds. */
  duration?: number;
  /** Any CSS easing. Default 'ease'. */
  easing?: string;
}

export interface Mounted {
  /** Resolves once the first frame is drawn, or at once if the element has no size yet. */
  readonly ready: Promise<void>;
  readonly backend: 'webgl2' | 'css' | 'cpu';
  speed: number;
  /** Resolves when the transition ends or is replaced. Rejects on bad input, and the picture stays. */
  set(gradient: Gradient, transition?: Transition): Promise<void>;
  /** Moves through the gradients for ever, until the next `set` or `cycle`. `duration` is for each step. */
  cycle(gradients: readonly Gradient[], transition?: Transition): void;
  play(): void;
  pause(): void;
  seek(seconds: number): void;
  toBlob(type?: string): Promise<Blob>;
  destroy(): void;
}

const CHILDLESS = /^(img|input|textarea|select|canvas|video|audio|iframe|embed|object)$/;
const CYCLE_DURATION = 4000;
const MAX_CYCLE = 1024;

function start(element: HTMLElement, gradient: Gradient, options: MountOptions, scope: Scope): Mounted {
  const settings = checkOptions(options);
  const { method } = settings;
  const { onError = console.error } = options;
  const speed = checkSpeed(options.speed);
  if (typeof onError !== 'function') refuse('onError', 'a function', onError);
  let isDestroyed = false;
  scope.defer(() => (isDestroyed = true));

  const backdrop = createBackdrop(element, scope);
  const theme = watchTheme(backdrop.root, scope, reread);
  const player = createPlayer(element, backdrop, { gradients: [gradient], specs: read([gradient]) }, settings, scope, {
    onError,
    onResize: () => (player.show().specs.length ? theme.review() : element.isConnected && reread()),
  });
  player.speed = speed;

  function read(gradients: unknown[]): Spec[] {
    const name = (index: number): string => (gradients.length > 1 ? `gradients[${index}]` : 'gradient');
    return theme.consult((environment) => {
      const check = (): Spec[] =>
        gradients.map((each, index) => checkGradient(each, { method, environment }, name(index)));
      return element.isConnected ? check() : (unlessElementIsNeeded(check) ?? []);
    });
  }

  function reread(): void {
    const show = player.show();
    try {
      show.specs = read(show.gradients);
    } catch (error) {
      if (!(error instanceof GradientError)) throw error;
      return onError(error);
    }
    player.draw();
  }

  function checkAlive(): void {
    if (isDestroyed) throw new GradientError('destroyed', 'The gradient has been destroyed');
  }

  function ifAlive(action: () => void): void {
    if (!isDestroyed) action();
  }

  return {
    // Before the browser paints, but after a mount that is destroyed in the same task has gone.
    ready: Promise.resolve().then(() => ifAlive(player.drawIfResized)),
    get backend() {
      return player.backend();
    },
    get speed() {
      return player.speed;
    },
    set speed(value) {
      player.speed = checkSpeed(value);
      ifAlive(player.schedule);
    },
    async set(next, transition = {}) {
      checkAlive();
      const timing = checkTiming(transition, 0, 0);
      await player.goTo({ gradients: [next], specs: read([next]) }, timing);
    },
    cycle(list, transition = {}) {
      checkAlive();
      const timing = checkTiming(transition, CYCLE_DURATION, 1);
      const gradients = checkList(list, 'gradients', [1, MAX_CYCLE], (each) => each);
      const specs = read(gradients);
      const current = player.show();
      const isAtStart =
        !current.cycle && !player.isInTransition() && snapshot(current.gradients[0]) === snapshot(gradients[0]);
      const leadIn = isAtStart ? 0 : timing.duration;
      const cycle = { ...timing, start: player.time + (leadIn / 1000) * player.speed };
      void player.goTo({ gradients, specs, cycle }, { ...timing, duration: leadIn });
    },
    play: () => ifAlive(() => player.setPaused(false)),
    pause: () => ifAlive(() => player.setPaused(true)),
    seek(seconds) {
      player.time = checkTime(seconds);
      ifAlive(player.draw);
    },
    async toBlob(type) {
      checkAlive();
      const canvas = player.capture();
      const blob = canvas && (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, type)));
      if (!blob) throw new GradientError('size', 'toBlob: the element has no size, or is too large to export');
      return blob;
    },
    destroy: scope.close,
  };
}

/** Paints an element's background and looks after it. */
export function mount(element: HTMLElement, gradient: Gradient, options: MountOptions = {}): Mounted {
  // Not instanceof, which fails for elements in iframes.
  if (element?.namespaceURI !== 'http://www.w3.org/1999/xhtml') refuse('element', 'an HTML element', element);
  if (CHILDLESS.test(element.localName)) refuse('element', 'an element that shows its children', element.localName);
  const scope = createScope();
  try {
    return start(element, gradient, options, scope);
  } catch (error) {
    scope.close();
    throw error;
  }
}
