import { readGradientText } from '../parse/gradient.ts';
import { readJson } from '../parse/json.ts';
import { STANDALONE } from '../parse/standalone.ts';
import type { Gradient, GridGradient, LayeredGradient, StopGradient } from '../types.ts';
import { refuse } from '../validate/fields.ts';
import { checkGradient } from '../validate/gradient.ts';
import { checkOptions, contextOf } from '../validate/options.ts';

/** The object that a gradient in JSON stands for, once it has been checked. */
export function parseGradient(json: `{"type"${string}`): Exclude<Gradient, string>;
/** The grid that a `mesh-gradient()` stands for. */
export function parseGradient(css: `${string}mesh-gradient(${string}`): GridGradient;
/** The object form of a CSS gradient, or of a pasted rule that holds one. */
export function parseGradient(css: string): StopGradient | LayeredGradient;
export function parseGradient(text: string): Gradient {
  if (typeof text !== 'string') refuse('css', 'text', text);
  const object = readJson(text) ?? text;
  if (typeof object === 'string') return readGradientText(object, STANDALONE);
  checkGradient(object, contextOf(checkOptions()));
  return object as Gradient;
}
