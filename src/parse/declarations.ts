// Splits pasted CSS into rules and declarations. No value is read yet, since most of them are not ours.
import { MAX_NESTING } from '../limits.ts';
import { excerptOf, fail, isMark, keywordOf, tokenize, type Excerpt, type Token } from './tokens.ts';

export interface Declaration {
  /** In lower case, unless it is a variable. */
  property: string;
  value: Excerpt;
  important?: boolean;
}

/** The declarations under each selector, in the order in which the selectors first appear. Bare ones are under ''. */
export type Rules = Map<string, Declaration[]>;

/** Whether it names a variable of CSS or of Sass. */
export const isVariableName = (name: string): boolean => /^(--|\$)/.test(name);

/** A bare value counts as `background`. */
function toDeclaration(statement: Token[], whole: Excerpt): Declaration {
  const isNamed = isMark(statement[1], ':');
  const flag = isMark(statement.at(-2), '!') && /^(important|default)$/.exec(keywordOf(statement.at(-1)))?.[0];
  const { name, text } = statement[0];
  return {
    property: !isNamed ? 'background' : isVariableName(name) ? text : name,
    value: excerptOf(statement.slice(isNamed ? 2 : 0, flag ? -2 : undefined), whole),
    // In Sass a default gives way to any other value.
    important: flag === 'important' || (isNamed && name[0] === '$' && !flag),
  };
}

export function splitRules(whole: Excerpt): Rules {
  const rules: Rules = new Map();
  const selectors: string[] = [];
  let declarations: Declaration[] | undefined;
  let statement: Token[] = [];

  function endStatement(): void {
    if (!statement.length) return;
    if (!declarations) {
      const selector = selectors.join(' ');
      declarations = rules.get(selector) ?? rules.set(selector, []).get(selector)!;
    }
    declarations.push(toDeclaration(statement, whole));
    statement = [];
  }

  for (const token of tokenize(whole.text, whole.position)) {
    if (isMark(token, '{')) {
      // What stands before a brace is a selector.
      if (selectors.push(excerptOf(statement, whole).text) > MAX_NESTING)
        fail(token, `Rules nest over ${MAX_NESTING} deep`, 'limit');
      [statement, declarations] = [[], undefined];
    } else if (isMark(token, '}')) {
      endStatement();
      selectors.pop();
      declarations = undefined;
    } else if (isMark(token, ';')) endStatement();
    else statement.push(token);
  }
  endStatement();
  return rules;
}
