// A Vite plugin for `import runtime from './file.ts?pieces'`. It bundles and minifies that file, and cuts the result into its
// top-level declarations, so that `compile` can pick among them with no bundler.
import { analyze } from 'eslint-scope';
import { parse } from 'espree';
import { build } from 'vite';

function cut(code) {
  const tree = parse(code, { ecmaVersion: 2022, sourceType: 'module', range: true });
  const [module] = analyze(tree, { ecmaVersion: 2022, sourceType: 'module' }).globalScope.childScopes;
  const nodes = tree.body.flatMap((node) => {
    if (node.type === 'ExportNamedDeclaration') return [];
    if (node.type === 'FunctionDeclaration') return node;
    if (node.type === 'VariableDeclaration') return node.declarations;
    throw new Error(`The runtime of compiled files has a side effect: ${code.slice(...node.range)}`);
  });
  const indexAt = ({ range: [at] }) => nodes.findIndex(({ range }) => range[0] <= at && at < range[1]);
  const pieces = nodes.map(({ range }) => ({ code: code.slice(...range), needs: [] }));
  for (const { identifiers, references } of module.variables)
    for (const user of new Set(references.map(({ identifier }) => indexAt(identifier))))
      pieces[user]?.needs.push(indexAt(identifiers[0]));
  const exported = tree.body.flatMap(({ specifiers }) => specifiers ?? []);
  const exports = exported.map(({ exported, local }) => [
    exported.name,
    [local.name, indexAt(module.set.get(local.name).identifiers[0])],
  ]);
  return { pieces, exports: Object.fromEntries(exports) };
}

export const pieces = (plugins) => ({
  name: 'pieces',
  enforce: 'pre',
  async load(id) {
    if (!id.endsWith('?pieces')) return;
    const rolldownOptions = {
      input: id.replace('?pieces', ''),
      preserveEntrySignatures: 'strict',
      treeshake: { propertyReadSideEffects: false },
      // The minifier inlines a constant only while it is declared as one.
      output: { topLevelVar: false },
    };
    const { output } = await build({
      configFile: false,
      plugins,
      logLevel: 'error',
      build: { write: false, target: 'es2022', rolldownOptions },
    });
    return `export default ${JSON.stringify(cut(output[0].code))};`;
  },
});
