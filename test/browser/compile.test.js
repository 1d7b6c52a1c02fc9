// Compiled files, loaded as a page would load them.
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { compile } from 'evenlight/compile';
import { designOf, PRESETS } from '../../demo/src/model/presets.ts';
import { productOf } from '../../demo/src/model/product.ts';
import { GradientError, renderPixels } from 'evenlight';
import { GLOW_NAMES, WARP_NAMES } from '../../src/looks/names.ts';
import { crop } from '../support/crop.js';
import { EFFORT, expectOnScreen, IS_CHROMIUM, IS_WEBKIT, screenshot, useBrowser } from '../support/page.js';
import { flatten, largestGap } from '../support/pixels.js';

const open = useBrowser();
const SILK = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';
const FOLDS = { warp: 'folds', flow: 0.4 };
const MESH = { type: 'mesh', points: ['#5b3df5', '#ff4f8b', '#ffc65c', '#27c7f0'], flow: 0.5 };
const THIRTY_DAYS = 2_592_000;
const IDLE = { draws: 0, frameRequests: 0 };
const SIZE = { width: 120, height: 60 };

/** As text, or vitest would rewrite the import. */
const load = (page, code) =>
  page.evaluate(
    `outsideTime(import(URL.createObjectURL(new Blob([${JSON.stringify(code)}], { type: 'text/javascript' })))).then((module) => void (window.start = module.default))`,
  );

async function run(page, gradient, options) {
  await load(page, compile(gradient, options).code);
  await page.evaluate(() => {
    window.animation?.destroy();
    window.canvas ??= document.body.appendChild(document.createElement('canvas'));
    Object.assign(canvas.style, { display: 'block', width: '120px', height: '60px' });
    window.animation = window.start(canvas);
  });
  return page;
}

/** Wide at the start, and tall after thirty days. A halftone may differ on the pixels that lie on a threshold. */
async function expectMatch(gradient, options) {
  const page = await run(await open.shared(), gradient, options);
  for (const { time, ...size } of [
    { width: 200, height: 90, time: 0 },
    { width: 80, height: 170, time: THIRTY_DAYS },
  ]) {
    await page.evaluate(
      ({ width, height }, time) => {
        Object.assign(canvas.style, { width: `${width}px`, height: `${height}px` });
        animation.pause();
        animation.seek(time);
        return settle();
      },
      size,
      time,
    );
    const shown = crop(await screenshot(page), size).data;
    const expected = flatten(renderPixels(gradient, { ...options, ...size, time })).data;
    const off = Array.from({ length: shown.length / 4 }, (_, pixel) =>
      largestGap(shown.slice(4 * pixel, 4 * pixel + 3), expected.slice(4 * pixel, 4 * pixel + 3)),
    ).filter((gap) => gap > 2);
    expect(
      off.length / (shown.length / 4),
      `${JSON.stringify([gradient, options, size])} is up to ${Math.max(...off)} off`,
    ).toBeLessThanOrEqual(options.halftone ? 0.005 : 0);
  }
}

describe('is within 2 levels of the reference', () => {
  const moving = Object.entries(PRESETS).filter(([, { options }]) => options.flow);
  it.each(moving)('for %s', (_, preset) => {
    const { gradient, options } = productOf(designOf(preset));
    return expectMatch(gradient, options);
  });

  it.each([
    ['linear-gradient(to top right, red, 30%, #00f8)', FOLDS],
    ['radial-gradient(circle 50px at 70% 20px, gold, navy)', { warp: 'waves', flow: 1, loop: 8, seed: 'text' }],
    ['repeating-linear-gradient(20deg, teal 0 10%, gold 0 20%)', {}],
    ['conic-gradient(in oklch longer hue, red, blue), black', { glow: 'rays', flow: 1 }],
    [SILK, { ...FOLDS, textColor: 'white', grain: 0.3 }],
    ['mesh-gradient(red 10% 10%, blue; gold, teal), navy', { halftone: 'bayer', flow: 1 }],
    [SILK, { ...FOLDS, scrim: 'navy', textArea: [0.1, 0.2, 0.4, 0.6] }],
    [`${SILK}, white`, { glow: 'blobs', textColor: 'black', textArea: [0.1, 0.2, 0.5, 0.6] }],
    [
      { ...MESH, color: 'navy' },
      { glow: 'edge', glowRadius: 12, halftone: 'bayer' },
    ],
    [{ type: 'layers', layers: [{ type: 'linear', stops: ['#f008', 'blue'], ...FOLDS }], color: 'gold' }, {}],
  ])('for %j with %j', expectMatch);

  it('for random gradients, unless it refuses them', () => {
    const color = fc.constantFrom(
      'red',
      'navy',
      '#ffc65c',
      '#27c7f080',
      'white',
      'black',
      'transparent',
      'oklch(70% 0.3 140)',
    );
    const stop = fc
      .tuple(color, fc.constantFrom('', '', '', '20%', '50%', '90%', '30px'))
      .map((parts) => parts.join(' '));
    const shape = fc.constantFrom(
      'linear-gradient(70deg',
      'linear-gradient(to bottom left',
      'repeating-linear-gradient(0deg',
      'radial-gradient(at 20% 70%',
      'radial-gradient(circle closest-side',
    );
    const ramp = fc
      .tuple(shape, fc.array(stop, { minLength: 2, maxLength: 4 }), fc.constantFrom('', ', teal'))
      .map(([shape, stops, ground]) => `${shape}, ${stops})${ground}`);
    const mesh = fc.record({ type: fc.constant('mesh'), points: fc.array(color, { minLength: 2, maxLength: 6 }) });
    const some = fc.constantFrom;
    const options = fc.record(
      {
        warp: some(...WARP_NAMES),
        glow: some(...GLOW_NAMES),
        smooth: fc.boolean(),
        interpolation: some('oklab', 'srgb', 'hsl'),
        flow: some(0.3, 1),
        seed: fc.nat(99),
        textColor: some('white', 'black'),
      },
      { requiredKeys: [] },
    );
    return fc.assert(
      fc.asyncProperty(fc.oneof(ramp, ramp, mesh), options, (gradient, options) =>
        expectMatch(gradient, options).catch((error) => {
          if (!(error instanceof GradientError) || error.code !== 'unsupported') throw error;
        }),
      ),
      { numRuns: Math.ceil(100 * EFFORT), endOnFailure: true },
    );
  });
});

