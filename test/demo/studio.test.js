// What is taken away is what was on screen, and a control shows what is in effect.
import { PNG } from 'pngjs';
import { createServer } from 'vite';
import { describe, expect, inject, it } from 'vitest';
import { join } from 'node:path';
import { ROOT } from '../support/server.js';
import {
  axeViolations,
  catchDownloads,
  drag,
  enter,
  follow,
  GRADIENT,
  linkTo,
  paste,
  press,
  read,
  REDUCED_MOTION,
  TALL,
  useStudio,
} from './studio.js';

const { open, openDemo } = useStudio();
const openStill = (fragment, size = TALL) => openDemo(fragment, size, REDUCED_MOTION);
const noticeOf = (page) => read(page, '#notice', 'textContent');
const NARROW = { width: 360, height: 720 };

it('does not count the time in a hidden tab', async () => {
  const page = await openDemo(linkTo(GRADIENT, { warp: 'waves', flow: 0.4 }), TALL);
  await page.evaluate(async () => {
    const setState = (value) => {
      Object.defineProperty(document, 'visibilityState', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
      return new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
    };
    await setState('hidden');
    const now = performance.now.bind(performance);
    performance.now = () => now() + 1e6;
    await setState('visible');
    document.querySelector('#pause').click();
  });
  expect(Number(new URLSearchParams(await read(page, '#check-link', 'hash')).get('paused'))).toBeLessThan(1000);
});

it('keeps grain as coarse in a large PNG as on screen', async () => {
  const page = await openStill(linkTo('linear-gradient(gray)', { grain: 1 }), { width: 700, height: 360 });
  await catchDownloads(page);
  await page.$eval('#download', (button) => button.click());
  const [, url] = await (await page.waitForFunction(() => window.saved)).jsonValue();
  const { data } = PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
  const stepOver = (pixels) =>
    Array.from({ length: 600 }, (_, x) => Math.abs(data[12 * x] - data[12 * x + 4 * pixels])).reduce(
      (sum, step) => sum + step,
    ) / 600;
  expect([stepOver(2) < 1, stepOver(3) > 8]).toEqual([true, true]);
});

it('says why text is not held readable, and why all is still', async () => {
  const page = await openStill(linkTo(GRADIENT, { v: 2, glow: 'aurora', flow: 0.4, textColor: 'black' }));
  const notes = () => Promise.all(['#is-unheld', '#is-held'].map((note) => read(page, note, 'hidden')));
  expect(await notes()).toEqual([true, false]);
  await enter(page, '#clear', true);
  await enter(page, '#flow', 0);
  expect(await notes()).toEqual([false, true]);
});

it.each([
  ['scrolls the panel, and leaves the slider that it starts on', [0, -15], [true, true, false, false]],
  ['along a slider moves it', [10, 0], [true, false, true, true]],
])('a swipe %s', async (_, way, facts) => {
  const page = await open({
    path: `/output/a/demo/${linkTo(GRADIENT)}`,
    harness: false,
    media: REDUCED_MOTION,
    isOwnTab: true,
  });
  await page.setViewport({ ...NARROW, hasTouch: true, isMobile: true });
  await page.waitForSelector('#presets button');
  async function swipe(across, down) {
    await page.$eval('#pointer', (slider) => slider.scrollIntoView({ block: 'center' }));
    const { x, y, width, height } = await (await page.$('#pointer')).boundingBox();
    const [left, top, before] = [x + width / 2, y + height / 2, await read(page, '#controls', 'scrollTop')];
    await page.touchscreen.touchStart(left, top);
    for (let step = 1; step <= 6; step++) await page.touchscreen.touchMove(left + step * across, top + step * down);
    await page.touchscreen.touchEnd();
    return [
      height >= 44,
      (await read(page, '#controls', 'scrollTop')) !== before,
      Number(await read(page, '#pointer')) > 0,
      (await read(page, '#check-link', 'hash')).includes('pointer'),
    ];
  }
  expect(await swipe(...way)).toEqual(facts);
});

describe('a handle', () => {
  const labelOf = (page, start) => read(page, `[aria-label^="${start}"]`, 'ariaLabel');

  it.each([
    'radial-gradient(circle 300px at 70% 50%, gold 0, transparent 300px)',
    'linear-gradient(90deg, gold 0, transparent 40px) 0 0 / 40px 40px',
  ])('is at its true place in %s', async (gradient) => {
    const page = await openStill(linkTo(gradient));
    expect(await labelOf(page, 'Stop 2')).toBe('Stop 2, 100%');
    expect(await page.$eval('[aria-label="Colour 2"]', (picker) => picker.style.getPropertyValue('--alpha'))).toBe('0');
  });

  it('outside the box does not jump in at a touch', async () => {
    const page = await openStill(linkTo('radial-gradient(at 150% 50%, red, blue 180%)'));
    for (const start of ['Centre', 'Stop 2']) {
      const { x, y } = await (await page.$(`[aria-label^="${start}"]`)).boundingBox();
      await page.mouse.move(x + 6, y + 12);
      await page.mouse.down();
      await page.mouse.move(x + 5, y + 12);
      await page.mouse.up();
    }
    expect([await labelOf(page, 'Centre'), await labelOf(page, 'Stop 2')]).toEqual([
      'Centre, 150% across, 50% down',
      'Stop 2, 180%',
    ]);
  });

  it('on top of another can be dragged back, and is the one that minus removes', async () => {
    const page = await openStill(linkTo('linear-gradient(red, gold 60%, teal 60%, blue)'));
    const { x, y, width } = await (await page.$('#track')).boundingBox();
    await drag(page, 'Stop 3', x + 0.3 * width, y + 12);
    expect([await labelOf(page, 'Stop 2'), await labelOf(page, 'Stop 3')]).toEqual(['Stop 2, 30%', 'Stop 3, 60%']);
    await page.click('#remove');
    expect(await read(page, '#source')).not.toContain('gold');
  });

  it('moves a point of a grid that was pasted from SwiftUI', async () => {
    const page = await openStill(linkTo(GRADIENT));
    await paste(
      page,
      'MeshGradient(width: 2, height: 2, points: [[0, 0], [0.9, 0.1], [0, 1], [1, 1]], colors: [.red, .blue, .green, .white])',
    );
    await drag(page, 'Point 2', 600, 140);
    expect((await read(page, '#background', 'gradient')).points[1]).toEqual({ color: '#007aff', x: 0.75, y: 0.2 });
  });
});

describe('an image', () => {
  const pick = async (page) => (await page.$('#image')).uploadFile(join(ROOT, 'test/fixtures/images/palette.png'));
  const pointsOf = async (page) => (await read(page, '#background', 'gradient')).points;

  it('takes a new vibrance after a drag, and keeps the drag', async () => {
    const page = await openStill(linkTo(GRADIENT));
    await pick(page);
    await expect.poll(() => pointsOf(page)).toBeTruthy();
    await page.focus('[aria-label^="Point 1"]');
    await page.keyboard.press('ArrowDown');
    const before = await pointsOf(page);
    await page.focus('#vibrance');
    await page.keyboard.press('End');
    await expect.poll(() => pointsOf(page)).not.toEqual(before);
    expect((await pointsOf(page))[0]).toEqual(before[0]);
  });

  it('that is slow gives way to a later choice', async () => {
    const page = await openStill(linkTo(GRADIENT));
    await page.evaluate(() => {
      const decode = createImageBitmap;
      window.createImageBitmap = (file) =>
        file instanceof Blob
          ? new Promise((resolve) => (window.finish = () => decode(file).then(resolve)))
          : decode(file);
    });
    await pick(page);
    await page.waitForFunction(() => window.finish);
    await press(page, 'Ember');
    await page.evaluate(() => window.finish().then(() => new Promise((resolve) => requestIdleCallback(resolve))));
    expect(await pointsOf(page)).toBeUndefined();
  });
});

it('keeps Play in view while it is paused', async () => {
  const page = await openStill(linkTo(GRADIENT, { v: 2, warp: 'waves', flow: 0.4, paused: 1 }));
  await enter(page, '#warp', '');
  expect(await page.$eval('#pause', (button) => button.checkVisibility())).toBe(true);
});

it('names the fault in a paste, and keeps that message and copied text through a resize', async () => {
  const page = await openStill(linkTo(GRADIENT));
  await page.$$eval('#copies button', (buttons) => buttons.at(-1).click());
  for (const [text, message] of [
    ['linear-gradient(var(--brand), red)', /^--brand is not set/],
    ['linear-gradiant(red, blue)', /Did you mean linear-gradient/],
    ['linear-gradient(red blue)', /^A comma is missing before blue/],
  ]) {
    await paste(page, text);
    expect(await noticeOf(page)).toMatch(message);
  }
  await page.evaluate(() => dispatchEvent(new Event('resize')));
  expect([await noticeOf(page), await read(page, '#snippet')]).toEqual([
    expect.stringMatching(/^A comma/),
    expect.stringContaining('#v=3'),
  ]);
});

describe('the site', () => {
  it('keeps the work and the pause from page to page', async () => {
    const page = await openStill(linkTo(GRADIENT, { warp: 'waves', flow: 0.4 }));
    await page.$eval('#pause', (button) => button.click());
    await follow(page, 'nav [href*=manual]');
    await follow(page, 'nav [href*=gallery]');
    expect(await read(page, '#pause', 'textContent')).toBe('Play');
    await follow(page, 'nav [href*=resume]');
    expect([await read(page, '#source'), await read(page, '#pause', 'textContent')]).toEqual([GRADIENT, 'Play']);
  });

  it('has a gallery that fits a narrow phone, stays put under its menu, and closes its box of text', async () => {
    const page = await openStill('gallery.html', NARROW);
    const facts = await page.evaluate(() => {
      scrollTo(0, 2000);
      document.querySelector('#language').focus();
      document.querySelector('#snippet').hidden = false;
      document.querySelector('#close').click();
      return [
        scrollY,
        document.documentElement.scrollWidth,
        document.querySelector('#snippet').hidden,
        document.querySelector('.picture').localName,
      ];
    });
    expect(facts).toEqual([2000, NARROW.width, true, 'a']);
    expect(await axeViolations(page)).toEqual([]);
  });

  it('has a manual with contents and wide enough tables, which names the files to install', async () => {
    const page = await openStill('manual/api.html', NARROW);
    expect(await page.$$eval('[aria-label=Contents] a', (links) => links.length)).toBeGreaterThan(5);
    expect(await page.$eval('td:last-child', (cell) => cell.offsetWidth)).toBeGreaterThan(250);
    expect(await axeViolations(page)).toEqual([]);
    const textOf = async (path) => (await fetch(`${inject('url')}/output/a/demo/${path}`)).text();
    for (const path of ['llms.txt', 'manual/index.html'])
      expect(await textOf(path)).toContain('npm install ./evenlight.tgz');
    expect(await textOf('check.html')).toMatch(/id="run"[^>]* disabled/);
  });

  it('serves the manual at /manual/ in development', async () => {
    const server = await createServer({
      configFile: join(ROOT, 'demo/vite.config.ts'),
      logLevel: 'error',
      optimizeDeps: { noDiscovery: true },
      server: { port: 0 },
    });
    await server.listen();
    const reply = await fetch(`${server.resolvedUrls.local[0]}manual/`, { redirect: 'manual' }).finally(() =>
      server.close(),
    );
    expect(reply.headers.get('location')).toBe('/manual/index.html');
  });
});
