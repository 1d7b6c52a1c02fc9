import { describe, expect, it } from 'vitest';
import { allLayouts } from '../../dist/features/all.js';
import { giveWay } from '../../dist/maths/pointer.js';
import { createTrail } from '../../dist/page/pointer/trail.js';
import { paint } from '../../dist/reference/paint.js';
import { compile } from '../../dist/resolve/compile.js';
import { resolveGrid } from '../../src/resolve/grid.ts';
import { morph } from '../../dist/resolve/morph.js';
import { viewOf } from '../../dist/resolve/plan.js';
import { resolve } from '../../dist/resolve/resolve.js';
import { finishOf } from '../../dist/validate/contrast.js';
import { checkGradient } from '../../dist/validate/gradient.js';
import { checkOptions, contextOf } from '../../dist/validate/options.js';
import { leastRatio } from '../support/contrast.js';
import { crop } from '../support/crop.js';
import { expectOnScreen, IS_CHROMIUM, IS_WEBKIT, screenshot, useBrowser } from '../support/page.js';
import { flatten, largestGap } from '../support/pixels.js';

const open = useBrowser({ endsAtRest: true, isMountAlone: true, keepsPage: true });
const SIZE = { width: 120, height: 60 };
const SILK = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';
const IDLE = { draws: 0, frameRequests: 0 };
/** The time in seconds, and the place. */
const RESTING = [[0, [0.5, 0.5]]];
const DRAGGING = [
  [0, [0.25, 0.5]],
  [2, [0.75, 0.25]],
];

/** What the reference paints after these moves, at a time. */
function referenceOf(gradient, options, moves, time, { width, height } = SIZE) {
  const [settings, view, trail] = [checkOptions(options), viewOf(width, height), createTrail()];
  for (const move of moves) trail.aim(...move);
  trail.update(time, view.box, 1);
  const scene = resolve(checkGradient(gradient, contextOf(settings)), {
    box: view.box,
    time: 0,
    output: 'srgb',
    morph,
    resolveGrid,
  });
  const plan = compile(scene, view, finishOf(settings), allLayouts(), { pointer: { rows: trail.rows, giveWay } });
  plan.update(0);
  return flatten(paint(plan));
}

async function openWithMount(gradient, options, pageOptions) {
  const page = await open(pageOptions);
  await page.evaluate(
    async (gradient, options) => {
      window.host = box();
      box('height:100%', host).onpointermove = (event) => event.stopPropagation();
      await (window.mounted = mount(host, gradient, { pointer: 1, ...options })).ready;
      await settle();
    },
    gradient,
    options,
  );
  return page;
}

const send = (page, type, clientX, clientY) =>
  page.evaluate(
    (type, init) => ((host.firstElementChild ?? host).dispatchEvent(new PointerEvent(type, init)), advance(4000)),
    type,
    { clientX, clientY, bubbles: true },
  );
const shown = async (page, place) => (
  await page.evaluate(() => settle()),
  crop(await screenshot(page), { ...SIZE, ...place })
);

it.each([
  ['a ramp', SILK, {}],
  ['hard stops', 'repeating-conic-gradient(navy 0 30deg, gold 0 60deg)', {}],
  ['tiles', 'radial-gradient(teal, white) 0 0 / 30px 20px', {}],
  ['folds under text', SILK, { warp: 'folds', textColor: 'white' }],
  ['a mesh', { type: 'mesh', points: ['red', 'gold', 'navy'] }, {}],
  ['a grid', 'mesh-gradient(red, blue; gold, navy)', {}],
  ['a glow over a colour', `${SILK}, #05060f`, { glow: 'aurora' }],
  ['a cross-fade', { type: 'blend', from: SILK, to: { type: 'mesh', points: ['red', 'navy'] }, amount: 0.5 }, {}],
])('bends %s as the reference does', async (_, gradient, options) => {
  const page = await openWithMount(gradient, { ...options, pixelRatio: 1 });
  await page.evaluate(
    async (moves, { width, height }) => {
      const { now } = performance;
      const start = now();
      for (const [time, [x, y]] of moves) {
        performance.now = () => start + 1000 * time;
        host.dispatchEvent(new PointerEvent('pointermove', { clientX: x * width, clientY: y * height }));
      }
      performance.now = () => start + 2125;
      window.both = now;
    },
    DRAGGING,
    SIZE,
  );
  const picture = await shown(page);
  await page.evaluate(() => void (performance.now = both));
  expect(largestGap(picture.data, referenceOf(gradient, options, DRAGGING, 2.125).data)).toBeLessThanOrEqual(2);
  expect(largestGap(picture.data, referenceOf(gradient, options, [], 0).data)).toBeGreaterThan(20);
  if (options.textColor) expect(leastRatio(picture, [255, 255, 255])).toBeGreaterThanOrEqual(4.5);
});

