import { MAX_DECLARATIONS } from '../limits.ts';
import { isMark, keywordOf, type Token } from './tokens.ts';

export interface Declaration {
  property: string;
  value: Token[];
  important: boolean;
}

/** Splits pasted text into declarations, weakest first. A bare value counts as `background`. */
export function splitDeclarations(tokens: Token[]): Declaration[] {
  const statements: Token[][] = [[]];
  for (const token of tokens) {
    // What stands before a brace is a selector.
    if (isMark(token, '{')) statements[statements.length - 1] = [];
    else if (isMark(token, ';') || isMark(token, '}')) statements.push([]);
    else statements[statements.length - 1].push(token);
  }
  return statements
    .filter((statement) => statement.length)
    .slice(-MAX_DECLARATIONS)
    .map((statement) => {
      const isNamed = isMark(statement[1], ':');
      const important = isMark(statement.at(-2), '!') && keywordOf(statement.at(-1)) === 'important';
      const value = statement.slice(isNamed ? 2 : 0, important ? -2 : undefined);
      return { property: isNamed ? statement[0].name : 'background', value, important };
    })
    .sort((first, second) => Number(first.important) - Number(second.important));
}
