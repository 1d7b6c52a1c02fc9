// Drives the demo.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { PAGE_COLORS } from '../../demo/src/model/ground.ts';
import { allLayouts } from '../../dist/features/all.js';
import { paintRow } from '../../dist/reference/paint.js';
import { compile } from '../../dist/resolve/compile.js';
import { viewOf } from '../../dist/resolve/plan.js';
import { resolve } from '../../dist/resolve/resolve.js';
import { finishOf } from '../../dist/validate/contrast.js';
import { checkGradient } from '../../dist/validate/gradient.js';
import { checkOptions, contextOf } from '../../dist/validate/options.js';
import { crop } from '../support/crop.js';
import { savePicture, screenshot, useBrowser } from '../support/page.js';
import { flatten, hexToLevels, largestGap } from '../support/pixels.js';

export const DESKTOP = { width: 1440, height: 900 };
export const PHONE = { width: 390, height: 844 };
export const SMALL = { width: 800, height: 380 };
/** The whole panel fits, with room for handles beside it. */
export const TALL = { width: 800, height: 700 };
export const REDUCED_MOTION = { 'prefers-reduced-motion': 'reduce' };
export const GRADIENT = 'linear-gradient(90deg, red, lime 60%, blue)';
const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');

export const linkTo = (gradient, rest) => `#${new URLSearchParams({ v: 1, gradient, ...rest })}`;

/** Starts a browser for the file. */
export function useStudio() {
  const open = useBrowser();
  const openDemo = (fragment = '', size = SMALL, media) =>
    open({ path: `/output/a/demo/${fragment}`, harness: false, media, ...size });
  return { open, openDemo };
}

export const read = (page, selector, key = 'value') => page.$eval(selector, (element, key) => element[key], key);
export const press = (page, text) => page.locator(`::-p-xpath(//button[.="${text}"] | //summary[.="${text}"])`).click();

export async function paste(page, text) {
  await page.$eval('#source', (box) => (box.focus(), box.select()));
  await page.keyboard.sendCharacter(text);
}

export async function drag(page, label, x, y) {
  const from = await (await page.$(`[aria-label^="${label}"]`)).boundingBox();
  await page.mouse.move(from.x + from.width / 2, from.y + from.height / 2);
  await page.mouse.down();
  await page.mouse.move(x, y, { steps: 3 });
  await page.mouse.up();
}

/** The reference takes a second or more for the whole page, so this leaves all but some rows clear. */
function paintRows(gradient, options, { width, height }, rows) {
  const settings = checkOptions(options);
  const view = viewOf(width, height);
  const scene = resolve(checkGradient(gradient, contextOf(settings)), { box: view.box, time: 0, output: 'srgb' });
  const frame = compile(scene, view, finishOf(settings), allLayouts());
  frame.update(0);
  const data = new Uint8ClampedArray(4 * width * height);
  for (const row of rows) paintRow(frame, row, data);
  return { width, height, data };
}

/** Compares rows of a strip along the right side, clear of the panel and the handles. */
export async function expectPicture(page, gradient, options, behind = 'dark') {
  const size = page.viewport();
  const rows = Array.from({ length: 19 }, (_, index) => Math.floor(size.height / 19) * index + 5);
  const strip = (picture) => rows.flatMap((y) => [...crop(picture, { x: 740, y, width: 60, height: 1 }).data]);
  const expected = flatten(
    { data: Uint8ClampedArray.from(strip(paintRows(gradient, options, size, rows))) },
    hexToLevels(PAGE_COLORS[behind]),
  ).data;
  let shown;
  try {
    await expect.poll(async () => largestGap(strip((shown = await screenshot(page))), expected)).toBeLessThanOrEqual(2);
  } catch (error) {
    if (shown) savePicture('actual', PNG.sync.write(shown));
    throw error;
  }
}

/** Clicks a link to another page. `waitForNavigation` would also end when the studio writes its own address. */
export const follow = (page, selector) =>
  Promise.all([new Promise((resolve) => page.once('load', resolve)), page.click(selector)]);

/** Opens a link in the page that is open, as the address bar does. */
export const followLink = (page, fragment) =>
  page.evaluate((hash) => {
    // The studio writes the address late, so it may hold this very link, and then there would be no event.
    history.replaceState(null, '', '#');
    location.hash = hash;
    return new Promise((resolve) => addEventListener('hashchange', () => resolve(), { once: true }));
  }, fragment);

/** As a person would with a slider, a list or a field. */
export const enter = (page, selector, value) =>
  page.$eval(
    selector,
    (control, value) =>
      void Object.assign(control, { [control.type === 'checkbox' ? 'checked' : 'value']: value }).dispatchEvent(
        new Event('input'),
      ),
    value,
  );

export async function axeViolations(page) {
  await page.evaluate(AXE);
  return page.evaluate(async () => (await axe.run()).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`));
}

/** Keeps each download as `window.saved`: its name and its data URL. */
export const catchDownloads = (page) =>
  page.evaluate(() => {
    HTMLAnchorElement.prototype.click = async function () {
      const reader = new FileReader();
      reader.onload = () => (window.saved = [this.download, reader.result]);
      reader.readAsDataURL(await (await fetch(this.href)).blob());
    };
  });
