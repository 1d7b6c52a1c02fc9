import { describe, expect, it } from 'vitest';
import { GLOW_NAMES, WARP_NAMES } from '../../src/looks/names.ts';
import { renderPixels } from '../../dist/index.js';
import { crop } from '../support/crop.js';
import { expectOnScreen, screenshot, IS_CHROMIUM, IS_WEBKIT, useBrowser } from '../support/page.js';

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
  { type: 'grid', columns: 2, points: [...STOPS, '#000'], flow: 1 },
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

describe('on a canvas of its own size', () => {
  const SIZED = 'width:auto';
  const sizes = () => settle().then(() => [canvas.clientWidth, canvas.clientHeight, canvas.width]);

  it('gives that size back when it is destroyed, as an effect does again and again', async () => {
    const page = await openWith(LINEAR, {}, SIZED, { ratio: 2 });
    for (let round = 0; round < 3; round++) {
      expect(await page.evaluate(sizes)).toEqual([300, 150, 600]);
      await page.evaluate((gradient) => {
        animation.destroy();
        window.animation = core.animate(canvas, gradient, { use: [core.linear] });
      }, LINEAR);
    }
    await page.evaluate(() => animation.destroy());
    expect(await page.evaluate(sizes)).toEqual([300, 150, 300]);
  });

  it('follows a new width', async () => {
    const page = await openWith(LINEAR, {}, 'display:block');
    await page.evaluate(() => settle().then(() => void (canvas.width = 120)));
    await expectOnScreen(page, LINEAR, { width: 120, height: 150, tolerance: 2 });
    expect(await page.evaluate(sizes)).toEqual([120, 150, 120]);
  });

  it('keeps it in a browser with no contain-intrinsic-size', async () => {
    const page = await open({ ratio: 2 });
    await page.evaluate(() => {
      const { setProperty } = CSSStyleDeclaration.prototype;
      CSSStyleDeclaration.prototype.setProperty = function (name, value) {
        if (name !== 'contain-intrinsic-size') setProperty.call(this, name, value);
      };
    });
    await page.evaluate(start, LINEAR, {}, '');
    expect(await page.evaluate(sizes)).toEqual([300, 150, 600]);
  });
});

describe('among many canvases', () => {
  it('keeps its context while others come and go, and those can be animated again', async () => {
    const page = await openWith(LINEAR);
    await page.evaluate(async (gradient) => {
      await settle();
      window.both = [];
      for (let round = 0; round < 17; round++) {
        const other = document.body.appendChild(makeCanvas(120, 60));
        const { destroy } = core.animate(other, gradient, { use: [core.linear] });
        await nextFrames(2);
        await advance(100);
        destroy();
        other.remove();
        both.push(other);
      }
      core.animate(document.body.appendChild(both[0]), gradient, { use: [core.linear] });
      await new Promise((resolve) => both[0].addEventListener('webglcontextrestored', resolve));
    }, LINEAR);
    await expectOnScreen(page, LINEAR, { tolerance: 2 });
    await expectOnScreen(page, LINEAR, { y: 60, tolerance: 2 });
  });

  it('is shown if its context was lost when the page first painted it', async () => {
    const page = await open();
    await page.evaluate(async (gradient) => {
      const canvas = document.body.appendChild(makeCanvas(120, 60));
      core.animate(canvas, gradient, { use: [core.linear] });
      await loseContexts();
      await nextFrames(3);
      await restoreContexts();
    }, LINEAR);
    await expectOnScreen(page, LINEAR, { tolerance: 2 });
  });

  it('says why a context does not come back', async () => {
    const page = await open();
    const errors = await page.evaluate(async (gradient) => {
      const errors = [];
      core.animate(document.body.appendChild(makeCanvas(9, 9)), gradient, {
        use: [core.linear],
        onError: ({ code, message }) => errors.push(`${code} ${message}`),
      });
      await settle().then(loseContexts);
      await advance(4000);
      return errors;
    }, LINEAR);
    expect(errors).toEqual([expect.stringMatching(/^context-lost .*about 16/)]);
  });
});

it('draws a good gradient after a shader has failed', async () => {
  const page = await open();
  const codes = await page.evaluate(async (gradient) => {
    const codes = [];
    const { prototype } = WebGL2RenderingContext;
    const { shaderSource } = prototype;
    prototype.shaderSource = function (shader) {
      shaderSource.call(this, shader, 'nonsense');
    };
    const canvas = document.body.appendChild(makeCanvas(120, 60));
    const animation = core.animate(
      canvas,
      { ...gradient, type: 'radial' },
      { use: [core.linear, core.radial], onError: ({ code }) => codes.push(code) },
    );
    await settle();
    prototype.shaderSource = shaderSource;
    animation.set(gradient);
    return codes;
  }, LINEAR);
  expect(codes).toEqual(['shader']);
  await expectOnScreen(page, LINEAR, { tolerance: 2 });
});

it('keeps the cells of bayer crisp between device pixels', async () => {
  const gradient = { type: 'linear', stops: ['#000', '#fff'], halftone: 'bayer' };
  const page = await openWith(gradient, {}, 'position:fixed;left:50%;width:301px;height:60px;translate:-50%');
  expect(await page.evaluate(() => settle().then(() => canvas.style.imageRendering))).toBe('pixelated');
  // WebKit on Linux ignores that property on any WebGL canvas, ours or not. docs/page.md lists the limit.
  if (IS_WEBKIT) return;
  expect(new Set(crop(await screenshot(page), { x: 20, width: 280, height: 60 }).data)).toEqual(new Set([0, 255]));
});

it('moves a halftone in another window', async () => {
  const page = await open();
  const gradient = { type: 'linear', stops: ['#000', '#fff'], halftone: 'bayer', warp: 'waves', flow: 0.5 };
  await page.evaluate(async (gradient) => {
    const frame = document.body.appendChild(document.createElement('iframe'));
    frame.style.border = 0;
    const { contentDocument: inner, contentWindow } = frame;
    inner.body.style.margin = 0;
    const canvas = inner.body.appendChild(Object.assign(inner.createElement('canvas'), { width: 120, height: 60 }));
    const renderer = createRenderer(canvas);
    for (const time of [0, 5, 9]) renderer.draw(gradient, { time });
    window.errors = [
      canvas.getContext('webgl2').getError(),
      canvas.getContext('webgl2') instanceof contentWindow.WebGL2RenderingContext,
    ];
  }, gradient);
  expect(await page.evaluate(() => errors)).toEqual([0, true]);
  const [shown, expected] = [
    crop(await screenshot(page), { width: 120, height: 60 }),
    renderPixels(gradient, { width: 120, height: 60, time: 9 }),
  ];
  expect(shown.data.filter((level, index) => level !== expected.data[index]).length).toBeLessThan(
    0.005 * expected.data.length,
  );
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
        () => core.animate(makeCanvas(1, 1), good, { use, onError: 5 }),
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
    /^onError: expected a function/,
    /WebGL2/,
  ];
  expect(failures).toMatchObject(
    messages.map((message) => ({ isGradientError: true, message: expect.stringMatching(message) })),
  );
  expect(failures.at(-1).code).toBe('no-webgl');
  await expectOnScreen(page, LINEAR, { tolerance: 2 });
});
