import { ESLint } from 'eslint';
import { join } from 'node:path';
import { build } from 'vite';
import { expect, it } from 'vitest';
import { ROOT } from '../support/server.js';

it.each([
  ['color/hex', 'parse/tokens'],
  ['parse/units', 'validate/fields'],
  ['validate/fields', 'resolve/scene'],
  ['resolve/ramp', 'reference/paint'],
  ['gpu/patches', 'reference/paint'],
  ['css/format', 'gpu/context'],
  ['reference/paint', 'page/dom'],
  ['page/dom', 'api/mount'],
])('the linter stops %s from importing %s', async (file, imported) => {
  const code = `export * from '../${imported}.ts';`;
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(code, { filePath: `src/${file}.ts` });
  expect(messages.map(({ ruleId }) => ruleId)).toContain('imports/no-restricted-paths');
});

it('the linter refuses a circle of imports, even of types', async () => {
  const code = "export type { Plan } from './plan.ts';";
  const [{ messages }] = await new ESLint({ cwd: ROOT }).lintText(code, { filePath: 'src/resolve/scene.ts' });
  expect(messages.map(({ ruleId }) => ruleId)).toContain('local/no-import-cycle');
});

it('evenlight/core bundles to one file, as an IIFE must', async () => {
  const input = join(ROOT, 'dist/core.js');
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    build: { write: false, rolldownOptions: { input, treeshake: false } },
  });
  expect(output).toHaveLength(1);
});
