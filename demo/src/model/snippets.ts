import { toStyle } from 'evenlight';
import { compiledOf } from './compiled.ts';
import { coreCode } from './core-snippet.ts';
import { cssText, literal, ruleText, writeSource } from './css-text.ts';
import { attributeName } from './options.ts';
import type { Product } from './product.ts';

/** The site serves the package itself, since it is in no registry. */
const siteFile = (name: string): string => new URL(name, location.href).href;

/** The file changes whenever the site is built, so a lock file that named its address would stop matching. */
const installNote = (): string =>
  `Save ${siteFile('evenlight.tgz')} in your project and commit it. Then: npm install ./evenlight.tgz`;

function notesFor({ options }: Product, source = installNote()): string[] {
  return [
    source,
    ...(options.textArea
      ? ["textArea is where the sample text was. A selector such as 'h1, p' follows your own."]
      : []),
  ];
}

const lineComments = (notes: string[]): string => notes.map((note) => `// ${note}\n`).join('');
const markupComments = (notes: string[]): string => notes.map((note) => `<!-- ${note} -->\n`).join('');

const attribute = (text: string): string =>
  `'${text.replace(/[&'<]/g, (character) => `&#${character.charCodeAt(0)};`)}'`;

function javaScript(product: Product): string {
  const { gradient, options } = product;
  const rest = Object.keys(options).length ? `, ${literal(options)}` : '';
  return `${lineComments(notesFor(product))}import { mount } from 'evenlight';

mount(document.body, ${literal(cssText(gradient) ?? gradient)}${rest});
`;
}

/** `escape` makes a quoted attribute safe in one template language. */
function element({ gradient, options }: Product, escape = (text: string): string => text): string {
  const attributes = Object.entries({ gradient: writeSource(gradient), ...options }).map(
    ([name, value]) => `${attributeName(name)}=${escape(attribute(String(value)))}`,
  );
  return `<even-light ${attributes.join(' ')} style="display: block; height: 100vh"></even-light>`;
}

const html = (product: Product): string =>
  `${markupComments(notesFor(product, 'This script is served by the Evenlight site. Before you ship, save it and serve your own copy.'))}<script src="${siteFile('even-light.min.js')}"></script>
${element(product)}
`;

const vue = (product: Product): string =>
  `${markupComments([...notesFor(product), "Tell Vue's compiler: isCustomElement: (tag) => tag === 'even-light'"])}<script setup>
import 'evenlight/element';
</script>

<template>
  ${element(product)}
</template>
`;

const svelte = (product: Product): string => `${markupComments(notesFor(product))}<script>
  import 'evenlight/element';
</script>

${element(product, (text) => text.replaceAll('{', '&#123;'))}
`;

function react(product: Product): string {
  const { gradient, options } = product;
  const props = Object.entries({ gradient: cssText(gradient) ?? gradient, ...options }).map(
    ([name, value]) => `${name}={${literal(value)}}`,
  );
  return `${lineComments(notesFor(product))}import { Evenlight } from 'evenlight/react';

export default function Background({ children }) {
  return <Evenlight ${props.join(' ')} style={{ minHeight: '100vh' }}>{children}</Evenlight>;
}
`;
}

/** By the field that asks for each. */
const BEYOND_CSS = {
  warp: 'The warp is left out.',
  scatter: 'The scatter is left out.',
  halftone: 'The halftone is left out.',
  grain: 'The grain is left out.',
  flow: 'The motion is left out.',
  pointer: 'The pointer is left out.',
  textArea: 'Toning is of the whole picture.',
  glow: 'Soft spots stand in for the glow.',
  points: 'Soft spots stand in for the mesh.',
};

function css(product: Product): string {
  const text = JSON.stringify(product);
  const losses = Object.entries(BEYOND_CSS).filter(([name]) => new RegExp(`"${name}":(?!0[,}])`).test(text));
  const note = losses.length ? `/* CSS cannot paint all of this. ${losses.map(([, loss]) => loss).join(' ')} */\n` : '';
  return note + ruleText(toStyle(product.gradient, { ...product.options, width: innerWidth, height: innerHeight }));
}

function core(product: Product): string {
  const code = coreCode(product);
  return code
    ? lineComments(notesFor(product)) + code
    : lineComments(['This one needs mount, and does not fit evenlight/core.']) + javaScript(product);
}

/** Where a product cannot be compiled, the snippet that needs the library takes its place. */
function compiled(format: 'js' | 'react' | 'html', wrap: (code: string) => string): (product: Product) => string {
  const [otherwise, comments] =
    format === 'html' ? [html, markupComments] : [format === 'js' ? javaScript : react, lineComments];
  return (product) => {
    const file = compiledOf(product, format);
    return 'code' in file
      ? wrap(file.code)
      : comments(['This one needs the library, and cannot be compiled to one file.']) + otherwise(product);
  };
}

export const SNIPPETS: Record<string, (product: Product) => string> = {
  'Compiled JS': compiled(
    'js',
    (code) => `${code}// Save this as gradient.js. Then: import gradient from './gradient.js'; gradient(canvas);\n`,
  ),
  'Compiled HTML': compiled('html', (code) => `<div style="height: 100vh">${code}</div>\n`),
  'Compiled React': compiled('react', (code) => code),
  JavaScript: javaScript,
  Core: core,
  HTML: html,
  React: react,
  Vue: vue,
  Svelte: svelte,
  CSS: css,
};
