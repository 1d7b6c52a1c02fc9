// Runs the examples of the README and the manual. Those that name a file are built by `npm run test:apps`.
import { expect, it } from 'vitest';
import manifest from '../../package.json';
import { leastRatio } from '../support/contrast.js';
import { APP_RECIPES, DOC_PAGES, examplesIn, PICTURED_RECIPES } from '../support/examples.js';
import { expectOnScreen, screenshot, useBrowser } from '../support/page.js';
import { largestGap, pixelAt } from '../support/pixels.js';
import { runSnippet } from '../support/snippets.js';

const open = useBrowser();
const examples = DOC_PAGES.flatMap(examplesIn);
/** Those with a test of their own, below. */
const RECIPES = ["A player's background", 'A pause button', 'Nothing before first paint'];
/** Parts of a larger app, which are not run. */
const FRAGMENTS = ['Angular', 'Astro'];
const [player, pause, lazy] = RECIPES.map((recipe) => examples.find(({ heading }) => heading === recipe).code);
const inPage = examples.filter(
  ({ language, file, heading }) =>
    language !== 'sh' && !file && ![...RECIPES, ...Object.values(PICTURED_RECIPES), ...FRAGMENTS].includes(heading),
);
const STILL = { 'prefers-reduced-motion': 'reduce' };
const SCREEN = { width: 320, height: 200, tolerance: 2 };

it('every example that names a file is part of an app', () => {
  const recipes = Object.values(APP_RECIPES);
  const isBuilt = ({ page, heading }) =>
    recipes.some(([other, ...headings]) => other === page && headings.includes(heading));
  expect(examples.filter((example) => example.file && !isBuilt(example))).toEqual([]);
});

it('every command names a script that exists', () => {
  const scripts = examples.flatMap(({ code }) => [...code.matchAll(/npm run ([\w:]+)/g)].map(([, script]) => script));
  expect(Object.keys(manifest.scripts)).toEqual(expect.arrayContaining(scripts));
});

it.each(inPage)(
  'the $language example under "$heading" in $page is painted by WebGL, and moves if it should',
  async ({ language, code }) => {
    const page = await runSnippet(open, language, code);
    const widest = () =>
      Math.max(
        0,
        ...[...document.querySelectorAll('*')].map(
          (each) => (each.shadowRoot ?? each).querySelector('canvas')?.width ?? 0,
        ),
      );
    // A stand-in from the CPU is narrower.
    await expect.poll(() => page.evaluate(widest)).toBeGreaterThan(30);
    const first = await screenshot(page);
    expect(
      largestGap(
        first.data,
        first.data.map(() => 255),
      ),
    ).toBeGreaterThan(100);
    if (/flow|cycle/.test(code))
      await expect.poll(async () => largestGap((await screenshot(page)).data, first.data)).toBeGreaterThan(20);
    else await expectOnScreen(page, /\w+-gradient\([^)]*\)/.exec(code)[0], { width: 320, height: 200 });
  },
);

it('the README’s first example shows its gradient and its look', async () => {
  const [{ language, code }] = inPage;
  const page = await runSnippet(open, language, code, STILL);
  await expectOnScreen(page, /\w+-gradient\([^)]*\)/.exec(code)[0], {
    width: 320,
    height: 200,
    warp: 'folds',
    tolerance: 2,
  });
});

it('the player shows its cover, and white text can be read on it', async () => {
  const page = await runSnippet(open, 'js', player, STILL);
  await expect.poll(async () => pixelAt(await screenshot(page), 9, 99)[0]).toBeGreaterThan(180);
  expect(leastRatio(await screenshot(page), [255, 255, 255])).toBeGreaterThanOrEqual(4.5);
});

it('a pause button holds a gradient of another copy of the library', async () => {
  const markup = `<script src="even-light.min.js"></script><even-light gradient="linear-gradient(red, blue)" warp="waves" flow="1" style="height:150px"></even-light><input id="pause" type="checkbox">`;
  const page = await runSnippet(open, 'js', pause, undefined, markup);
  let last = await screenshot(page);
  const change = async () => largestGap(last.data, (last = await screenshot(page)).data);
  await page.click('#pause');
  await expect.poll(change).toBe(0);
  await page.$eval('#pause', (box) => box.click());
  await change();
  await expect.poll(change).toBeGreaterThan(1);
});

it('a late import bends the page’s own gradient', async () => {
  const gradient = 'linear-gradient(120deg, red, gold)';
  const page = await runSnippet(
    open,
    'js',
    lazy,
    STILL,
    `<div class="hero" style="height:100vh;background:${gradient}"></div>`,
  );
  await expectOnScreen(page, gradient, { ...SCREEN, warp: 'folds' });
});
