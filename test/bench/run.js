// npm run bench [-- --driver llvmpipe] [--only pages,tasks] [--rows linear,mesh4] [--rounds 61]
import { readFileSync, writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { build } from 'vite';
import { checkDriver } from '../support/browser.js';
import { buildLibrary, bundle, OUTPUT, ROOT, serve } from '../support/server.js';
import { browserFor } from './browser.js';
import { measureCycles } from './cycles.js';
import { measureDevices } from './devices.js';
import { FRAME_SECTIONS, measureFrames } from './frames.js';
import { measureImages } from './images.js';
import { measureMainThread } from './main-thread.js';
import { measurePages } from './pages.js';
import { measureLighthouse, measureTasks } from './start.js';

/** The sections that each driver runs. `no-gpu` is SwiftShader with the page composited in software. */
const SECTIONS = {
  'no-gpu': ['pages', 'tasks', 'lighthouse', 'mainThread', 'cycles', 'copies', 'crowds', 'images'],
  llvmpipe: ['pages', 'tasks', 'screens', ...FRAME_SECTIONS],
  swiftshader: FRAME_SECTIONS,
};

const text = { type: 'string' };
const { values: args } = parseArgs({
  options: { driver: text, only: text, rows: text, rounds: { ...text, default: '61' } },
});

await buildLibrary();
await bundle(
  ['frames', 'pages', 'devices', 'main-thread', 'cycles'].map((name) => join(ROOT, `test/bench/in-page/${name}.js`)),
  join(OUTPUT, 'bench'),
);
await build({
  configFile: false,
  root: join(ROOT, 'test/bench/site'),
  base: './',
  logLevel: 'error',
  build: { outDir: join(OUTPUT, 'site'), emptyOutDir: true },
});
const { compile } = await import('evenlight/compile');
for (const [name, ...args] of [
  ['mesh', { type: 'mesh', points: ['#5b3df5', '#ff4f8b', '#ffc65c'], flow: 0.5 }, {}],
  ['folds', 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)', { warp: 'folds', flow: 0.4 }],
]) {
  const { code } = compile(args[0], { ...args[1], format: 'html' });
  const page = readFileSync(join(ROOT, 'test/bench/site/index.html'), 'utf8').replace(/<script.*/, '');
  writeFileSync(
    join(OUTPUT, `site/compiled-${name}.html`),
    page.replace('</body>', () => `<div style="position:fixed;inset:0;z-index:-1">${code}</div></body>`),
  );
}
const server = await serve({ '/bench/': join(OUTPUT, 'bench'), '/site/': join(OUTPUT, 'site') });
// Or Mesa would keep compiled shaders from one browser to the next.
process.env.MESA_SHADER_CACHE_DISABLE = 'true';

console.log(`Software GL on ${cpus().length} cores of ${cpus()[0].model}. Only the estimates are of real GPUs.`);
for (const driver of args.driver ? [args.driver] : Object.keys(SECTIONS)) {
  const wants = (section) => SECTIONS[driver].includes(section) && (args.only?.split(',').includes(section) ?? true);
  if (!SECTIONS[driver].some(wants)) continue;
  const inBrowser = browserFor(driver, server.url);
  const choice = { wants, rounds: Number(args.rounds), rows: args.rows?.split(',') };
  try {
    console.log(
      await inBrowser(
        {},
        async (page) => `\n${driver}, ${await page.browser().version()}, ${await checkDriver(page, driver)}`,
      ),
    );
    if (wants('pages')) await measurePages(inBrowser, choice);
    if (wants('tasks')) await measureTasks(inBrowser);
    if (wants('lighthouse')) await measureLighthouse(inBrowser);
    if (wants('mainThread')) await measureMainThread(inBrowser, choice);
    if (wants('cycles')) await measureCycles(inBrowser, choice);
    await measureDevices(inBrowser, choice);
    if (wants('images')) await measureImages();
    await measureFrames(inBrowser, choice);
  } catch (error) {
    console.error(`\n${driver}: ${error.message}`);
    process.exitCode = 1;
  }
}
server.close();
