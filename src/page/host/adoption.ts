// Reads the background that the page's own CSS gives an element, for `auto`.
import { windowOf } from '../page.ts';
import { isSeeThrough, NO_COLOR } from './box.ts';
import { isOurAnimation } from './override.ts';
import { animatedProperties, BACKGROUND_PROPERTIES } from './style-watch.ts';

const LONGHANDS = BACKGROUND_PROPERTIES.filter((name) => !/color|attachment/.test(name));

/** The properties that the style probe follows for `auto`. */
export const ADOPTED_PROPERTIES = [...BACKGROUND_PROPERTIES, 'color'];

const isTransition = (animation: Animation): boolean => 'transitionProperty' in animation;

/**
 * The host's animations of its background. An animated colour alone is no reason to give up, so only its transitions
 * count.
 */
const animationsOf = (host: HTMLElement): Animation[] =>
  host.getAnimations().filter((animation) => {
    const names = isTransition(animation) ? /^(--|background)/ : /^(--|background(?!-?color))/i;
    const isRunning = !isOurAnimation(animation) && animation.playState !== 'finished';
    return isRunning && animatedProperties(animation).some((name) => names.test(name));
  });

const endOf = ({ effect }: Animation): number => Number(effect!.getComputedTiming().endTime);

/**
 * Skips a transition to its last value, and returns a function that puts it back. The end delay keeps it from
 * finishing.
 */
function skipToEnd(animation: Animation): () => void {
  const [{ currentTime }, effect, end] = [animation, animation.effect!, endOf(animation)];
  const { fill, endDelay } = effect.getTiming();
  effect.updateTiming({ fill: 'both', endDelay: 1000 });
  animation.currentTime = end + 1;
  return () => {
    animation.currentTime = currentTime;
    effect.updateTiming({ fill, endDelay });
  };
}

/** What is left of the longest CSS transition of the background, in milliseconds. */
export function readOwnTransition(host: HTMLElement): { delay: number; duration: number; easing: string } | undefined {
  const [longest] = animationsOf(host)
    .filter(isTransition)
    .sort((first, second) => endOf(second) - endOf(first));
  if (!longest) return undefined;
  const effect = longest.effect as KeyframeEffect;
  const { delay = 0, easing = 'linear' } = effect.getTiming();
  const time = Number(longest.currentTime);
  return {
    delay: Math.max(delay - time, 0),
    duration: endOf(longest) - Math.max(delay, time),
    // WebKit keeps a transition's easing with its keyframes.
    easing: easing === 'linear' ? effect.getKeyframes()[0].easing : easing,
  };
}

/**
 * The background as a rule, as it will be when its transitions have ended. Undefined if it is the browser's to paint.
 * The page's own styles must be in force.
 */
export function readOwnBackground(host: HTMLElement, isPage: boolean): string | undefined {
  const animations = animationsOf(host);
  if (!animations.every(isTransition)) return undefined;
  const undoings = animations.map(skipToEnd);
  const rule = readRule(host, isPage);
  for (const undo of undoings) undo();
  return rule;
}

function readRule(host: HTMLElement, isPage: boolean): string | undefined {
  const style = windowOf(host).getComputedStyle(host);
  const { backgroundImage, backgroundColor, backgroundBlendMode, backgroundAttachment } = style;
  const scrolls = /auto|scroll/.test(style.overflow);
  const isPinnedElsewhere =
    (!isPage && backgroundAttachment.includes('fixed')) || (scrolls && backgroundAttachment.includes('local'));
  if (!backgroundImage.includes('gradient(') || isPinnedElsewhere) return undefined;
  // The browser goes on painting background-color, so our picture must cover it or leave it out. A blend mode could do
  // neither.
  const isClear = isSeeThrough(backgroundColor);
  if (isClear && backgroundColor !== NO_COLOR && /[^, ]/.test(backgroundBlendMode.replaceAll('normal', '')))
    return undefined;
  return [...LONGHANDS, ...(isClear ? [] : ['background-color'])]
    .map((name) => `${name}: ${style.getPropertyValue(name)}`)
    .join('; ');
}
