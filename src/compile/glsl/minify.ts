// Shortens one of our shaders. The minifiers that we tried all changed its arithmetic: this drops and renames, and no more.
import { statementsOf } from './fold.ts';
import { preprocess } from './preprocess.ts';
import { flatten, isName, nest, print, type Node } from './tokens.ts';

const TYPE = /^(void|bool|u?int|float|[iub]?vec\d|mat\d(x\d)?|u?sampler2D)$/;

/** What a top-level declaration names. */
const nameOf = (declaration: Node[]): string =>
  declaration[declaration.findIndex((node) => TYPE.test(`${node}`)) + 1] as string;

function keepReachable(declarations: Node[][]): Node[][] {
  // A precision statement names nothing but its semicolon, and so is always kept.
  const reached = new Set(['main']);
  for (const name of reached) {
    for (const declaration of declarations.filter((each) => nameOf(each) === name))
      for (const token of flatten(declaration)) reached.add(token);
  }
  return declarations.filter((declaration) => reached.has(nameOf(declaration)));
}

/** A sampler's precision is needed only where one is declared. */
function dropUnusedPrecision(declarations: Node[][]): Node[][] {
  const used = flatten(declarations.filter(([first]) => first !== 'precision').flat());
  return declarations.filter(
    ([first, , type]) => first !== 'precision' || !/sampler/.test(`${type}`) || used.includes(`${type}`),
  );
}

function* shortNames(letters: string, taken: Set<string>): Generator<string, never> {
  for (let count = 0; ; count++) {
    const name = letters[count % letters.length] + (Math.floor(count / letters.length) || '');
    if (!taken.has(name)) yield name;
  }
}

/** Uniforms, inputs and outputs keep their names, by which they are found. Each function's own names start again, which gzips well. */
function rename(declarations: Node[][]): string[] {
  const isShared = (declaration: Node[]): boolean =>
    ['uniform', 'in', 'out'].some((word) => declaration.includes(word)) || nameOf(declaration) === 'main';
  const all = flatten(declarations.flat());
  const taken = new Set(all);
  const unused = shortNames('ABCDEFGHIJKLMNOPQRSTUVWXYZ', taken);
  const globals = new Map(
    declarations
      .filter((each) => isName(nameOf(each)))
      .map((each) => [nameOf(each), isShared(each) ? nameOf(each) : unused.next().value]),
  );
  const builtIns = new Set(all.filter((_, index) => all[index + 1] === '('));

  return declarations.flatMap((declaration) => {
    const tokens = flatten(declaration);
    const isDeclared = (token: string, index: number): boolean =>
      isName(token) &&
      !globals.has(token) &&
      !builtIns.has(token) &&
      (TYPE.test(tokens[index - 1]) || (tokens[index - 1] === ',' && tokens[index + 1] === '='));
    const own = new Set(tokens.filter(isDeclared));
    const letters = shortNames(
      'abcdefghijklmnopqrstuvwxyz',
      new Set(tokens.filter((token, index) => !own.has(token) && tokens[index - 1] !== '.')),
    );
    const names = new Map([...globals, ...[...own].map((name) => [name, letters.next().value] as const)]);
    return tokens.map((token, index) => (tokens[index - 1] === '.' ? token : (names.get(token) ?? token)));
  });
}

/** Nine digits are all that a 32-bit float holds. */
function shortenNumber(token: string): string {
  if (!/^\d*\.\d*$/.test(token) || token === '.') return token;
  const text = `${Number(Number(token).toPrecision(9))}`;
  return /[.e]/.test(text) ? text.replace(/^0\./, '.') : `${text}.`;
}

export function minifyGlsl(source: string): string {
  const declarations = dropUnusedPrecision(keepReachable(statementsOf(nest(preprocess(source)))));
  return `#version 300 es\n${print(rename(declarations).map(shortenNumber))}`;
}
