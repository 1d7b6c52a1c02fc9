import { readGradientText } from '../parse/gradient.ts';
import { STANDALONE } from '../parse/standalone.ts';
import type { LayeredGradient, StopGradient } from '../types.ts';
import { refuse } from '../validate/fields.ts';

/** The object form of a CSS gradient, or of a pasted `background` that holds one. */
export function parseGradient(css: string): StopGradient | LayeredGradient {
  return typeof css === 'string' ? readGradientText(css, STANDALONE) : refuse('css', 'text', css);
}
