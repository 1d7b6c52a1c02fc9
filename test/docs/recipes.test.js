// Runs the recipes that have a picture. The pictures go to test/output/recipes, from where they are copied to docs/.
import { execSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { renderPixels } from 'evenlight';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { leastRatio } from '../support/contrast.js';
import { crop } from '../support/crop.js';
import { examplesIn, PICTURED_RECIPES } from '../support/examples.js';
import { emulateMedia, screenshot, useBrowser } from '../support/page.js';
import { largestGap, pixelAt } from '../support/pixels.js';
import { OUTPUT, ROOT } from '../support/server.js';
import { runSnippet } from '../support/snippets.js';

const open = useBrowser();
const STILL = { 'prefers-reduced-motion': 'reduce' };
const SIZE = { width: 320, height: 200 };
const FONT = '<style>body { font-family: sans-serif }</style>';
const GAP = 8;

const blocksOf = (name) =>
  examplesIn('docs/recipes.md')
    .filter(({ heading }) => heading === PICTURED_RECIPES[name])
    .map(({ code }) => code);
const run = (language, code, markup = '', settings) => runSnippet(open, language, code, STILL, FONT + markup, settings);
/** React renders the markup itself. */
const stylesOf = (markup) => /<style>[^]*<\/style>/.exec(markup)[0];

function saveSideBySide(name, pictures) {
  const [{ width, height }] = pictures;
  const sheet = new PNG({ width: pictures.length * (width + GAP) - GAP, height });
  pictures.forEach((picture, index) => PNG.bitblt(picture, sheet, 0, 0, width, height, index * (width + GAP), 0));
  mkdirSync(join(OUTPUT, 'recipes'), { recursive: true });
  writeFileSync(join(OUTPUT, 'recipes', `recipe-${name}.png`), PNG.sync.write(sheet));
}

/** Waits until a part of the page is as the reference paints it, and gives the screenshot. */
async function untilShown(page, gradient, options, part = SIZE, tolerance = 3) {
  const expected = crop(renderPixels(gradient, { ...SIZE, ...options }), part).data;
  let shown;
  await expect
    .poll(async () => largestGap(crop((shown = await screenshot(page)), part).data, expected))
    .toBeLessThanOrEqual(tolerance);
  return shown;
}

describe('a hero with two themes', () => {
  const [markup, mounted, react, commands, compiled] = blocksOf('themes');
  const [light, dark] = markup.match(/linear-gradient\(.*\)/g);
  const ABOVE_TEXT = { width: 320, height: 60 };
  function compileFiles() {
    const parts = commands
      .trim()
      .split('\n')
      .map((command) => command.split(' -o '));
    const print = (command) =>
      execSync(command.replace('npx evenlight', 'node dist/cli.js'), { cwd: ROOT, stdio: 'pipe' });
    return Object.fromEntries(parts.map(([command, file]) => [file, print(command)]));
  }

  it.each([
    ['mounted', () => run('js', mounted, markup)],
    ['in React', () => run('jsx', react, stylesOf(markup))],
    ['compiled', () => run('js', compiled, markup, { files: compileFiles() })],
  ])('follows the colour scheme, %s', async (way, start) => {
    const page = await start();
    const pictures = [await untilShown(page, light, { warp: 'folds', textColor: '#111' }, ABOVE_TEXT)];
    await emulateMedia(page, { ...STILL, 'prefers-color-scheme': 'dark' });
    pictures.push(await untilShown(page, dark, { warp: 'folds', textColor: '#fff' }, ABOVE_TEXT));
    if (way === 'mounted') saveSideBySide('themes', pictures);
  });
});

it('toning and a scrim both hold the ratio, and the scrim keeps the far colours', async () => {
  const [markup] = blocksOf('text');
  const page = await run('html', markup, '', { width: 800, height: 220 });
  await page.$$eval('even-light', (all) => Promise.all(all.map((each) => each.ready)).then(() => {}));
  const plain = renderPixels(/linear-gradient\(.*?\)/.exec(markup)[0], { width: 400, height: 220, warp: 'waves' });
  const [far, farOnPage] = [380, 780].map((x) => ({ x, width: 20, height: 220 }));
  await expect
    .poll(async () => largestGap(crop(await screenshot(page), farOnPage).data, crop(plain, far).data))
    .toBeLessThanOrEqual(2);
  saveSideBySide('text', [await screenshot(page)]);
  const boxes = await page.$$eval('h1', (all) =>
    all.map((each) => ((each.style.opacity = 0), each.getBoundingClientRect().toJSON())),
  );
  const bare = await screenshot(page);
  for (const box of boxes) {
    const area = Object.fromEntries(Object.entries(box).map(([side, value]) => [side, Math.round(value)]));
    expect(leastRatio(crop(bare, area), [255, 255, 255])).toBeGreaterThanOrEqual(4.5);
  }
});

describe('a card', () => {
  const [markup, plain, react] = blocksOf('card');

  it.each([
    ['js', plain, markup],
    ['jsx', react, stylesOf(markup)],
  ])('lights under the pointer and the focus, and goes dark again, in %s', async (language, code, around) => {
    const page = await run(language, code, around);
    await page.waitForSelector('.card[style]');
    const light = async () => largestGap(pixelAt(await screenshot(page), 160, 32), [0xf1, 0xf3, 0xf9, 255]);
    await expect.poll(light).toBeLessThanOrEqual(1);
    const atRest = await screenshot(page);
    await page.mouse.move(250, 100);
    const [gradient] = /conic-gradient\(.*#f1f3f9/.exec(code);
    const { height } = await (await page.$('.card')).boundingBox();
    const options = { width: 256, height: Math.round(height), glow: 'border', glowAmount: 0.8, glowRadius: 20 };
    const top = { x: 20, width: 216, height: 20 };
    const expected = crop(renderPixels(gradient, options), top).data;
    await expect
      .poll(async () => largestGap(crop(await screenshot(page), { ...top, x: 52, y: 32 }).data, expected))
      .toBeLessThanOrEqual(3);
    if (language === 'js') saveSideBySide('card', [atRest, await screenshot(page)]);
    await page.mouse.move(5, 5);
    await expect.poll(light).toBeLessThanOrEqual(1);
    await page.focus('a');
    await expect.poll(light).toBeGreaterThan(40);
    await page.$eval('a', (link) => link.blur());
    await expect.poll(light).toBeLessThanOrEqual(1);
  });
});

it('a scroll blends the gradient, and its middle stays vivid', async () => {
  const [code] = blocksOf('scroll');
  const [from, to] = code.match(/linear-gradient\(.*\)/g);
  const page = await run('js', code, '<style>html { scrollbar-width: none }</style><div style="height: 600px"></div>');
  const pictures = [];
  for (const amount of [0, 0.5, 1]) {
    await page.evaluate((top) => scrollTo(0, top), 400 * amount);
    pictures.push(
      await untilShown(page, { type: 'blend', from, to, amount, interpolation: 'oklch' }, { warp: 'folds' }),
    );
  }
  saveSideBySide('scroll', pictures);
  for (const x of [10, 160, 310]) {
    const color = pixelAt(pictures[1], x, 100).slice(0, 3);
    expect(Math.max(...color) - Math.min(...color)).toBeGreaterThan(80);
  }
});

it('a mask shows the gradient inside the logo, and the page outside it', async () => {
  const [markup] = blocksOf('logo');
  const star = '<path d="M50 4 63 35 97 38 71 60 79 94 50 76 21 94 29 60 3 38 37 35Z"/>';
  const files = { 'logo.svg': `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 100 100">${star}</svg>` };
  const page = await run('html', markup, '', { files });
  const inside = { x: 75, y: 80, width: 50, height: 50 };
  const expected = crop(
    renderPixels(/linear-gradient\(.*?\)/.exec(markup)[0], { width: 200, height: 200, warp: 'marble' }),
    inside,
  ).data;
  await expect
    .poll(async () => largestGap(crop(await screenshot(page), { ...inside, x: 135 }).data, expected))
    .toBeLessThanOrEqual(2);
  const shown = await screenshot(page);
  expect(pixelAt(shown, 70, 10)).toEqual([255, 255, 255, 255]);
  saveSideBySide('logo', [shown]);
});

it('a frame’s CSS from Figma is read as the browser reads it', async () => {
  const [code] = blocksOf('figma');
  const [background] = /background:[^;]*/.exec(code);
  const twin = await untilShown(await run('css', background), background, { interpolation: 'css' });
  saveSideBySide('figma', [
    twin,
    await untilShown(await run('js', code), background, { interpolation: 'css', warp: 'waves' }),
  ]);
});

it('a grid from SwiftUI has its moved point’s colour at that point', async () => {
  const page = await run('js', blocksOf('swiftui')[0]);
  await expect
    .poll(async () => {
      const shown = await screenshot(page);
      return largestGap(
        [...pixelAt(shown, 224, 70), ...pixelAt(shown, 0, 0)],
        [255, 255, 255, 255, 0x58, 0x56, 0xd6, 255],
      );
    })
    .toBeLessThanOrEqual(2);
  saveSideBySide('swiftui', [await screenshot(page)]);
});

it('the orb’s states differ when still, and any level is taken', async () => {
  const [code] = blocksOf('orb');
  const size = { width: 200, height: 200 };
  const page = await run('js', `${code} Object.assign(window, { STATES, gradient, setState, setLevel });`, '', size);
  const { STATES, gradient } = await (
    await page.waitForFunction(() => window.STATES && { STATES: window.STATES, gradient: window.gradient })
  ).jsonValue();
  const pictures = [];
  for (const [name, state] of Object.entries(STATES)) {
    await page.evaluate((name) => window.setState(name), name);
    pictures.push(await untilShown(page, gradient, { ...size, glow: 'orb', ...state }, size));
  }
  saveSideBySide('orb', pictures);
  pictures.forEach((picture, index) => {
    for (const other of pictures.slice(0, index)) expect(largestGap(picture.data, other.data)).toBeGreaterThan(80);
  });
  await page.evaluate(() => Promise.all([NaN, -1, 7].map(window.setLevel)));
  await untilShown(page, gradient, { ...size, glow: 'orb', ...STATES.speaking, glowAmount: 1 }, size);
});
