// Writes custom-elements.json, which editors read, from the element's own types and their comments.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const pathOf = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));

export function createManifest() {
  const file = pathOf('src/element.ts');
  const options = { strict: true, allowImportingTsExtensions: true, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram([file], { ...options, types: [] });
  const checker = program.getTypeChecker();
  const exportOf = (path, name) =>
    checker
      .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(pathOf(path))))
      .find((symbol) => symbol.name === name);
  const props = checker.getDeclaredTypeOfSymbol(exportOf('src/api/binding.ts', 'Props'));
  const commentOf = (symbol) => ts.displayPartsToString(symbol.getDocumentationComment(checker));
  /** An attribute with no comment of its own has that of its option. */
  const describe = (symbol) =>
    commentOf(symbol) ||
    commentOf(props.getProperty(symbol.name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())));

  /** Choices are spelled out, for an editor to offer. */
  function typeOf(type) {
    const parts = (type.isUnion() ? type.types : [type]).filter(
      ({ flags }) => !(flags & (ts.TypeFlags.Undefined | ts.TypeFlags.TemplateLiteral)),
    );
    const names = parts.map((part) =>
      part.flags & ts.TypeFlags.BooleanLiteral ? 'boolean' : checker.typeToString(part),
    );
    return { text: [...new Set(names)].join(' | ').replaceAll('"', "'") };
  }

  function memberOf(symbol) {
    const type = checker.getTypeOfSymbol(symbol);
    const [signature] = type.getCallSignatures();
    if (!signature)
      return {
        kind: 'field',
        name: symbol.name,
        type: typeOf(type),
        readonly: !(symbol.flags & ts.SymbolFlags.SetAccessor),
      };
    const parameters = signature.parameters.map((parameter) => ({
      name: parameter.name,
      type: { text: parameter.valueDeclaration.type.getText() },
      optional: checker.isOptionalParameter(parameter.valueDeclaration),
    }));
    return { kind: 'method', name: symbol.name, parameters, return: { type: typeOf(signature.getReturnType()) } };
  }

  const attributes = checker.getDeclaredTypeOfSymbol(exportOf('src/element.ts', 'EvenLightAttributes')).getProperties();
  const members = [...checker.getAliasedSymbol(exportOf('src/element.ts', 'EvenLightElement')).members.values()];
  const element = {
    kind: 'class',
    name: 'EvenLightElement',
    tagName: 'even-light',
    customElement: true,
    description: 'A block with a gradient behind its children.',
    attributes: attributes.map((symbol) => ({
      name: symbol.name,
      type: typeOf(checker.getTypeOfSymbol(symbol)),
      description: describe(symbol),
    })),
    members: members.filter(({ name }) => !/^[#_]|Callback$/.test(name)).map(memberOf),
    events: [
      {
        name: 'error',
        type: { text: 'CustomEvent<GradientError>' },
        description: 'Bad input. The picture stays. Cancel it to keep the warning out of the console.',
      },
    ],
    slots: [{ name: '', description: 'The content over the gradient.' }],
  };
  const path = 'dist/element.js';
  const definition = {
    kind: 'custom-element-definition',
    name: 'even-light',
    declaration: { name: element.name, module: path },
  };
  return {
    schemaVersion: '1.0.0',
    modules: [{ kind: 'javascript-module', path, declarations: [element], exports: [definition] }],
  };
}

if (process.argv[1] === fileURLToPath(import.meta.url))
  writeFileSync(pathOf('custom-elements.json'), `${JSON.stringify(createManifest(), null, 2)}\n`);
