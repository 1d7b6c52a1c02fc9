#!/usr/bin/env node
/// <reference types="node" />
// The `evenlight` command: a thin wrapper around `compile`.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { gzipSync } from 'node:zlib';
import { PROP_KINDS, READERS } from './api/option-names.ts';
import { compile, PLAIN_CSS_NOTE } from './compile/compile.ts';
import { toKebabCase } from './page/dom.ts';
import type { Fields } from './validate/fields.ts';
import type { OptionKind } from './validate/look.ts';

/** Options that are given to a running gradient, and so are no flags of the command. */
const LIVE_OPTIONS = ['speed', 'maxFps', 'duration', 'easing'];
const KINDS = Object.entries<OptionKind>({ ...PROP_KINDS, format: 'text' }).filter(
  ([name]) => !LIVE_OPTIONS.includes(name),
);

const HELP = `Usage: evenlight compile GRADIENT|FILE|- [options] [-o FILE]

Turns a gradient into one small file that paints it. The gradient is CSS or JSON: given as it is, in a file,
or with - on standard input. The file goes to standard output, and its gzipped size to standard error.

  evenlight compile 'linear-gradient(135deg, #3d2bd9, #ff4f8b)' --warp folds --flow 0.4 -o hero.js

  -o, --output FILE
  --format js|react|html
${KINDS.filter(([name]) => name !== 'format')
  .map(([name, kind]) => `  --${toKebabCase(name)}${kind === 'flag' ? '[=false]' : ` ${kind.toUpperCase()}`}`)
  .join('\n')}

The options are those of the library: see docs/looks.md and docs/api.md.
`;

function readArguments(args: string[]): { positionals: string[]; output?: string; options: Fields } {
  const flags = Object.fromEntries(
    KINDS.map(([name, kind]) => [toKebabCase(name), { type: kind === 'flag' ? 'boolean' : 'string' } as const]),
  );
  // Strict parsing would refuse a negative number, and --dither=false.
  const { values, positionals } = parseArgs({
    args,
    strict: false,
    options: { ...flags, output: { type: 'string', short: 'o' } },
  });
  const { output, ...given } = values;
  if (output === true) throw new Error('-o needs a file');
  const options = Object.entries(given).map(([flag, value]) => {
    const [name, kind] = KINDS.find(([name]) => toKebabCase(name) === flag) ?? [];
    if (!kind) throw new Error(`Unknown option --${flag}. See evenlight --help`);
    if (value === true && kind !== 'flag') throw new Error(`--${flag} needs a value`);
    return [name, READERS[kind](`${value}`)];
  });
  return { positionals, output: output as string | undefined, options: Object.fromEntries(options) };
}

function readGradient(source: string): string {
  if (source === '-' || existsSync(source))
    return readFileSync(source === '-' ? 0 : source, 'utf8')
      .replace(/^\uFEFF/, '')
      .trim();
  if (/^[^({]*\.(css|json|txt)$/.test(source)) throw new Error(`There is no file ${source}`);
  return source;
}

function run(args: string[]): void {
  if (args.includes('--help') || args.includes('-h')) return void process.stdout.write(HELP);
  const { positionals, output, options } = readArguments(args);
  if (positionals[0] !== 'compile' || positionals.length !== 2)
    throw new Error(`${HELP.split('\n')[0]}\nPut a gradient in quotes. See evenlight --help`);
  const { code } = compile(readGradient(positionals[1]), options);
  if (output) writeFileSync(output, code);
  else process.stdout.write(code);
  console.error(`${(gzipSync(code).length / 1000).toFixed(1)} kB gzipped`);
  if (code.includes(`\n${PLAIN_CSS_NOTE}`)) console.error(PLAIN_CSS_NOTE);
}

try {
  run(process.argv.slice(2));
} catch (error) {
  console.error((error as Error).message);
  process.exitCode = 1;
}