describe('as a guest', () => {
  const activityOf = (page) => page.evaluate(() => activity());

  it('rests out of sight, when all is paused and when still, and leaves nothing behind', async () => {
    const page = await run(await open(), MESH);
    expect((await activityOf(page)).draws).toBeGreaterThan(10);
    await page.evaluate(() => ((canvas.style.marginTop = '3000px'), nextFrames(3)));
    expect(await activityOf(page)).toEqual(IDLE);
    await page.evaluate(() => ((canvas.style.marginTop = 0), pauseAll()));
    expect(await activityOf(page)).toEqual(IDLE);
    await page.evaluate(() => playAll());
    await run(page, SILK);
    expect(await activityOf(page)).toEqual(IDLE);
    expect(
      await page.evaluate(
        () => (animation.destroy(), [spies.glObjects, spies.observers.size, canvas.style.backgroundImage]),
      ),
    ).toEqual([0, 0, '']);
  });

  it.skipIf(IS_WEBKIT)('holds a still under reduced motion', async () => {
    const page = await run(await open({ media: { 'prefers-reduced-motion': 'reduce' } }), MESH);
    expect(await activityOf(page)).toEqual(IDLE);
    await expectOnScreen(page, MESH, { tolerance: 2 });
  });

  it('shows its background while its context is lost, and comes back', async () => {
    const page = await run(await open(), SILK, { warp: 'folds' });
    expect(
      await page.evaluate(() =>
        settle()
          .then(loseContexts)
          .then(() => canvas.style.backgroundImage),
      ),
    ).toMatch(/^linear-gradient/);
    await page.evaluate(() => restoreContexts());
    await expectOnScreen(page, SILK, { warp: 'folds', tolerance: 2 });
  });

  it('shows its background with no WebGL, and throws nothing', async () => {
    const page = await open();
    await page.evaluate(() => removeWebGl());
    await run(page, SILK, FOLDS);
    await page.evaluate(() => (animation.pause(), animation.seek(3), animation.update({ glowAmount: 1 })));
    await expectOnScreen(page, SILK, { tolerance: 3 });
  });

  it.runIf(IS_CHROMIUM)('gives up pixels on a slow GPU', async () => {
    const page = await run(await open({ width: 1000, height: 700 }), SILK, FOLDS);
    const width = await page.evaluate(async () => {
      Object.assign(device, { drawCost: 400, isPretend: true });
      Object.assign(canvas.style, { width: '100vw', height: '100vh' });
      await settle().then(() => advance(4000));
      return canvas.width;
    });
    expect(width).toBeLessThan(500);
  });

  it('takes a new glowAmount on every frame, and links nothing for it', async () => {
    const page = await run(await open(), SILK, { glow: 'aurora' });
    const links = await page.evaluate(async () => {
      await settle();
      const { links } = spies;
      await everyFrame(30, (frame) => animation.update({ glowAmount: (frame + 1) / 40 }));
      return [spies.links - links, (await failureOf(() => animation.update({ glowAmount: 2 }))).code];
    });
    expect(links).toEqual([0, 'value']);
    await expectOnScreen(page, SILK, { glow: 'aurora', glowAmount: 0.75, tolerance: 2 });
    expect(await activityOf(page)).toEqual(IDLE);
  });

  it('bends under the pointer, and rests when that does', async () => {
    const page = await run(await open(), SILK, { pointer: 1 });
    await expectOnScreen(page, SILK, { tolerance: 2 });
    await page.evaluate(
      () => (dispatchEvent(new PointerEvent('pointermove', { clientX: 60, clientY: 30 })), advance(4000)),
    );
    expect(await activityOf(page)).toEqual(IDLE);
    expect(largestGap(crop(await screenshot(page), SIZE).data, renderPixels(SILK, SIZE).data)).toBeGreaterThan(8);
  });

  it('runs under a strict CSP', async () => {
    const page = await run(
      await open({ path: `/?csp=${encodeURIComponent("default-src 'self'; script-src 'self' blob:")}` }),
      MESH,
      { flow: 0 },
    );
    await page.evaluate(() => (animation.pause(), animation.seek(0)));
    await expectOnScreen(page, MESH, { tolerance: 2 });
  });

  it('stands twice in a page as html', async () => {
    const page = await open();
    const snippets = [SILK, { ...MESH, flow: 0 }].map(
      (gradient) => `<div style="width:120px;height:60px">${compile(gradient, { format: 'html' }).code}</div>`,
    );
    // Through the parser, as pasted markup goes. Chromium 147 does not run the scripts of a contextual fragment.
    const backgrounds = await page.evaluate(async (html) => {
      document.open();
      document.write(`<!doctype html><body style="margin:0">${html}`);
      document.close();
      await settle();
      return canvasesIn(document.body).map(({ style }) => style.backgroundImage);
    }, snippets.join(''));
    expect(backgrounds).toEqual(['none', 'none']);
    await expectOnScreen(page, SILK, { tolerance: 2 });
    await expectOnScreen(page, MESH, { y: 60, tolerance: 2 });
  });
});
