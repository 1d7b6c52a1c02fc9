// An ESLint rule against circles of imports. That of eslint-plugin-import-x overlooks imports of types.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import typescript from 'typescript';

const imports = new Map();

function importsIn(file, code) {
  const names = typescript.preProcessFile(code).importedFiles.map(({ fileName }) => fileName);
  return names
    .filter((name) => /^\..*\.ts$/.test(name))
    .map((name) => resolve(dirname(file), name))
    .filter(existsSync);
}

const importsOf = (file) =>
  imports.get(file) ?? imports.set(file, importsIn(file, readFileSync(file, 'utf8'))).get(file);

/** The shortest chain of imports from a file back to itself, if there is one. */
function cycleThrough(start) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    for (const next of importsOf(file)) {
      if (next === start) return [...chain, start];
      if (!chains.has(next)) chains.set(next, [...chain, next]);
    }
  }
}

export default {
  create: (context) => ({
    Program(node) {
      imports.set(context.filename, importsIn(context.filename, context.sourceCode.text));
      const cycle = cycleThrough(context.filename)?.map((file) => relative(context.cwd, file));
      if (cycle) context.report({ node, message: `A circle of imports: ${cycle.join(' > ')}` });
    },
  }),
};
