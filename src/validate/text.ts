// Fields that hold a piece of CSS.
import { readColor } from '../parse/color.ts';
import { measureDistance } from '../parse/distance.ts';
import type { Environment } from '../parse/environment.ts';
import { expectEnd, fail, type Token } from '../parse/tokens.ts';
import { createExpander } from '../parse/variables.ts';
import { within } from './fields.ts';
import type { Reader } from './spec.ts';

/** Reads a field's text with a reader that takes what it needs off the front of the tokens. Nothing may be left. */
export function readTokens<T>(
  text: string,
  path: string,
  environment: Environment,
  take: (tokens: Token[], first: Token) => T,
): T {
  return within(path, () => {
    const tokens = createExpander(environment)({ text, position: 0 });
    const value = take(tokens, tokens[0] ?? fail({ text, position: 0 }, 'A value is missing'));
    expectEnd(tokens);
    return value;
  });
}

const readValue = <T>(text: string, path: string, environment: Environment, read: (token: Token) => T): T =>
  readTokens(text, path, environment, (tokens) => read(tokens.shift()!));

export const readerFor = (environment: Environment): Reader => ({
  color: (text, path) => readValue(text, path, environment, (token) => readColor(token, environment)),
  distance: (text, path, dimension) =>
    readValue(text, path, environment, (token) => {
      const measure = (whole: number): number => measureDistance(token, dimension, whole, environment);
      measure(1);
      return { source: token.text, measure };
    }),
});
