import { describe, expect, it } from 'vitest';
import { expectOnScreen, screenshot, useBrowser } from '../support/page.js';
import { largestGap } from '../support/pixels.js';

const open = useBrowser({ endsAtRest: true, isMountAlone: true, keepsPage: true });
const SILK = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';
const NIGHT = `${SILK}, #05060f`;
const MESH = { type: 'mesh', points: ['red', 'gold', 'navy', 'teal'] };
const IDLE = { draws: 0, frameRequests: 0 };
const HALFWAY = { duration: 600_000, easing: 'linear(0.5, 0.5)' };

async function openWithMount(gradient, options) {
  const page = await open();
  await page.evaluate((...args) => (window.mounted = mount((window.host = box()), ...args)).ready, gradient, options);
  return page;
}
const update = (page, ...args) => page.evaluate((...args) => mounted.update(...args), ...args);
const begin = (page, ...args) => page.evaluate((...args) => (void mounted.update(...args), settle()), ...args);

it('changes what it names, keeps the rest and the clock, and takes undefined for the default', async () => {
  const first = { glow: 'rays', glowAmount: 0.9, glowScale: 2, flow: 0.5 };
  const page = await openWithMount(NIGHT, first);
  await page.evaluate(() => (mounted.pause(), mounted.seek(7)));
  await update(page, { glowAmount: 0.3 });
  await expectOnScreen(page, NIGHT, { ...first, glowAmount: 0.3, time: 7, tolerance: 2, atOnce: true });
  await update(page, { glow: 'blobs', textColor: 'white' });
  await page.evaluate(() => mounted.update({ glowScale: undefined }));
  const last = { glow: 'blobs', textColor: 'white', glowAmount: 0.3, flow: 0.5 };
  await expectOnScreen(page, NIGHT, { ...last, time: 7, tolerance: 2, atOnce: true });
});

it("leaves a gradient's own fields alone, and holds for the next gradient", async () => {
  const own = { type: 'linear', stops: ['red', 'blue'], warp: 'waves', warpAmount: 0.9 };
  const page = await openWithMount(own, { warp: 'marble' });
  await update(page, { warpAmount: 0.3, warpScale: 0.5 });
  await expectOnScreen(page, own, { warpScale: 0.5, tolerance: 2 });
  await page.evaluate((gradient) => mounted.set(gradient), SILK);
  await expectOnScreen(page, SILK, { warp: 'marble', warpAmount: 0.3, warpScale: 0.5, tolerance: 2 });
});

it('eases each number in its own time, an angle the short way, and then rests', async () => {
  const page = await openWithMount(NIGHT, { glow: 'rays', glowAmount: 0.2, glowAngle: 350 });
  await begin(page, { glowAmount: 1, glowAngle: 70 }, HALFWAY);
  await update(page, { glowScale: 3 }, { duration: 100 });
  await expectOnScreen(page, NIGHT, { glow: 'rays', glowAmount: 0.6, glowAngle: 30, glowScale: 3, tolerance: 3 });
  await update(page, { glowAmount: 0.1, glowAngle: 70 });
  await expectOnScreen(page, NIGHT, { glow: 'rays', glowAmount: 0.1, glowAngle: 70, glowScale: 3, tolerance: 2 });
  expect(await page.evaluate(() => activity())).toEqual(IDLE);
});

it('lets a transition run on', async () => {
  const page = await openWithMount(SILK, { warp: 'waves' });
  const elapsed = await page.evaluate(async () => {
    const start = performance.now();
    const shown = mounted.set('linear-gradient(red, blue)', { duration: 1000 });
    await advance(100);
    await mounted.update({ warpAmount: 1, maxFps: 30 }, { duration: 50 });
    await shown;
    return performance.now() - start;
  });
  expect(elapsed).toBeGreaterThanOrEqual(998);
});

it('slows the clock down', async () => {
  const page = await openWithMount(MESH, { flow: 1 });
  await begin(page, { speed: 0 }, HALFWAY);
  expect(await page.evaluate(() => mounted.speed)).toBe(0.5);
  expect(await page.evaluate(() => ((mounted.speed = 0), activity()))).toEqual(IDLE);
});

it('jumps while paused, but takes its time, so that a loop of updates cannot flash', async () => {
  const page = await openWithMount(SILK, { warp: 'waves' });
  const elapsed = await page.evaluate(async () => {
    mounted.pause();
    const start = performance.now();
    await mounted.update({ warpAmount: 1 }, { duration: 500 });
    await mounted.update({ warpAmount: 1 }, { duration: 500 });
    void mounted.update({ warpAmount: 0.7 }, { duration: 5000 });
    return performance.now() - start;
  });
  expect(elapsed).toBeGreaterThanOrEqual(998);
  await expectOnScreen(page, SILK, { warp: 'waves', warpAmount: 0.7, tolerance: 2 });
});

it('lets a glow that is off rest, though it has a flow', async () => {
  const page = await openWithMount(NIGHT, { glow: 'aurora', flow: 1 });
  await update(page, { glowAmount: 0 }, { duration: 100 });
  expect(await page.evaluate(() => activity())).toEqual(IDLE);
});

