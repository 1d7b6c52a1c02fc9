// Reads the background that the page's own CSS gives an element, for `auto`.
import { windowOf } from '../page.ts';
import { isSeeThrough, NO_COLOR } from './box.ts';
import { isOurAnimation } from './override.ts';
import { animatedProperties, BACKGROUND_PROPERTIES } from './style-watch.ts';

const LONGHANDS = BACKGROUND_PROPERTIES.filter((name) => !/color|attachment/.test(name));

/** What the probe follows for `auto`. */
export const ADOPTED_PROPERTIES = [...BACKGROUND_PROPERTIES, 'color'];

const isAnimatingBackground = (animation: Animation): boolean =>
  !isOurAnimation(animation) &&
  animation.playState !== 'finished' &&
  animatedProperties(animation).some((name) => /^(--|background(?!-?color))/i.test(name));

/** The background as a rule. Undefined if it is the browser's to paint. The page's own styles must be in force. */
export function readOwnBackground(host: HTMLElement, isPage: boolean): string | undefined {
  const style = windowOf(host).getComputedStyle(host);
  const { backgroundImage, backgroundColor, backgroundBlendMode, backgroundAttachment } = style;
  const scrolls = /auto|scroll/.test(style.overflow);
  const isPinnedElsewhere =
    (!isPage && backgroundAttachment.includes('fixed')) || (scrolls && backgroundAttachment.includes('local'));
  if (!backgroundImage.includes('gradient(') || isPinnedElsewhere || host.getAnimations().some(isAnimatingBackground))
    return undefined;
  // The browser goes on painting the colour, so ours must hide it or leave it out. A blend could do neither.
  const isClear = isSeeThrough(backgroundColor);
  if (isClear && backgroundColor !== NO_COLOR && /[^, ]/.test(backgroundBlendMode.replaceAll('normal', '')))
    return undefined;
  return [...LONGHANDS, ...(isClear ? [] : ['background-color'])]
    .map((name) => `${name}: ${style.getPropertyValue(name)}`)
    .join('; ');
}
