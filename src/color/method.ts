// Interpolation methods: a space to mix in, and a way round the hue.
import type { HueMethod } from '../types.ts';
import type { ParsedColor } from './parsed.ts';
import { findSpace, isPolar, type SpaceName } from './spaces.ts';

export interface Method {
  space: SpaceName;
  hue: HueMethod;
}

/** A method, or 'css', which becomes sRGB or Oklab once the colours are known. */
export type MethodChoice = Method | 'css';

export const PERCEPTUAL: Method = { space: 'perceptual', hue: 'shorter' };
export const OKLAB: Method = { space: 'oklab', hue: 'shorter' };

/** Reads what follows `in`, such as 'oklch longer hue'. */
export function findCssMethod(text: string): Method | undefined {
  const [, name = '', hue] = /^(\S+)(?: (shorter|longer|increasing|decreasing) hue)?$/.exec(text) ?? [];
  const space = findSpace(name);
  if (!space || (hue && !isPolar(space))) return undefined;
  return { space, hue: (hue ?? 'shorter') as HueMethod };
}

export function chooseMethod(choice: MethodChoice, colors: ParsedColor[]): Method {
  if (choice !== 'css') return choice;
  return colors.every((color) => color.legacy) ? { space: 'srgb', hue: 'shorter' } : OKLAB;
}