it('is heard through children, rests under a pointer that does, and leaves exactly the picture that was', async () => {
  const page = await openWithMount(SILK);
  const before = await shown(page);
  await send(page, 'pointermove', 60, 30);
  expect(await page.evaluate(() => activity())).toEqual(IDLE);
  expect(largestGap((await shown(page)).data, referenceOf(SILK, {}, RESTING, 9).data)).toBeLessThanOrEqual(2);
  await send(page, 'pointerout');
  expect(await page.evaluate(() => activity())).toEqual(IDLE);
  expect(largestGap((await shown(page)).data, before.data)).toBe(0);
});

it('is right in an element that is scaled, and follows a scroll', async () => {
  const page = await openWithMount(SILK);
  await page.evaluate(() => {
    Object.assign(host.style, { margin: '50px 0 2000px', transform: 'scale(0.5)', transformOrigin: '0 0' });
  });
  await send(page, 'pointermove', 30, 55);
  await page.evaluate(async () => {
    scrollTo(0, 10);
    await nextFrames();
    host.style.transform = '';
    await advance(4000);
  });
  const picture = await shown(page, { y: 40 });
  expect(largestGap(picture.data, referenceOf(SILK, {}, RESTING, 9).data)).toBeLessThanOrEqual(2);
});

it.runIf(IS_CHROMIUM)('on the body follows a real mouse anywhere in the window', async () => {
  const page = await open({ ...SIZE, isOwnTab: true });
  await page.evaluate((gradient) => mount(document.body, gradient, { pointer: 1 }).ready.then(settle), SILK);
  await page.mouse.move(60, 30);
  await page.evaluate(() => advance(4000));
  expect(largestGap((await shown(page)).data, referenceOf(SILK, {}, RESTING, 9).data)).toBeLessThanOrEqual(2);
});

describe('on a page as people build it', () => {
  const expectBend = async (page, moves, place) =>
    expect(largestGap((await shown(page, place)).data, referenceOf(SILK, {}, moves, 9).data)).toBeLessThanOrEqual(2);
  const move = (page, selector, clientX, clientY) =>
    page.evaluate(
      async (selector, init) => {
        const isKept = document.querySelector(selector).dispatchEvent(new PointerEvent('pointermove', init));
        await advance(4000);
        return isKept;
      },
      selector,
      { clientX, clientY, bubbles: true, cancelable: true },
    );

  it('bends under a sibling that holds the text, and takes no event', async () => {
    const page = await openWithMount(SILK);
    await page.evaluate(() => void (box('position:absolute;inset:0').id = 'text'));
    expect(await move(page, '#text', 60, 30)).toBe(true);
    await expectBend(page, RESTING);
    await move(page, '#text', 200, 30);
    await expectBend(page, []);
  });

  it('lets go when a child is removed under the pointer, and that moves away', async () => {
    const page = await openWithMount(SILK);
    await send(page, 'pointermove', 60, 30);
    await page.evaluate(() => host.firstElementChild.remove());
    await move(page, 'body', 200, 150);
    await expectBend(page, []);
  });

  it('follows content that a wheel moves by a transform', async () => {
    const page = await openWithMount(SILK);
    await send(page, 'pointermove', 60, 50);
    await page.evaluate(async () => {
      host.dispatchEvent(new WheelEvent('wheel', { bubbles: true }));
      await everyFrame(20, (frame) => (host.style.transform = `translateY(${frame + 1}px)`));
      await advance(4000);
    });
    await expectBend(page, RESTING, { y: 20 });
  });
});

describe('does nothing', () => {
  it.each(['mounted.pause()', 'pauseAll()', 'mounted.update({ pointer: 0 })'])('after %s', async (code) => {
    const page = await openWithMount(SILK);
    await send(page, 'pointermove', 60, 30);
    await page.evaluate(code);
    await send(page, 'pointermove', 30, 30);
    await expectOnScreen(page, SILK);
    expect(await page.evaluate(() => [...spies.listeners].filter(({ type }) => type === 'pointermove'))).toEqual([]);
  });

  it.skipIf(IS_WEBKIT)('under reduced motion', async () => {
    const page = await openWithMount(SILK, {}, { media: { 'prefers-reduced-motion': 'reduce' } });
    await send(page, 'pointermove', 60, 30);
    await expectOnScreen(page, SILK);
  });
});

it('is fetched only when it is asked for, and can then fade in', async () => {
  const page = await openWithMount(SILK, { pointer: 0 }, { isCold: true });
  const isFetched = () =>
    page.evaluate(() => performance.getEntriesByType('resource').some(({ name }) => /tracker/.test(name)));
  expect(await isFetched()).toBe(false);
  await page.evaluate(() => mounted.update({ pointer: 1 }, { duration: 300 }));
  expect(await isFetched()).toBe(true);
  await send(page, 'pointermove', 60, 30);
  expect(largestGap((await shown(page)).data, referenceOf(SILK, {}, RESTING, 9).data)).toBeLessThanOrEqual(2);
});
