// Installs the package outside the checkout, from a tarball and from git, and uses it as an app would.
// It needs the npm registry, and takes what is committed.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { build, createServer } from 'vite';
import { launch } from '../support/browser.js';
import { examplesIn } from '../support/examples.js';
import { largestGap, pixelAt } from '../support/pixels.js';
import { OUTPUT, ROOT, serve } from '../support/server.js';

const README = examplesIn('README.md');
/** The first is run in a clone, and the second in an app beside it. */
const [PACK, INSTALL] = README.find(({ language }) => language === 'sh').code.split('\n');

const APP = {
  'readme.html': `<!doctype html><body><script type="module">${README.find(({ language }) => language === 'js').code}</script>`,
  'package.json': '{ "type": "module", "private": true }',
  'index.html': '<!doctype html><body><script type="module" src="./main.ts"></script>',
  'main.ts': `
    import { mount, type Gradient } from 'evenlight';
    import 'evenlight/element';
    const gradient: Gradient = { type: 'linear', stops: ['red', { color: 0x00ff00, at: 1 }] };
    document.createElement('even-light').gradient = gradient;
    const mounted = mount(document.body, gradient);
    try {
      mount(document.body, 'linear-gradient(red calc(min(1px + max(2px * nope))))');
    } catch (error) {
      document.body.dataset.stack = (error as Error).stack;
    }
    mounted.ready.then(() => (document.title = mounted.backend));`,
  'fault.js': `
    import { parseGradient } from 'evenlight';
    try {
      parseGradient('linear-gradient(red calc(min(1px + max(2px * nope))))');
    } catch (error) {
      console.log(error.stack);
    }`,
  'node.js': `
    import { renderPixels } from 'evenlight';
    console.log(renderPixels('linear-gradient(red, lime)', { width: 1, height: 1, dither: false }).data.join());`,
};

const run = (cwd, command, ...args) =>
  execFileSync(command, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
const tool = (name) => join(ROOT, 'node_modules/.bin', name);

/** The files that a browser's tools would show for the page's stack trace, through the source maps that it serves. */
async function tracedFiles(page) {
  const stack = await page.evaluate(() => document.body.dataset.stack);
  const files = [...stack.matchAll(/(http:[^\s)]+):(\d+):(\d+)/g)].map(async ([, script, line, column]) => {
    const [, link] = /sourceMappingURL=(\S+)\s*$/.exec(await (await fetch(script)).text());
    const map = new SourceMap(await (await fetch(new URL(link, script))).json());
    return new URL(map.findEntry(line - 1, column - 1).originalSource, script).pathname;
  });
  return (await Promise.all(files)).join();
}

async function openApp(browser, url) {
  const page = await browser.newPage();
  await page.setViewport({ width: 101, height: 101 });
  await page.goto(url);
  await page.waitForFunction(() => document.title === 'webgl2');
  const middle = pixelAt(PNG.sync.read(Buffer.from(await page.screenshot())), 50, 50);
  assert.ok(largestGap(middle, [188, 188, 0, 255]) <= 1, `The middle pixel is ${middle}`);
  return page;
}

async function tryInstall(folder, command, browser) {
  mkdirSync(folder);
  for (const [name, text] of Object.entries(APP)) writeFileSync(join(folder, name), text);
  run(folder, 'sh', '-c', command);
  assert.equal(run(folder, process.execPath, 'node.js').trim(), '188,188,0,255');
  const trace = run(folder, process.execPath, '--enable-source-maps', 'fault.js');
  assert.match(trace, /src\/parse\/calc\.ts:\d+[^]*fault\.js:4:/);
  run(folder, tool('tsc'), '--noEmit', '--strict', '--module', 'nodenext', 'main.ts');

  // Vite reads a dependency's source maps only where it serves the dependency unbundled.
  const config = { root: folder, configFile: false, logLevel: 'error' };
  await build({ ...config, build: { sourcemap: true } });
  const built = await serve({ '/': join(folder, 'dist') });
  const dev = await createServer({ ...config, optimizeDeps: { exclude: ['evenlight'] } });
  try {
    await dev.listen();
    assert.match(await tracedFiles(await openApp(browser, built.url)), /evenlight\/dist\/parse\/calc\.js.*main\.ts$/);
    assert.match(
      await tracedFiles(await openApp(browser, dev.resolvedUrls.local[0])),
      /evenlight\/src\/parse\/calc\.ts.*main\.ts$/,
    );
    const page = await browser.newPage();
    await page.setViewport({ width: 400, height: 250 });
    await page.goto(`${dev.resolvedUrls.local[0]}readme.html`);
    // A stand-in from the CPU is narrower.
    await page.waitForFunction(() =>
      [...document.querySelectorAll('*')].some((each) => (each.shadowRoot ?? each).querySelector('canvas')?.width > 30),
    );
    await page.screenshot({ path: join(OUTPUT, 'readme-example.png') });
    await page.close();
  } finally {
    built.close();
    await dev.close();
  }
}

Object.assign(process.env, { npm_config_prefer_offline: 'true', npm_config_audit: 'false', npm_config_fund: 'false' });
const scratch = mkdtempSync(join(tmpdir(), 'evenlight-'));
const browser = await launch();
try {
  const clone = join(scratch, 'evenlight');
  mkdirSync(OUTPUT, { recursive: true });
  run(scratch, 'git', 'clone', '--quiet', ROOT, clone);
  run(clone, 'sh', '-c', PACK);
  const tarball = join(
    clone,
    readdirSync(clone).find((file) => file.endsWith('.tgz')),
  );
  console.log(run(ROOT, tool('publint'), '--strict', tarball));
  console.log(
    run(
      ROOT,
      tool('attw'),
      '--profile',
      'esm-only',
      '--exclude-entrypoints',
      'even-light.min.js',
      'types/react',
      'types/svelte',
      'types/vue',
      '--',
      tarball,
    ),
  );
  for (const [name, command] of Object.entries({ tarball: INSTALL, git: `npm install git+${pathToFileURL(ROOT)}` })) {
    await tryInstall(join(scratch, name), command, browser);
    console.log(`Installed from ${name}: it type-checks, draws in a Vite app and runs in Node.`);
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
