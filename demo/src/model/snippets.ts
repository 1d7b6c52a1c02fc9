import { toCSS } from 'evenlight';
import { cssText, writeSource } from './gradient.ts';
import { USUAL_LOOK, writeLink, type Look } from './share-link.ts';
import type { State } from './store.ts';

/** Safe inside a script element too. */
const literal = (value: unknown): string => JSON.stringify(value).replaceAll('<', '\\u003c');

const attribute = (text: string): string =>
  `'${text.replace(/[&'<]/g, (character) => `&#${character.charCodeAt(0)};`)}'`;

const changed = (look: Look): [string, unknown][] =>
  Object.entries(look).filter(([name, value]) => value !== USUAL_LOOK[name as keyof Look]);

function javaScript({ gradient, look }: State): string {
  const options = changed(look).length ? `, ${literal(Object.fromEntries(changed(look)))}` : '';
  return `import { mount } from 'evenlight';\n\nmount(document.body, ${literal(cssText(gradient) ?? gradient)}${options});\n`;
}

function html({ gradient, look }: State): string {
  const attributes = [['gradient', writeSource(gradient)], ...changed(look)];
  return [
    '<!-- The script is dist/even-light.min.js in the evenlight package. -->',
    '<script src="even-light.min.js"></script>',
    `<even-light ${attributes.map(([name, value]) => `${name}=${attribute(String(value))}`).join(' ')} style="height: 100vh"></even-light>\n`,
  ].join('\n');
}

function react({ gradient, look }: State): string {
  const props = [['gradient', cssText(gradient) ?? gradient], ...changed(look)].map(
    ([name, value]) => `${name}={${literal(value)}}`,
  );
  return [
    "import { Evenlight } from 'evenlight/react';\n",
    'export default function Background({ children }) {',
    `  return <Evenlight ${props.join(' ')} style={{ minHeight: '100vh' }}>{children}</Evenlight>;`,
    '}\n',
  ].join('\n');
}

export const SNIPPETS: Record<string, (state: State) => string> = {
  JavaScript: javaScript,
  HTML: html,
  React: react,
  CSS: ({ gradient, look }) =>
    `background-image: ${toCSS(gradient, { ...look, width: innerWidth, height: innerHeight })};\n`,
  Link: (state) => new URL(writeLink(state), location.href).href,
};
