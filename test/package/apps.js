// npm run test:apps [-- vue]: builds small apps from the packed tarball, outside the checkout, and loads them.
// Each is the scaffold in ./apps and the files of its recipe in the docs, to the letter. It needs the npm registry.
import assert from 'node:assert/strict';
import { execSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { PNG } from 'pngjs';
import { writeRegistry } from '../../scripts/registry.js';
import { launch } from '../support/browser.js';
import { APP_RECIPES, examplesIn } from '../support/examples.js';
import { largestGap, pixelAt } from '../support/pixels.js';
import { ROOT, serve } from '../support/server.js';

/** How many gradients each site shows, one under the other, and whether its server renders them. */
const SITES = { next: [3, true], vue: [1, false], sveltekit: [2, true], compiled: [3, false] };
const HEIGHT = 200;

function run(cwd, command) {
  try {
    execSync(command, {
      cwd,
      env: { ...process.env, NEXT_TELEMETRY_DISABLED: '1' },
      stdio: 'pipe',
    });
  } catch ({ stdout, stderr }) {
    assert.fail(`${command} failed in ${cwd}\n${stdout}\n${stderr}`);
  }
}

/** The files that an app gets from the command, by their formats. */
const COMPILED = {
  compiled: { js: 'src/plain.ts', react: 'src/hero.tsx', html: 'snippet.html' },
  next: { react: 'app/compiled/hero.tsx' },
};

async function addCompiled(name, folder) {
  const command = "npx evenlight compile 'linear-gradient(90deg, #3d2bd9, #ff4f8b, #ffc65c)' --warp folds --flow 0.4";
  for (const [format, file] of Object.entries(COMPILED[name] ?? {}))
    run(folder, `${command} --format ${format} -o ${file}`);
  if (name !== 'compiled') return;
  const [page, snippet] = ['index.html', 'snippet.html'].map((file) => readFileSync(join(folder, file), 'utf8'));
  writeFileSync(
    join(folder, 'index.html'),
    page.replace('<!-- snippet -->', () => snippet),
  );
  await writeRegistry(folder);
}

function create(name, folder, tarball) {
  cpSync(join(ROOT, 'test/package/apps', name), folder, { recursive: true });
  const [page, ...headings] = APP_RECIPES[name] ?? ['README.md'];
  for (const { file, code } of examplesIn(page).filter(({ heading }) => headings.includes(heading))) {
    mkdirSync(dirname(join(folder, file)), { recursive: true });
    writeFileSync(join(folder, file), code);
  }
  run(folder, `npm install --prefer-offline --no-audit --no-fund "${tarball}"`);
}

async function expectGradients(page, count, when) {
  const picture = PNG.sync.read(Buffer.from(await page.screenshot()));
  for (let index = 0; index < count; index++) {
    const colors = [0.02, 0.35, 0.65, 0.98].map((share) => pixelAt(picture, share * 400, (index + 0.6) * HEIGHT));
    assert.ok(
      colors.every((color) => Math.min(...color) < 230),
      `Gradient ${index + 1} is blank ${when}`,
    );
    assert.ok(
      colors.some((color) => largestGap(color, colors[0]) > 30),
      `Gradient ${index + 1} is flat ${when}`,
    );
  }
}

function countCanvases() {
  const canvases = [...document.querySelectorAll('*')].map((element) =>
    element.style.backgroundImage === 'none' && element.localName === 'canvas'
      ? element
      : element.shadowRoot?.querySelector('canvas'),
  );
  // A stand-in from the CPU is smaller.
  return canvases.filter((canvas) => canvas?.width > 40).length;
}

async function visit(browser, url, [count, isServerRendered]) {
  const page = await browser.newPage();
  await page.setViewport({ width: 400, height: 3 * HEIGHT });
  const problems = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => /error|warn/.test(message.type()) && problems.push(message.text()));
  if (isServerRendered) {
    await page.setJavaScriptEnabled(false);
    await page.goto(url);
    await expectGradients(page, count, 'with scripts off');
    await page.setJavaScriptEnabled(true);
  }
  // Scripts come late, so that the page is painted before them and a shift would count.
  let onPainted;
  const painted = new Promise((resolve) => (onPainted = resolve));
  await page.exposeFunction('onPainted', onPainted);
  await page.setRequestInterception(true);
  page.on('request', async (request) => {
    if (isServerRendered && request.resourceType() === 'script') await painted;
    await request.continue();
  });
  await page.evaluateOnNewDocument(() => {
    new PerformanceObserver(() => window.onPainted()).observe({ type: 'paint', buffered: true });
    window.shift = 0;
    const add = (list) => list.getEntries().forEach(({ value }) => (window.shift += value));
    new PerformanceObserver(add).observe({ type: 'layout-shift', buffered: true });
  });
  await page.goto(url);
  await page.waitForFunction(`(${countCanvases})() === ${count}`);
  await expectGradients(page, count, 'once it has loaded');
  assert.deepEqual(problems, []);
  if (isServerRendered) assert.equal(await page.evaluate(() => window.shift), 0);
  await page.close();
}

const scratch = mkdtempSync(join(tmpdir(), 'evenlight-apps-'));
const browser = await launch();
try {
  run(ROOT, `npm pack --pack-destination "${scratch}"`);
  const tarball = join(scratch, readdirSync(scratch)[0]);
  for (const name of process.argv[2] ? process.argv.slice(2) : [...Object.keys(APP_RECIPES), 'compiled']) {
    const folder = join(scratch, name);
    create(name, folder, tarball);
    await addCompiled(name, folder);
    if (SITES[name]) run(folder, 'npm run build');
    run(folder, 'npm run check');
    if (!SITES[name]) {
      assert.equal(PNG.sync.read(readFileSync(join(folder, 'hero.png'))).width, 1200);
      console.log('Jest, and Vitest with jsdom and with happy-dom, pass with no stubs. Node writes a PNG.');
      continue;
    }
    const server = await serve({ '/': join(folder, 'site') });
    try {
      await visit(browser, server.url, SITES[name]);
      if (name === 'next') await visit(browser, `${server.url}/compiled.html`, [1, true]);
    } finally {
      server.close();
    }
    console.log(`${name}: it builds, type-checks and shows its gradients, with nothing in the console.`);
  }
} finally {
  await browser.close();
  rmSync(scratch, { recursive: true });
}
