import { describe, expect, it } from 'vitest';
import { blend, renderPixels } from 'evenlight';
import { crop } from '../support/crop.js';
import { expectOnScreen, IS_WEBKIT, screenshot, useBrowser } from '../support/page.js';
import { flatten, largestGap, pixelAt } from '../support/pixels.js';

const open = useBrowser();
const PLAIN = { type: 'linear', angle: 120, stops: ['#833ab4', '#fd1d1d', '#fcb045'] };
const CSS = 'linear-gradient(120deg, #833ab4, #fd1d1d, #fcb045)';
const FOLDS = { warp: 'folds', flow: 0.4 };
const IDLE = { draws: 0, frameRequests: 0 };

const mountIn = (page, ...args) => page.evaluate((...args) => (window.mounted = mount(box(), ...args)).ready, ...args);

it('flows, and morphs to another look', async () => {
  const page = await open();
  await mountIn(page, CSS, FOLDS);
  expect((await page.evaluate(() => activity())).draws).toBeGreaterThan(2);
  const marble = { ...PLAIN, warp: 'marble' };
  await page.evaluate((next) => {
    mounted.speed = 0;
    mounted.seek(3);
    void mounted.set(next, { duration: 1e9, easing: 'linear(0.5, 0.5)' });
  }, marble);
  await expectOnScreen(page, blend(PLAIN, marble, 0.5), { ...FOLDS, time: 3, tolerance: 3 });
});

it.skipIf(IS_WEBKIT)('holds a still under reduced motion', async () => {
  const page = await open({ media: { 'prefers-reduced-motion': 'reduce' } });
  await mountIn(page, CSS, FOLDS);
  expect(await page.evaluate(() => activity())).toEqual(IDLE);
  await expectOnScreen(page, CSS, { ...FOLDS, tolerance: 2 });
});

it('is a still of the look with no WebGL', async () => {
  const page = await open();
  await page.evaluate(() => removeWebGl());
  await mountIn(page, CSS, FOLDS);
  expect(await page.evaluate(() => mounted.backend)).toBe('cpu');
  await expectOnScreen(page, CSS, { ...FOLDS, atOnce: true });
});

it('eases in from the plain gradient that the page was showing', async () => {
  const page = await open();
  await page.evaluate((css) => {
    // Holds back the GPU, so that the first picture can be looked at.
    device.isStalled = true;
    window.mounted = mount(box(`width:120px;height:60px;background:${css}`), 'auto', { warp: 'folds' });
  }, CSS);
  await expectOnScreen(page, CSS, { dither: false, tolerance: 3, atOnce: true });
  const pictures = await page.evaluate(() => ((device.isStalled = false), mounted.ready.then(() => spies.draws)));
  expect(pictures).toBeGreaterThan(10);
  await expectOnScreen(page, CSS, { warp: 'folds', tolerance: 2, atOnce: true });
});

it('is given by the element’s attributes', async () => {
  const page = await open();
  await page.evaluate((css) => {
    document.body.innerHTML = `<even-light gradient="${css}" smooth warp="waves" warp-amount="0.8" warp-scale="0.7" scatter="0.1" flow="0.5" seed="7" loop="9" paused style="width:120px;height:60px"></even-light>`;
    return loadElement().then(() => document.body.firstChild.seek(2));
  }, CSS);
  const look = {
    smooth: true,
    warp: 'waves',
    warpAmount: 0.8,
    warpScale: 0.7,
    scatter: 0.1,
    flow: 0.5,
    seed: 7,
    loop: 9,
  };
  await expectOnScreen(page, CSS, { ...look, time: 2, tolerance: 2 });
});

describe('a glow', () => {
  const AURORA = { glow: 'aurora', flow: 0.4 };

  it('never shows the whole gradient before its first picture, and then flows', async () => {
    const page = await open();
    await page.evaluate(
      (...args) => ((device.isStalled = true), (window.mounted = mount(box(), ...args)), nextFrames()),
      CSS,
      AURORA,
    );
    const first = await screenshot(page);
    expect(Math.min(...pixelAt(first, 60, 58))).toBeGreaterThan(240);
    expect(Math.min(...pixelAt(first, 60, 22))).toBeLessThan(140);
    expect((await page.evaluate(() => ((device.isStalled = false), activity()))).draws).toBeGreaterThan(2);
    await page.evaluate(() => (mounted.pause(), mounted.seek(5)));
    await expectOnScreen(page, CSS, { ...AURORA, time: 5, tolerance: 2 });
  });

  it('is a still with no WebGL', async () => {
    const page = await open();
    await page.evaluate(() => removeWebGl());
    await mountIn(page, CSS, AURORA);
    await expectOnScreen(page, CSS, { ...AURORA, tolerance: 2 });
  });

  it('is compiled only where there is one', async () => {
    const page = await open();
    await mountIn(page, CSS, FOLDS);
    const isCompiled = () => page.evaluate(() => spies.sources.some((source) => source.includes('curtain')));
    expect(await isCompiled()).toBe(false);
    await mountIn(page, CSS, AURORA);
    expect(await isCompiled()).toBe(true);
  });
});

it('gives an edge the corners of its element as they change, unless it has a radius of its own', async () => {
  const page = await open();
  const expectRadius = async (glowRadius) => {
    await page.evaluate(() => settle());
    const shown = await screenshot(page);
    const expected = flatten(renderPixels(PLAIN, { glow: 'edge', glowRadius, width: 120, height: 60 }));
    // The element clips its corners too, so the outermost pixels there are fainter.
    const gaps = crop(shown, { width: 120, height: 60 }).data.filter(
      (level, at) => Math.abs(level - expected.data[at]) > 2,
    );
    expect(gaps.length).toBeLessThan(3 * 2.2 * Math.PI * glowRadius + 1);
    expect(largestGap(pixelAt(shown, 12, 12), pixelAt(expected, 12, 12))).toBeLessThanOrEqual(2);
  };
  await page.evaluate(
    (gradient) => (window.mounted = mount((window.host = box()), gradient, { glow: 'edge' })).ready,
    PLAIN,
  );
  await expectRadius(0);
  await page.evaluate(() => void (host.style.borderRadius = 'calc(10% + 8px) / 20px'));
  await expectRadius(20);
  await page.evaluate(() => void (host.style.borderRadius = 'calc(infinity * 1px)'));
  await expectRadius(30);
  await page.evaluate(() => ((host.style.borderRadius = ''), mounted.update({ glowRadius: 25 })));
  await expectOnScreen(page, PLAIN, { glow: 'edge', glowRadius: 25, tolerance: 2 });
});
