import type { Method } from '../../color/method.ts';
import { clamp } from '../../maths/numbers.ts';
import { checkFields, checkNumber, refuse } from '../../validate/fields.ts';
import { checkBlendMethod } from '../../validate/values.ts';

export interface Timing {
  /** In milliseconds. */
  duration: number;
  ease(progress: number): number;
  method?: Method;
}

/** The longest that setTimeout can wait. */
const MAX_DURATION = 2 ** 31 - 1;

/** An animation with no target makes the browser parse and evaluate any CSS easing. */
function createEasing(easing: unknown): Timing['ease'] {
  // jsdom and happy-dom have no animations, and show nothing that could be eased.
  if (!globalThis.KeyframeEffect && typeof easing === 'string') return (progress) => progress;
  try {
    const animation = new Animation(
      new KeyframeEffect(null, null, { duration: 1000, fill: 'both', easing: easing as string }),
      null,
    );
    return (progress) => {
      animation.currentTime = progress * 1000;
      return animation.effect!.getComputedTiming().progress ?? progress;
    };
  } catch {
    refuse('easing', 'a CSS easing function', easing);
  }
}

/** The last easing is cached, since a call on every frame has the same one each time. */
let last: { easing: unknown; ease: Timing['ease'] } | undefined;

export function checkTiming(options: unknown, usualDuration: number, leastDuration: number): Timing {
  const { duration = usualDuration, easing = 'ease', interpolation } = checkFields(options, 'options');
  if (last?.easing !== easing) last = { easing, ease: createEasing(easing) };
  return {
    duration: checkNumber(duration, 'duration', leastDuration, MAX_DURATION),
    ease: last!.ease,
    method: checkBlendMethod(interpolation, 'interpolation'),
  };
}

export const AT_ONCE: Timing = { duration: 0, ease: (progress) => progress };

/** The timing of one of the page's own CSS transitions, with its delay. */
export function delayedTiming({
  delay,
  duration,
  easing,
}: {
  delay: number;
  duration: number;
  easing: string;
}): Timing {
  const ease = createEasing(easing);
  return {
    duration: delay + duration,
    ease: (progress) => ease(clamp((progress * (delay + duration) - delay) / duration)),
  };
}
