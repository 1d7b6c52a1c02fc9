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

/** In bytes. Each is the size that has been reached, so that none can grow unseen. */
const CEILINGS = {
  'core, mesh': { all: 25_000 },
  'core, linear and folds': { all: 35_000 },
  "mount, the README's example": { all: 84_000, first: 53_000 },
  mix: { all: 12_000 },
};

const SILK = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';
const glowing = (glow) => [`${SILK}, #05060f`, { glow }];
/** Each compiled file's gradient and options, its ceiling, and the names of Paper's like look. */
const COMPILED = {
  mesh: [{ type: 'mesh', points: ['#3d2bd9', '#ff4f8b', '#ffc65c'] }, {}, 8800, 'meshGradientFragmentShader'],
  'grid, 3x3': [
    'mesh-gradient(#3d2bd9, #ff4f8b, #ffc65c; #27c7f0, #fff, #ff4f8b; #ffc65c, #3d2bd9, #27c7f0)',
    {},
    9000,
  ],
  waves: [SILK, { warp: 'waves' }, 9500],
  marble: [SILK, { warp: 'marble' }, 9500],
  folds: [SILK, { warp: 'folds' }, 9900, 'warpFragmentShader, getShaderNoiseTexture'],
  aurora: [...glowing('aurora'), 9800],
  rays: [...glowing('rays'), 9500, 'godRaysFragmentShader, getShaderNoiseTexture'],
  blobs: [...glowing('blobs'), 9500],
  edge: [...glowing('edge'), 10_300],
  orb: [...glowing('orb'), 9600],
  border: [...glowing('border'), 10_100, 'pulsingBorderFragmentShader, getShaderNoiseTexture'],
  bayer: [SILK, { halftone: 'bayer' }, 7500, 'ditheringFragmentShader'],
  'waves and dots': [SILK, { warp: 'waves', halftone: 'dots' }, 9400],
  'folds and textColor': [SILK, { warp: 'folds', textColor: 'white' }, 10_500],
  'folds and pointer': [SILK, { warp: 'folds', pointer: 0.6 }, 11_000],
};

await buildLibrary();
const { compile } = await import('evenlight/compile');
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

function judge(bytes, ceiling = Infinity) {
  if (bytes > ceiling) process.exitCode = 1;
  return kilobytes(bytes) + (bytes > ceiling ? ` (OVER its ceiling of ${kilobytes(ceiling)})` : '');
}

const report = (name, text) => console.log(name.padEnd(30) + text);
try {
  for (const [name, [gradient, options, ceiling, likeLook]] of Object.entries(COMPILED)) {
    const { code } = compile(gradient, { flow: 0.4, ...options });
    const paper =
      likeLook &&
      (await measure(keeping(`ShaderMount, getShaderColorFromString, ${likeLook}`, '@paper-design/shaders')));
    report(
      `compiled, ${name}`,
      judge(gzipSync(code).length, ceiling) + (paper ? `, beside ${kilobytes(paper.all)} for Paper` : ''),
    );
  }
  for (const [name, script] of Object.entries(PAGES)) {
    const { first, all, files } = await measure(script);
    const parts =
      files > 1 ? ` in ${files} files, of which ${judge(first, CEILINGS[name]?.first)} before first paint` : '';
    report(name, judge(all, CEILINGS[name]?.all) + parts);
  }
  const [both, alone] = [
    await measure(keeping('mount') + keeping('fromImage', 'evenlight/image')),
    await measure(keeping('mount')),
  ];
  report('fromImage, beyond mount', judge(both.all - alone.all, 7000));
  report('even-light.min.js', judge(gzipSync(readFileSync(join(ROOT, 'dist/even-light.min.js'))).length));
} finally {
  await browser.close();
  server.close();
}
