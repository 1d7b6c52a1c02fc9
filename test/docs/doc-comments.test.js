// What an editor shows for the public names.
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { screenshot, useBrowser } from '../support/page.js';
import { ROOT } from '../support/server.js';
import { runSnippet } from '../support/snippets.js';

const open = useBrowser();
const ENTRIES = ['index', 'core', 'compile', 'image', 'element', 'react'];
const fileOf = (entry) => join(ROOT, 'src', `${entry}.ts`);
const program = ts.createProgram(ENTRIES.map(fileOf), {
  allowImportingTsExtensions: true,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  lib: ['lib.es5.d.ts'],
  types: [],
});
const checker = program.getTypeChecker();
const exportsOf = (entry) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(fileOf(entry))))
    .map((symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol));
const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));

it.each(ENTRIES)('every function of %s has a comment, and every option its default', (entry) => {
  const values = exportsOf(entry).filter(({ flags }) => flags & ts.SymbolFlags.Value);
  const options = exportsOf(entry)
    .filter(({ name }) => /Options$|^Transition$/.test(name))
    .flatMap((symbol) => checker.getDeclaredTypeOfSymbol(symbol).getProperties())
    .filter(({ flags }) => flags & ts.SymbolFlags.Optional);
  const lacking = [
    ...values.filter((each) => !commentOf(each)),
    ...options.filter((each) => !/default/i.test(commentOf(each))),
  ];
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

it.each(ENTRIES)('the examples of %s run', async (entry) => {
  const examples = exportsOf(entry).flatMap((symbol) =>
    symbol.getJsDocTags(checker).filter(({ name }) => name === 'example'),
  );
  expect(examples).not.toEqual([]);
  const names = exportsOf(entry)
    .filter(({ flags, name }) => flags & ts.SymbolFlags.Value && name !== 'EvenLightElement')
    .map(({ name }) => name);
  const imports = `import { ${names} } from '${entry === 'index' ? 'evenlight' : `evenlight/${entry}`}';
    ${entry === 'image' ? "import { mount } from 'evenlight';" : ''}`;
  const blocks = examples.map(({ text }) => ts.displayPartsToString(text));
  const isReact = entry === 'react';
  const body = isReact ? `export default () => ${blocks[0]}` : blocks.map((block) => `{${block}}`).join('\n');
  const page = await runSnippet(open, isReact ? 'jsx' : 'js', `${imports}\n${body}\nwindow.hasRun = true;`);
  // The page fails its test on any error, and all but `compile` paint something.
  await page.waitForFunction(() => window.hasRun);
  if (entry !== 'compile')
    await expect.poll(async () => (await screenshot(page)).data.some((level) => level < 200)).toBe(true);
});
