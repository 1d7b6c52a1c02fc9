import { GradientError } from '../error.ts';
import type { Gradient } from '../types.ts';
import { toStyle, type CssOptions } from './to-style.ts';

/**
 * As `toStyle`, but only the value for `background-image`. It refuses a gradient that needs a size, a position or a
 * blend mode.
 *
 * @example
 * document.body.style.backgroundImage = toCSS('linear-gradient(red, lime)');
 */
export function toCSS(gradient: Gradient, options?: CssOptions): string {
  const style = toStyle(gradient, options);
  // The other properties change nothing within the padding box of a layer that fills it.
  const needed = (['backgroundSize', 'backgroundPosition', 'backgroundBlendMode'] as const).find((name) => style[name]);
  if (!needed) return style.backgroundImage;
  throw new GradientError('unsupported', `gradient: one background-image cannot hold its ${needed}, so use toStyle`);
}
