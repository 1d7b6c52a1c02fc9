// Drives `mount` from declared props, for the custom element and the React component.
import { GradientError } from '../error.ts';
import type { Gradient, Options } from '../types.ts';
import { snapshot } from '../validate/gradient.ts';
import { checkOptions } from '../validate/options.ts';
import { mount, type Mounted, type Transition } from './mount.ts';

export interface Props extends Options, Transition {
  gradient?: Gradient;
  speed?: number;
  paused?: boolean;
}

export interface Binding {
  mounted?: Mounted;
  /** Never throws for bad props: they go to `onError`, and the picture stays. */
  update(props: Props): void;
  destroy(): void;
}

export function bind(element: HTMLElement, onError: (error: GradientError) => void): Binding {
  let previous: { props?: unknown; gradient?: unknown; paused?: boolean } = {};
  let lastGood: Gradient | undefined;
  let mountedWith = '';

  function report(error: unknown): void {
    if (!(error instanceof GradientError)) throw error;
    onError(error);
  }

  function attempt(action: () => void): void {
    try {
      action();
    } catch (error) {
      report(error);
    }
  }

  function applyOptions(options: Options, gradient: Gradient | undefined): void {
    const key = JSON.stringify(checkOptions(options));
    if (key === mountedWith || gradient === undefined) return;
    binding.destroy();
    binding.mounted = mount(element, gradient, { ...options, onError });
    [mountedWith, lastGood] = [key, gradient];
  }

  function applyGradient(mounted: Mounted, gradient: Gradient, transition: Transition): void {
    const fallback = lastGood;
    lastGood = gradient;
    mounted.set(gradient, transition).catch((error: unknown) => {
      if (lastGood === gradient) lastGood = fallback;
      report(error);
    });
  }

  const binding: Binding = {
    update(props) {
      const { gradient, duration, easing, speed = 1, paused, ...options } = props;
      // Frameworks pass the same props again and again. A fault is reported once.
      const current = { props: snapshot(props), gradient: snapshot(gradient), paused };
      if (current.props === previous.props) return;
      const before = { mounted: binding.mounted, paused: previous.paused };
      const isNew = current.gradient !== previous.gradient;
      previous = current;

      attempt(() => applyOptions(options, before.mounted ? lastGood : gradient));
      const { mounted } = binding;
      if (!mounted) return;
      attempt(() => (mounted.speed = speed));
      // Only on a change, so that it does not undo a call to play() or pause().
      if (mounted !== before.mounted || !paused !== !before.paused) mounted[paused ? 'pause' : 'play']();
      if (!before.mounted || !isNew) return;
      if (gradient !== undefined) applyGradient(mounted, gradient, { duration, easing });
      else binding.destroy();
    },
    destroy() {
      binding.mounted?.destroy();
      binding.mounted = undefined;
      mountedWith = '';
    },
  };
  return binding;
}