describe('a new flow', () => {
  it.each([
    ['a mesh', MESH, {}],
    ['a warp in a loop', SILK, { warp: 'marble', loop: 9 }],
    ['a glow with a loop of its own', { type: 'layers', layers: [SILK], glow: 'blobs', loop: 5 }, {}],
  ])('is no jump for %s, until the next seek', async (_, gradient, options) => {
    const page = await openWithMount(gradient, { ...options, flow: 1 });
    await page.evaluate(() => (mounted.pause(), mounted.seek(102)));
    await update(page, { flow: 0.2 });
    await update(page, { dither: true, interpolation: 'perceptual' });
    await expectOnScreen(page, gradient, { ...options, flow: 1, time: 102, tolerance: 2 });
    await page.evaluate(() => mounted.seek(102));
    await expectOnScreen(page, gradient, { ...options, flow: 0.2, time: 102, tolerance: 2 });
  });

  it('goes on at the new speed', async () => {
    const page = await openWithMount(MESH, { flow: 1 });
    await page.evaluate(async () => {
      mounted.seek(50);
      await mounted.update({ flow: 0.001 });
      await advance(2000);
    });
    await expectOnScreen(page, MESH, { flow: 1, time: 50, tolerance: 3 });
  });
});

describe('on every frame', () => {
  it.each([
    ['glowAmount', NIGHT, { glow: 'aurora', textColor: 'white' }, 120],
    ['glowAmount', NIGHT, { glow: 'blobs' }, 0],
    ['warpAmount', SILK, { warp: 'waves' }, 120],
    ['flow', MESH, {}, 120],
    ['grain', MESH, {}, 120],
  ])('%s reads no text, links nothing and piles nothing up', async (name, gradient, options, duration) => {
    const facts = await (
      await open({ width: 700, height: 450 })
    ).evaluate(
      async (name, gradient, options, duration) => {
        device.isPretend = true;
        const mounted = mount(box('height:100vh'), gradient, { flow: 0.4, [name]: 0.5, ...options });
        await mounted.ready;
        const promises = [];
        const follow = (frame) =>
          promises.push(mounted.update({ [name]: 0.6 + 0.39 * Math.sin(frame / 5) }, { duration }));
        await everyFrame(70, follow);
        const count = () => [spies.parses, spies.links, spies.tableFills, spies.resizes, spies.fences];
        const before = count();
        await everyFrame(100, follow);
        await Promise.all(promises);
        return [before[0] > 0, ...count().map((value, index) => value - before[index])];
      },
      name,
      gradient,
      options,
      duration,
    );
    expect(facts.slice(0, 5)).toEqual([true, 0, 0, 0, 0]);
    expect(facts[5]).toBeGreaterThanOrEqual(95);
  });

  it('follows from wherever it is, with no jump', async () => {
    const speeds = await (
      await open()
    ).evaluate(async (mesh) => {
      const mounted = mount(box(), mesh, { flow: 1, speed: 0 });
      await mounted.ready;
      const speeds = [];
      await everyFrame(80, (frame) => {
        void mounted.update({ speed: frame < 30 ? 1 - frame / 1e4 : 0.2 }, { duration: 120, easing: 'linear' });
        speeds.push(mounted.speed);
      });
      return speeds;
    }, MESH);
    expect(largestGap(speeds.slice(1), speeds.slice(0, -1))).toBeLessThan(0.2);
    expect([speeds[29], speeds[79]]).toEqual([expect.closeTo(1, 1), 0.2]);
  });

  it('keeps to maxFps', async () => {
    const pictures = await (
      await open()
    ).evaluate(async (gradient) => {
      const mounted = mount(box(), gradient, { warp: 'waves', flow: 1, maxFps: 20 });
      await mounted.ready;
      await settle();
      const before = spies.fences;
      await everyFrame(60, (frame) => mounted.update({ warpAmount: 0.3 + frame / 100 }));
      return spies.fences - before;
    }, SILK);
    expect(pictures).toBeGreaterThanOrEqual(18);
    expect(pictures).toBeLessThanOrEqual(23);
  });
});

it.each([
  [[{ warpAmount: 1, scatter: 2 }], 'scatter'],
  [[{ warpAmount: 1, warp: 'knots' }], 'warp'],
  [[{ warpAmount: 1, textColor: 'var(--none)' }], 'textColor'],
  [[{ warpAmount: 1, textColor: 'gray', minContrast: 20 }], 'minContrast'],
  [[{ warpAmount: 1, onError: 3 }], 'onError'],
  [[{ warpAmount: 1 }, { duration: -1 }], 'duration'],
  [[null], 'options'],
])('rejects %j, and nothing changes', async (args, name) => {
  const page = await openWithMount(SILK, { warp: 'waves' });
  const before = await screenshot(page);
  const failure = await page.evaluate((args) => failureOf(() => mounted.update(...args)), args);
  expect(failure).toMatchObject({ code: expect.any(String), message: expect.stringContaining(name) });
  await update(page, { maxFps: 30 });
  expect(largestGap((await screenshot(page)).data, before.data)).toBe(0);
});

it('is what set points to, once, when it is given an option', async () => {
  const page = await openWithMount(SILK);
  const warnings = await page.evaluate(async (gradient) => {
    const warnings = [];
    console.warn = (message) => warnings.push(message);
    await mounted.set(gradient, { duration: 1, easing: 'linear', interpolation: 'oklab' });
    for (const glowAmount of [0.9, 0.8]) await mounted.set(gradient, { glowAmount });
    return warnings;
  }, NIGHT);
  expect(warnings).toEqual([expect.stringContaining('update({ glowAmount })')]);
  await expectOnScreen(page, NIGHT);
});
