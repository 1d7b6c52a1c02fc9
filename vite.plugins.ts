import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { minifySync, type Plugin } from 'vite';

const SHADERS = join(import.meta.dirname, 'shaders');
const DECLARATION = /\b(?:struct|void|bool|u?int|float|[iu]?vec[234]|mat[34]|Layer|Mixture) (\w+)/g;
/** All of a function that follows its name. */
const FUNCTION_REST = /(?<=^\w+ \w+)\([^]*?^\}/gm;
/** The commonest in minified JavaScript, less those that the shaders use as names. */
const LOCAL_LETTERS = 'enriaoclufdphmgvbkjq';
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const withoutComments = (source: string): string => source.replace(/\/\/.*/g, '');

const declaredIn = (source: string): string[] => [
  ...new Set([...source.matchAll(DECLARATION)].map(([, name]) => name)),
];

const rename = (source: string, names: string[], shortName: (index: number) => string): string =>
  source.replace(/\w+/g, (word) => (names.includes(word) ? shortName(names.indexOf(word)) : word));

/** Functions, structs, fields and constants of all the shaders. Uniforms keep their names. */
function globalNames(): string[] {
  const files = readdirSync(SHADERS).sort();
  const source = withoutComments(files.map((file) => readFileSync(join(SHADERS, file), 'utf8')).join('\n'));
  return declaredIn(source.replace(FUNCTION_REST, '')).filter(
    (name) => name !== 'main' && !source.match(`uniform \\w+ ${name}\\b`),
  );
}

/** Every function gives its own variables the same few letters, which gzip rewards. */
function shortenNames(source: string): string {
  const globals = globalNames();
  const withShortLocals = source.replace(FUNCTION_REST, (rest) => {
    // The macros in layers.glsl name `layer` and `space`, so those must be the same everywhere.
    const locals = declaredIn(rest).filter((name) => !globals.includes(name) && !/^(layer|.|xyz)$/.test(name));
    return rename(rest, locals, (index) => LOCAL_LETTERS[index]);
  });
  return rename(
    withShortLocals,
    ['layer', ...globals],
    (index) => 'etnloc'[Math.floor(index / 20)] + LOCAL_LETTERS[index % 20],
  );
}

function squeeze(code: string): string {
  return code
    .replace(/\s+/g, ' ')
    .replace(/ ?([,;(){}=*/<>?:&|!^%[\]+-]) ?/g, '$1')
    .replace(/(\d\.)0\b/g, '$1')
    .replace(/\b0(\.\d)/g, '$1')
    .trim();
}

/** Inlines .glsl files as strings, minified. Only preprocessor lines keep their line breaks. */
export function glsl(): Plugin {
  return {
    name: 'glsl',
    transform(source, id) {
      if (!id.endsWith('.glsl')) return null;
      const parts = shortenNames(withoutComments(source))
        .split(/^(#.*)$/m)
        .map((part) => (part.startsWith('#') ? part : squeeze(part)));
      return { code: `export default ${JSON.stringify(parts.filter(Boolean).join('\n'))};`, map: null };
    },
  };
}

/**
 * twgl fills its tables of uniform, attribute and texture types with top-level statements, which a bundler
 * must keep: 2 kB in every app. `createProgram` reads none of them, so the package inlines it without them.
 */
export function shakeTwgl(): Plugin {
  return {
    name: 'shake-twgl',
    transform(source, id) {
      if (!id.includes('twgl-full.module')) return null;
      return { code: source.replace(/^\w+\[.*|^\{\n[^]*?^\}/gm, ''), map: null };
    },
  };
}

// Only names that users, the browser and the shaders never see, and that no code reads through a string.
const PRIVATE_PROPERTIES =
  `space toLinear fromLinear dimension kind layer geometry period ramp args specs show stacks spans
  environment method output weight measure listen defer placement coords channels device clients handle programs along answer
  argumentCount borrow brightness canSee circle coarseHints computedColor consult drawIfResized ease fieldTarget firstSegment giveBack
  goTo gradients halfway isDirect isFilled isInTransition legacy locations mass maxRows maxSide namedColor nextEdge onResize ours pane
  pixelsPerUnit prefersStill property rectangles refit reserve review rough sceneAt schedule setHeld setPaused skip spaced
  supportedSpace tableTarget tableWidth theirs tolerance unitSize exponent variable capture range source unit rows apply start end alpha decode hue step share root ended`.split(
    /\s+/,
  );

/** An app's minifier cannot know which properties are private, so the package shortens them itself: 0.4 kB. */
export function shortenProperties(): Plugin {
  const short = (index: number): string =>
    LETTERS[26 + (index % 26)] + (index < 26 ? '' : LETTERS[Math.floor(index / 26)]);
  const mangleProps = {
    include: new RegExp(`^(${PRIVATE_PROPERTIES.join('|')})$`),
    cache: Object.fromEntries(PRIVATE_PROPERTIES.map((name, index) => [name, short(index)])),
  };
  return {
    name: 'shorten-properties',
    enforce: 'post',
    transform(source, id) {
      if (!id.endsWith('.ts')) return null;
      const options = { mangle: false, codegen: { removeWhitespace: false }, mangleProps };
      return { code: minifySync(id, source, options).code, map: null };
    },
  };
}
