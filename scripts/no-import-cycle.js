// An ESLint rule against circles of imports. That of eslint-plugin-import-x overlooks imports of types.
import { readFileSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import typescript from 'typescript';

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const names = typescript.preProcessFile(readFileSync(file, 'utf8')).importedFiles.map(({ fileName }) => fileName);
    imports.set(
      file,
      names.filter((name) => /^\..*\.ts$/.test(name)).map((name) => resolve(dirname(file), name)),
    );
  }
  return imports.get(file);
}

/** The shortest chain of imports from a file back to itself, if there is one. */
export function cycleThrough(start) {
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
      imports.delete(context.filename);
      const cycle = cycleThrough(context.filename)?.map((file) => relative(context.cwd, file));
      if (cycle) context.report({ node, message: `A circle of imports: ${cycle.join(' > ')}` });
    },
  }),
};
