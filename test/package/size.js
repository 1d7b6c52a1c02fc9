// What a page fetches from a Vite production build, gzipped, dependencies included. A browser tells which files.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { launch } from '../support/browser.js';
import { examplesIn } from '../support/examples.js';
import { buildLibrary, OUTPUT, ROOT, serve } from '../support/server.js';

const STOPS = "['#3d2bd9', '#ff4f8b', '#ffc65c']";
const keeping = (name, entry = 'evenlight') =>
  `import { ${name} } from '${entry}'; (window.kept ??= []).push(${name});`;
const mounting = (args) => `import { mount } from 'evenlight'; window.ready = mount(document.body, ${args}).ready;`;
const animating = (names, gradient) => `import { animate, ${names} } from 'evenlight/core';
  animate(document.querySelector('canvas'), ${gradient}, { use: [${names}] });`;

/** Each page's script. */
const PAGES = {
  "Paper's mesh": keeping('ShaderMount, meshGradientFragmentShader, getShaderColorFromString', '@paper-design/shaders'),
  'core, mesh': animating('mesh', `{ type: 'mesh', points: ${STOPS}, flow: 0.4 }`),
  'core, linear and folds': animating('linear, folds', `{ type: 'linear', stops: ${STOPS}, warp: 'folds', flow: 0.4 }`),
  "mount, the README's example": examplesIn('README.md')
    .find(({ language }) => language === 'js')
    .code.replace(/^mount\(.*\)/m, 'window.ready = $&.ready'),
  'mount, a mesh': mounting(`{ type: 'mesh', points: ${STOPS}, flow: 0.4 }`),
  'mount, aurora and textColor': mounting("'linear-gradient(red, blue), navy', { glow: 'aurora', textColor: 'white' }"),
  createRenderer: keeping('createRenderer'),
  renderPixels: keeping('renderPixels'),
  toCSS: keeping('toCSS'),
  mix: keeping('mix'),
};

/**
 * In bytes. A goal that is missed is reported. Only a ceiling fails the run: it is the size that has been reached, so that
 * a miss cannot grow unseen.
 */
const BUDGETS = {
  'core, mesh': { all: { goal: 15_000, ceiling: 25_000 } },
  'core, linear and folds': { all: { goal: 20_000, ceiling: 35_000 } },
  "mount, the README's example": { all: { goal: 70_000, ceiling: 82_500 }, first: { goal: 42_000, ceiling: 50_000 } },
  mix: { all: { goal: 12_000 } },
};

await buildLibrary();
const folder = join(OUTPUT, 'size');
mkdirSync(folder, { recursive: true });
const [browser, server] = await Promise.all([launch(), serve({ '/': join(folder, 'dist') })]);

async function measure(script) {
  writeFileSync(join(folder, 'main.js'), script);
  writeFileSync(
    join(folder, 'index.html'),
    '<!doctype html><canvas></canvas><script type="module" src="main.js"></script>',
  );
  const { output } = await build({
    configFile: false,
    root: folder,
    logLevel: 'error',
    build: { modulePreload: { polyfill: false } },
  });
  const page = await browser.newPage();
  await page.setViewport({ width: 320, height: 200 });
  const fetched = new Set();
  page.on('request', (request) => fetched.add(new URL(request.url()).pathname.slice(1)));
  await page.goto(server.url);
  await page.evaluate(() => window.ready);
  await page.close();
  const chunks = output.filter(({ fileName }) => fileName.endsWith('.js') && fetched.has(fileName));
  const entry = chunks.find(({ isEntry }) => isEntry);
  const sizeOf = (list) => list.reduce((sum, { code }) => sum + gzipSync(code).length, 0);
  const first = chunks.filter((chunk) => chunk === entry || entry.imports.includes(chunk.fileName));
  return { first: sizeOf(first), all: sizeOf(chunks), files: chunks.length };
}

const kilobytes = (bytes) => `${(bytes / 1000).toFixed(1)} kB`;

function judge(bytes, { goal, ceiling = goal } = {}) {
  if (bytes > ceiling) process.exitCode = 1;
  const verdict = bytes > ceiling ? `OVER its ceiling of ${kilobytes(ceiling)}` : bytes > goal ? 'MISSED' : 'met';
  return kilobytes(bytes) + (goal ? ` (goal ${kilobytes(goal)}: ${verdict})` : '');
}

const report = (name, text) => console.log(name.padEnd(30) + text);
try {
  for (const [name, script] of Object.entries(PAGES)) {
    const { first, all, files } = await measure(script);
    const parts =
      files > 1 ? ` in ${files} files, of which ${judge(first, BUDGETS[name]?.first)} before first paint` : '';
    report(name, judge(all, BUDGETS[name]?.all) + parts);
  }
  const [both, alone] = [
    await measure(keeping('mount') + keeping('fromImage', 'evenlight/image')),
    await measure(keeping('mount')),
  ];
  report('fromImage, beyond mount', judge(both.all - alone.all, { goal: 6000, ceiling: 7000 }));
  report('even-light.min.js', judge(gzipSync(readFileSync(join(ROOT, 'dist/even-light.min.js'))).length));
} finally {
  await browser.close();
  server.close();
}
