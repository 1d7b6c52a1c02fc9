import { describe, expect, it } from 'vitest';
import { GLOW_NAMES, WARP_NAMES } from '../../src/looks/names.ts';
import { expectOnScreen, IS_CHROMIUM, IS_WEBKIT, useBrowser } from '../support/page.js';

const open = useBrowser();
const STOPS = ['#3d2bd9', 0xff4f8b, '#FFC65Ccc'];
const LINEAR = { type: 'linear', angle: 135, stops: STOPS };
const SILK = { ...LINEAR, warp: 'folds', flow: 0.4 };
const MESH = { type: 'mesh', points: STOPS, flow: 1 };
const IDLE = { draws: 0, frameRequests: 0 };

/** It uses just the shape and the looks that the gradient names. */
function start(gradient, options = {}, css = 'display:block;width:120px;height:60px') {
  window.canvas = document.body.appendChild(document.createElement('canvas'));
  canvas.style.cssText = css;
  const use = [gradient.type, gradient.warp, gradient.glow, gradient.halftone].flatMap((name) => core[name] ?? []);
  window.animation = core.animate(canvas, gradient, { use, ...options });
}

async function openWith(gradient, options, css, viewport) {
  const page = await open(viewport);
  await page.evaluate(start, gradient, options, css);
  return page;
}
const activityOf = (page) => page.evaluate(() => activity());

it.each([
  LINEAR,
  { type: 'radial', center: [0.3, 0.4], stops: STOPS, smooth: true, scatter: 0.2 },
  { type: 'conic', stops: [{ color: '#f00', at: 0.3 }, { color: '#00f', at: 0.3 }, '#0f0'], interpolation: 'oklch' },
  MESH,
  ...WARP_NAMES.map((warp) => ({ ...LINEAR, warp, flow: 1 })),
  ...GLOW_NAMES.map((glow) => ({ ...LINEAR, glow, flow: 1 })),
  { ...MESH, glow: 'rays' },
])('is within 2 levels of the reference for %j', async (gradient) => {
  const page = await openWith(gradient);
  await page.evaluate(() => (animation.pause(), animation.seek(12)));
  await expectOnScreen(page, gradient, { time: 12, tolerance: 2 });
  expect(await activityOf(page)).toEqual(IDLE);
});

describe('as a guest', () => {
  it.each([
    ['', [300, 150]],
    ['width:100%', [320, 160]],
    ['height:40px', [80, 40]],
    ['width:90px;aspect-ratio:1', [90, 90]],
  ])('follows the CSS size of a canvas with "%s", and leaves its layout alone', async (css, size) => {
    const page = await openWith(LINEAR, {}, css, { ratio: 2, height: 300 });
    const sizes = () =>
      page.evaluate(() => settle().then(() => [canvas.clientWidth, canvas.clientHeight, canvas.width, canvas.height]));
    expect(await sizes()).toEqual([...size, ...size.map((side) => 2 * side)]);
    await page.evaluate(() => void Object.assign(canvas.style, { width: '50px', height: '20px' }));
    expect(await sizes()).toEqual([50, 20, 100, 40]);
  });

  it('rests off screen and in a hidden tab, and leaves nothing behind', async () => {
    const page = await openWith(SILK);
    const expectMoving = async () => expect((await activityOf(page)).draws).toBeGreaterThan(10);
    const setState = (value) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'visibilityState', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, value);
    await expectMoving();
    await page.evaluate(() => ((canvas.style.marginTop = '3000px'), nextFrames(3)));
    expect(await activityOf(page)).toEqual(IDLE);
    await page.evaluate(() => void (canvas.style.marginTop = 0));
    await setState('hidden');
    expect(await activityOf(page)).toEqual(IDLE);
    await setState('visible');
    await expectMoving();
    const left = await page.evaluate(async () => {
      animation.destroy();
      return [await window.unrest(), spies.glObjects, spies.observers.size, canvas.style.contain];
    });
    expect(left).toEqual([[], 0, 0, '']);
  });

  it.skipIf(IS_WEBKIT)('holds a still under reduced motion', async () => {
    const page = await openWith(SILK, {}, undefined, { media: { 'prefers-reduced-motion': 'reduce' } });
    expect(await activityOf(page)).toEqual(IDLE);
    await expectOnScreen(page, SILK, { tolerance: 2 });
  });

  it('comes back from a lost context, with what was set meanwhile', async () => {
    const page = await openWith(SILK);
    await page.evaluate(
      (next) =>
        settle()
          .then(loseContexts)
          .then(() => animation.set(next)),
      LINEAR,
    );
    expect(await activityOf(page)).toEqual(IDLE);
    await page.evaluate(() => restoreContexts());
    await expectOnScreen(page, LINEAR, { tolerance: 2 });
  });

  it.runIf(IS_CHROMIUM).each([
    [0, 2880],
    [400, 600],
  ])('at %d ms a megapixel, draws at most %d pixels across', async (drawCost, most) => {
    const page = await open({ width: 720, height: 450 });
    await page.evaluate((drawCost) => {
      Object.assign(device, { drawCost, isPretend: true });
      Object.defineProperty(window, 'devicePixelRatio', { value: 4 });
    }, drawCost);
    await page.evaluate(start, SILK, {}, 'display:block;width:100vw;height:100vh');
    const width = await page.evaluate(() =>
      settle()
        .then(() => advance(4000))
        .then(() => canvas.width),
    );
    expect(width).toBeLessThanOrEqual(most);
    expect(width).toBeGreaterThan(drawCost ? 100 : most - 1);
  });
});

it('names what it cannot do, and keeps its picture', async () => {
  const page = await openWith(LINEAR);
  const cases = [
    [SILK, /^warp: import \{ folds \} from 'evenlight\/core'/],
    [MESH, /^gradient.type: import \{ mesh \}/],
    [{ ...LINEAR, glow: 'aurorra' }, /^gradient.glow: expected one of aurora/],
    ['linear-gradient(#f00, #00f)', /^gradient: CSS text needs mount/],
    [{ ...LINEAR, stops: ['red'] }, /^gradient.stops\[0\]: "red" .* needs mount/],
    [{ ...LINEAR, stops: [{ color: 0, at: '9px' }] }, /^gradient.stops\[0\].at: "9px" .* needs mount/],
    [{ type: 'layers', layers: [LINEAR] }, /^gradient.type: "layers" needs mount/],
    [{ ...LINEAR, tile: {} }, /^gradient.tile: .*needs mount/],
  ];
  const failures = await page.evaluate(
    async (gradients, good) => {
      const use = [core.linear];
      const calls = [
        ...gradients.map((gradient) => () => animation.set(gradient)),
        () => animation.set(good, { duration: 9 }),
        () => core.animate(makeCanvas(1, 1), good, { use, textColor: 'white' }),
        () => core.animate(makeCanvas(1, 1), good, {}),
        () => (removeWebGl(), core.animate(makeCanvas(1, 1), good, { use })),
      ];
      return Promise.all(calls.map(failureOf));
    },
    cases.map(([gradient]) => gradient),
    LINEAR,
  );
  const messages = [
    ...cases.map(([, message]) => message),
    /transition needs mount/,
    /^textColor: .*needs mount/,
    /^use:/,
    /WebGL2/,
  ];
  expect(failures).toMatchObject(
    messages.map((message) => ({ isGradientError: true, message: expect.stringMatching(message) })),
  );
  expect(failures.at(-1).code).toBe('no-webgl');
  await expectOnScreen(page, LINEAR, { tolerance: 2 });
});
