import { describe, expect, it } from 'vitest';
import { blend, renderPixels } from 'evenlight';
import { crop } from '../support/crop.js';
import { expectGpuMatch, IS_WEBKIT, screenshot, useBrowser } from '../support/page.js';
import { colorsIn } from '../support/pixels.js';

const open = useBrowser({ isMountAlone: true });
const STOPS = ['#1a0b4d', '#ff4f8b', '#ffc65c'];
const OPAQUE = STOPS.map((color) => `${color}ff`);
const RAMP = { type: 'linear', angle: 100, stops: STOPS };
const MESH = { type: 'mesh', points: [...STOPS, '#27c7f080'] };
const THIRTY_DAYS = 30 * 86_400;
const ON_THRESHOLD = 0.005;

describe('the GPU is within 2 levels of the reference after thirty days, but on a threshold', () => {
  const matches = async (gradient, options) =>
    expectGpuMatch(
      await open.shared(),
      gradient,
      { width: 160, height: 100, time: THIRTY_DAYS, flow: 1, ...options },
      2,
      ON_THRESHOLD,
    );

  it('for a mesh that is drawn after a like one, whose plan it takes over', async () => {
    await matches(MESH, { halftone: 'bayer' });
    await matches({ ...MESH, points: MESH.points.toReversed(), seed: 3 }, { halftone: 'bayer' });
  });

  it.each(['bayer', 'dots'])('for %s', async (halftone) => {
    await matches(RAMP, { halftone, warp: 'folds', smooth: true, pixelRatio: 1.25 });
    await matches({ ...MESH, color: 'navy' }, { halftone, glow: 'blobs', textColor: 'white' });
    await matches('conic-gradient(in oklch, red, #00f8 30%, gold 0) 0 0 / 70px 45px', {
      halftone,
      grain: 0.2,
      scatter: 0.1,
    });
  });

  it('for layers and fades that differ in their halftones', async () => {
    await matches(blend({ ...RAMP, halftone: 'bayer' }, RAMP, 0.4), { warp: 'waves', glow: 'edge' });
    await matches(blend({ ...MESH, halftone: 'dots' }, { ...MESH, points: STOPS, halftone: 'bayer' }, 0.6));
  });
});

it('keeps the pictures of two flowing printed meshes apart, frame after frame', async () => {
  const meshes = [MESH, { type: 'mesh', points: ['teal', 'gold'] }];
  const options = { halftone: 'bayer', flow: 1 };
  const page = await open();
  await page.evaluate(
    async (meshes, options) => {
      window.both = meshes.map((mesh) => mount(box(), mesh, options));
      await Promise.all(both.map(({ ready }) => ready));
      await advance(500);
    },
    meshes,
    options,
  );
  const screen = await screenshot(page);
  const [first, second] = [0, 60].map((y) => crop(screen, { y, width: 120, height: 60 }));
  expect(colorsIn(first)).toEqual(expect.arrayContaining(OPAQUE));
  expect(colorsIn(second)).toEqual(['#008080ff', '#ffd700ff']);
});

describe('a mounted bayer', () => {
  const SIZE = { width: 640, height: 400 };

  async function expectCrisp(page, ratio, cell) {
    const picture = crop(await screenshot(page), { width: SIZE.width * ratio, height: SIZE.height * ratio });
    const pixels = new Uint32Array(Uint8Array.from(picture.data).buffer);
    const cornerOf = (at) =>
      at - ((at % picture.width) % cell) - (Math.floor(at / picture.width) % cell) * picture.width;
    expect(colorsIn(picture)).toEqual(OPAQUE);
    expect(pixels.every((pixel, at) => pixel === pixels[cornerOf(at)])).toBe(true);
    return pixels;
  }

  const start = (page, options) =>
    page.evaluate(
      (gradient, options) => (window.mounted = mount(box('width:640px;height:400px'), gradient, options)).ready,
      RAMP,
      { halftone: 'bayer', warp: 'waves', flow: 1, ...options },
    );

  it.each([[1, 3], ...(IS_WEBKIT ? [] : [[1.25, 4]])])(
    'is crisp in motion at a ratio of %s, on a slow device too',
    async (ratio, cell) => {
      const page = await open({ ...SIZE, ratio });
      await start(page);
      await page.evaluate(() => advance(100));
      const first = await expectCrisp(page, ratio, cell);
      await page.evaluate(() => ((device.drawCost = 400), advance(1500)));
      const second = await expectCrisp(page, ratio, cell);
      expect(second.some((pixel, at) => pixel !== first[at])).toBe(true);
    },
  );

  it('is crisp with no WebGL', async () => {
    const page = await open(SIZE);
    await page.evaluate(() => removeWebGl());
    await start(page);
    await expectCrisp(page, 1, 3);
  });

  it('follows update and the pointer', async () => {
    const page = await open(SIZE);
    await start(page, { flow: 0, pointer: 1 });
    await page.evaluate(() => mounted.update({ halftoneSize: 8 }, { duration: 50 }));
    const still = await expectCrisp(page, 1, 8);
    await page.evaluate(async () => {
      for (let step = 0; step < 8; step++) {
        document.body.firstChild.dispatchEvent(
          new PointerEvent('pointermove', { clientX: 200 + 20 * step, clientY: 200 }),
        );
        await advance(34);
      }
    });
    expect((await expectCrisp(page, 1, 8)).some((pixel, at) => pixel !== still[at])).toBe(true);
  });
});

it('is in evenlight/core', async () => {
  const page = await open();
  await page.evaluate((gradient) => {
    const canvas = document.body.appendChild(makeCanvas(1, 1));
    canvas.style.cssText = 'display:block;width:120px;height:60px';
    core.animate(canvas, gradient, { halftone: 'bayer', use: [core.linear, core.bayer] });
    return nextFrames().then(settle);
  }, RAMP);
  const size = { width: 120, height: 60 };
  expect([...crop(await screenshot(page), size).data]).toEqual([
    ...renderPixels(RAMP, { ...size, halftone: 'bayer' }).data,
  ]);
});
