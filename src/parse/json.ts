import { readDesignToken } from './design-token.ts';
import { refuseLookalike } from './lookalikes.ts';
import { fail } from './tokens.ts';
import { unwrap } from './wrapping.ts';

/** The value of a text that is a gradient object in JSON, or the CSS that a design token holds. Undefined for any other text. */
export function readJson(pasted: string): unknown {
  const text = unwrap(pasted);
  if (text === '[object Object]')
    fail({ text, position: 0 }, 'An object was turned into text, so pass it through JSON.stringify');
  if (!/^\s*\{/.test(text) || !/"(\$?type|\$value|stops|points)"\s*:/.test(text)) return undefined;
  let value: { type?: unknown };
  try {
    value = JSON.parse(text.trim());
  } catch (error) {
    const position = Number(/position (\d+)/.exec(String(error))?.[1] ?? 0) + text.indexOf('{');
    refuseLookalike(text, position);
    fail({ text: text.slice(position), position }, 'The JSON is broken');
  }
  return (typeof value.type !== 'string' && readDesignToken(value)) || value;
}
