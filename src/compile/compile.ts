import { PROP_KINDS } from '../api/option-names.ts';
import { toStyle } from '../api/to-style.ts';
import { isPlainCss } from '../css/style.ts';
import { resolveGrid } from '../resolve/grid.ts';
import { morph } from '../resolve/morph.ts';
import { resolve } from '../resolve/resolve.ts';
import type { Gradient, Options } from '../types.ts';
import type { Fields } from '../validate/fields.ts';
import { pick } from '../validate/mount-options.ts';
import { checkSource } from './check.ts';
import { printDesign } from './design.ts';
import { FORMATS } from './formats.ts';
import { createLinker } from './link.ts';

export interface CompileOptions extends Options {
  /** How much the gradient bends around the pointer, from 0 (the default) to 1. */
  pointer?: number;
  /** An ES module (the default), a React component, or a snippet to paste into a page. */
  format?: 'js' | 'react' | 'html';
}

export interface Compiled {
  /** The file. It imports nothing but, as a component, React. */
  code: string;
  /** A CSS value that looks like the gradient, to show before any script has run. */
  background: string;
}

export const PLAIN_CSS_NOTE =
  'This gradient is still and has no look, so plain CSS would do: use its background, or toCSS.';

/** JSON with nothing in it that could end a comment or a script, or be taken for a directive. */
const inert = (value: unknown): string =>
  JSON.stringify(value).replace(
    /[^\w "#%(),.:;=[\]\\{}+-]/g,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );

/** The known options in a fixed order, so that equal options give the same bytes. */
const knownOf = (options: Fields): Fields => pick(options, [...Object.keys(PROP_KINDS), 'format']);

/**
 * Turns one gradient into a small file that paints it. It runs in Node and in a browser, and the same input gives the
 * same bytes. Throws a `GradientError` for what a file cannot hold.
 *
 * @example
 * const { code } = compile('linear-gradient(135deg, #3d2bd9, #ff4f8b)', { warp: 'folds', flow: 0.4 });
 */
export function compile(gradient: Gradient, options: CompileOptions = {}): Compiled {
  const source = checkSource(gradient, options);
  const background = toStyle(gradient, options).backgroundImage;
  const linker = createLinker();
  const start = linker.use('start');
  const design = printDesign(source, background, linker);
  const { finish, pointer, spec } = source;
  const scene = resolve(spec, { box: { width: 1, height: 1 }, time: 0, output: 'srgb', morph, resolveGrid });
  const note =
    isPlainCss(scene) && !finish.contrast && !finish.scrim && !finish.grain && !pointer ? `\n${PLAIN_CSS_NOTE}` : '';
  const comment = `/*! Evenlight, MIT licence. To make again, from 'evenlight/compile':\ncompile(${inert(gradient)},${inert(knownOf(options as Fields))})${note} */`;
  return {
    code: FORMATS[source.format]({ comment, body: `${linker.print()}var design=${design};`, start, background }),
    background,
  };
}
