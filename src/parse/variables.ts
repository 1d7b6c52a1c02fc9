// Replaces var(), from a pasted rule's own variables and then from the element's.
import { MAX_NESTING, MAX_TEXT_LENGTH } from '../limits.ts';
import { isVariableName } from './declarations.ts';
import { needsElement, type Environment } from './environment.ts';
import { checkLength, fail, isMark, keywordOf, tokenize, type Excerpt, type Token } from './tokens.ts';

const isSass = (token: Token): boolean => keywordOf(token)[0] === '$';

const findVariables = (tokens: Token[]): Token[] =>
  tokens.flatMap((token) =>
    (token.kind === 'call' && token.name === 'var') || isSass(token) ? token : findVariables(token.args),
  );

/** The most characters that one paste may expand to, so that variables which multiply cannot take long. */
const MAX_GROWTH = 4 * MAX_TEXT_LENGTH;

/** Gives the tokens of a value once every var() in it has been replaced. */
export type Expand = (value: Excerpt) => Token[];

export function createExpander(environment: Environment, own = new Map<string, Excerpt>()): Expand {
  const expanded = new Map<string, string>();
  const underWay = new Set<string>();
  let growth = 0;

  function ownValue(name: Token, value: Excerpt, depth: number): string {
    if (underWay.has(name.text)) fail(name, 'The variable depends on itself', 'value');
    underWay.add(name.text);
    try {
      if (!expanded.has(name.text)) expanded.set(name.text, substitute(value, depth));
    } finally {
      underWay.delete(name.text);
    }
    return expanded.get(name.text)!;
  }

  function valueOf(call: Token, depth: number): string {
    const [name, comma] = isSass(call) ? [call] : call.args;
    if (!isVariableName(keywordOf(name)) || (comma && !isMark(comma, ','))) fail(call, 'Expected var(--name)');
    if (depth > MAX_NESTING) fail(call, `Variables nest over ${MAX_NESTING} deep`, 'limit');
    const declared = own.get(name.text);
    if (declared && !/^initial$/i.test(declared.text)) return ownValue(name, declared, depth);
    const isInherited = !declared && !isSass(name);
    if (isInherited && !environment.variable && (!comma || environment.awaitsElement)) needsElement(call);
    const inherited = isInherited ? environment.variable?.(name.text) : undefined;
    if (inherited !== undefined) return inherited;
    if (!comma) fail(call, 'The variable is not set', 'value');
    return substitute(
      { text: call.text.slice(comma.position - call.position + 1, -1), position: comma.position + 1 },
      depth,
    );
  }

  function substitute({ text, position }: Excerpt, depth: number): string {
    if (!/var\(|\$/i.test(text)) return text;
    let result = '';
    let copied = 0;
    for (const call of findVariables(tokenize(text, position))) {
      const value = valueOf(call, depth + 1);
      result += `${text.slice(copied, call.position - position)} ${value} `;
      copied = call.position - position + call.text.length;
      checkLength(result);
      if ((growth += value.length) > MAX_GROWTH) fail(call, `Variables add over ${MAX_GROWTH} characters`, 'limit');
    }
    return result + text.slice(copied);
  }

  return (value) => tokenize(substitute(value, 0), value.position);
}
