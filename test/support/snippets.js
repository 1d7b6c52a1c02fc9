// Runs a piece of example code as its reader would, and returns the page that shows it.
import { copyFileSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { compile } from 'tailwindcss';
import { bundle, OUTPUT, ROOT } from './server.js';

const REACT_MAIN = `
  import { createRoot } from 'react-dom/client';
  import Component from './snippet.jsx';
  createRoot(document.body.appendChild(document.createElement('div'))).render(<Component />);`;

let count = 0;

/** The styles that Tailwind writes for the classes in some markup. */
async function tailwindFor(html) {
  const theme = readFileSync(join(ROOT, 'node_modules/tailwindcss/theme.css'), 'utf8');
  const { build } = await compile(`${theme} @tailwind utilities;`);
  return build([...html.matchAll(/class="([^"]*)"/g)].flatMap(([, classes]) => classes.split(/\s+/)));
}

/** Vue's and Svelte's snippets are static markup, which their compilers pass on as it is. test/package builds real apps. */
const asHtml = (component) =>
  `<script src="even-light.min.js"></script>${/<even-light [^]*<\/even-light>/.exec(component)}`;

/** `files` are written beside the code, by name. The other settings go to `open`. */
export async function runSnippet(open, language, code, media, markup = '', { files = {}, ...settings } = {}) {
  const name = `snippet-${process.pid}-${count++}`;
  const folder = join(OUTPUT, name);
  const write = (file, text) => writeFileSync(join(folder, file), text);
  mkdirSync(folder, { recursive: true });
  copyFileSync(join(ROOT, 'dist/even-light.min.js'), join(folder, 'even-light.min.js'));
  copyFileSync(join(ROOT, 'test/fixtures/images/palette.png'), join(folder, 'cover.png'));

  for (const [file, text] of Object.entries(files)) write(file, text);

  const bodies = {
    html: `<style>${await tailwindFor(code)}</style>${code}`,
    vue: asHtml(code),
    svelte: asHtml(code),
    css: `<style>div { height: 100vh; ${code} }</style><div></div>`,
  };
  if (!bodies[language]) {
    write('snippet.jsx', code);
    write('main.jsx', language === 'jsx' ? REACT_MAIN : code);
    await bundle(join(folder, 'main.jsx'), join(folder, 'built'));
  }
  const body = bodies[language] ?? '<script type="module" src="built/main.js"></script>';
  write('index.html', `<!doctype html><body style="margin:0">${markup}${body}</body>`);

  return open({ path: `/output/${name}/`, harness: false, media, ...settings });
}
