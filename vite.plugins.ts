import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

const SHADERS = join(import.meta.dirname, 'shaders');
const DECLARATION = /\b(?:struct|void|bool|u?int|float|[iu]?vec[234]|mat[34]|Layer|Mixture) (\w+)/g;
const LETTERS = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';

const withoutComments = (source: string): string => source.replace(/\/\/.*/g, '');

/** Short names for what the shaders declare, the commonest first. Uniforms keep theirs, and so do swizzles. */
function shortNames(): Map<string, string> {
  const files = readdirSync(SHADERS).sort();
  const source = withoutComments(files.map((file) => readFileSync(join(SHADERS, file), 'utf8')).join('\n'));
  const words: string[] = source.match(/\w+/g) ?? [];
  const uses = (name: string): number => words.filter((word) => word === name).length;
  const declared = [...new Set([...source.matchAll(DECLARATION)].map(([, name]) => name))]
    .filter((name) => !/^(main|[xyzw]{1,4}|[rgba]{1,4})$/.test(name) && !source.match(`uniform \\w+ ${name}\\b`))
    .sort((first, second) => uses(second) - uses(first));
  const free = ['', ...'QZJ'].flatMap((prefix) => [...LETTERS].map((letter) => prefix + letter)).filter((name) => !uses(name));
  return new Map(declared.map((name, index) => [name, free[index] ?? name]));
}

function squeeze(code: string): string {
  return code
    .replace(/\s+/g, ' ')
    .replace(/ ?([,;(){}=*/<>?:&|!^%[\]]) ?| ([+-]) /g, '$1$2')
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
      const names = shortNames();
      const parts = withoutComments(source)
        .replace(/\w+/g, (word) => names.get(word) ?? word)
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
      return { code: source.replace(/^(?:typeMap|attrTypeMap)\[.*|^\{\n[^]*?^\}/gm, ''), map: null };
    },
  };
}
