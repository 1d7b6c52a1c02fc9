import { MAX_NESTING } from '../limits.ts';
import { needsElement, type Environment } from './environment.ts';
import { checkLength, fail, isMark, keywordOf, tokenize, type Token } from './tokens.ts';

const findVariables = (tokens: Token[]): Token[] =>
  tokens.flatMap((token) => (token.kind === 'call' && token.name === 'var' ? token : findVariables(token.args)));

/** Without an element, a var() fails wherever it stands, ahead of the syntax faults that it would cause. */
export function refuseVariables(tokens: Token[]): void {
  findVariables(tokens).forEach(needsElement);
}

function substitute(text: string, environment: Environment, depth: number): string {
  if (!/var\(/i.test(text)) return text;
  let result = '';
  let copied = 0;
  for (const call of findVariables(tokenize(text))) {
    const [name, comma] = call.args;
    if (!keywordOf(name).startsWith('--') || (comma && !isMark(comma, ','))) fail(call, 'Expected var(--name)');
    if (depth >= MAX_NESTING) fail(call, `Variables nest over ${MAX_NESTING} deep`, 'limit');
    const fallback = comma && call.text.slice(comma.position - call.position + 1, -1);
    const value = environment.variable?.(name.text) ?? fallback ?? fail(call, 'The variable is not set', 'value');
    result += `${text.slice(copied, call.position)} ${substitute(value, environment, depth + 1)} `;
    copied = call.position + call.text.length;
    checkLength(result);
  }
  return result + text.slice(copied);
}

/** The tokens of a text after every var() has been replaced, where there is an element to ask. */
export const tokenizeIn = (text: string, environment: Environment): Token[] =>
  tokenize(environment.variable ? substitute(text, environment, 0) : text);
