// Work follows change: a steady frame does next to none, and a change on every frame is kept up with.
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { blend, renderPixels } from 'evenlight';
import { expectOnScreen, screenshot, useBrowser } from '../support/page.js';
import { largestGap, pixelAt } from '../support/pixels.js';

const open = useBrowser({ endsAtRest: true, isMountAlone: true, keepsPage: true });
const SILK = { type: 'linear', angle: 135, stops: ['#3d2bd9', '#ff4f8b', '#ffc65c'], warp: 'folds', flow: 0.4 };
const MESH = { type: 'mesh', points: ['#5b3df5', '#ff4f8b', '#ffc65c'], flow: 1 };
const SKY = { type: 'layers', layers: [{ ...SILK, warp: undefined }], color: '#05060f', glow: 'aurora' };
const CARDS = Array.from({ length: 12 }, (_, index) => ({ ...SILK, warp: 'waves', stops: [index * 0x141414, 'gold'] }));

describe('100 steady frames make no layout and fill no table', () => {
  it.each([
    ['folds', [SILK], {}],
    ['a mesh', [MESH], {}],
    ['an aurora under text', [SKY], { textColor: 'white' }],
    ['twelve cards', CARDS, {}],
  ])('%s', async (_, gradients, options) => {
    const facts = await (
      await open({ width: 700, height: 450 })
    ).evaluate(
      async (gradients, options) => {
        device.isPretend = true;
        const css = gradients.length > 1 ? 'float:left;width:160px;height:100px' : 'height:100vh';
        await Promise.all(gradients.map((gradient) => mount(box(css), gradient, options).ready));
        await advance(1000);
        const count = () => [spies.fences, spies.layouts, spies.tableFills];
        const before = count();
        while (spies.fences < before[0] + 100) await advance(50);
        return [before[1] > 0, ...count().map((value, index) => value - before[index])];
      },
      gradients,
      options,
    );
    expect(facts).toEqual([true, expect.any(Number), 0, 0]);
  });

  it('createRenderer, given equal gradients', async () => {
    const facts = await (
      await open()
    ).evaluate((gradient) => {
      const renderer = createRenderer(makeCanvas(40, 30));
      const counts = Array.from({ length: 100 }, (_, time) => {
        renderer.draw(structuredClone(gradient), { time });
        return [spies.layouts, spies.tableFills];
      });
      return [counts[0], counts[99]];
    }, SILK);
    expect(facts[0][1]).toBe(1);
    expect(facts[1]).toEqual(facts[0]);
  });
});

it.each([
  ['ramps', SILK, { ...SILK, stops: ['teal', 'white', 'maroon'] }],
  ['meshes', MESH, { ...MESH, points: ['teal', 'white', 'maroon'] }],
])('a fade of colours between like %s compiles one plan, and shows each moment', async (_, from, to) => {
  const page = await open();
  const plans = await page.evaluate(
    async (from, to) => {
      const mounted = mount(box(), from, { speed: 1e-9 });
      await mounted.ready;
      void mounted.set(to, { duration: 4000, easing: 'linear(0, 0.5 25%, 0.5)' });
      await advance(300);
      const before = spies.plans;
      await advance(1500);
      return [before > 0, spies.plans - before];
    },
    from,
    to,
  );
  expect(plans).toEqual([true, 0]);
  await expectOnScreen(page, blend(from, to, 0.5), { tolerance: 3, atOnce: true });
});

describe("our own background on an element is not taken for the page's", () => {
  it('so a set to more layers, or to fewer, is painted once', async () => {
    const paints = await (
      await open()
    ).evaluate(async () => {
      const gradients = ['linear-gradient(#f008, #00f8), linear-gradient(gold, teal)', 'linear-gradient(red, blue)'];
      const host = box();
      const mounted = mount(host, gradients[0]);
      await mounted.ready;
      await mounted.set(gradients[1]);
      await settle();
      const counts = [];
      for (const [index, gradient] of gradients.entries()) {
        const before = spies.fences;
        await mounted.set(gradient);
        await settle();
        host.className = `changed-${index}`;
        await settle();
        counts.push(spies.fences - before);
      }
      return counts;
    });
    expect(paints).toEqual([1, 1]);
  });

  it('so its background-origin holds under a CSS form of several layers', async () => {
    const gradient = blend('linear-gradient(0deg, red, blue)', 'linear-gradient(120deg, gold, teal)', 0.5);
    const page = await open();
    await page.evaluate(async (gradient) => {
      window.mounted = mount(box('width:80px;height:20px;padding:20px;background-origin:content-box'), gradient);
      await mounted.ready;
      await settle();
    }, gradient);
    const { data } = await screenshot(page);
    const at = (x, y) => pixelAt({ data, width: 320 }, x, y);
    const expected = renderPixels(gradient, { width: 80, height: 20 });
    expect(largestGap(at(22, 22), pixelAt(expected, 2, 2))).toBeLessThanOrEqual(2);
  });
});

describe('set on every frame', () => {
  it('starts WebGL on a busy page', async () => {
    const facts = await (
      await open.cold()
    ).evaluate(
      async (gradient) => {
        const host = box();
        const mounted = mount(host, gradient);
        let isReady = false;
        void mounted.ready.then(() => (isReady = true));
        await window.everyFrame(60, (frame) => ((clock.now += 18), mounted.set({ ...gradient, angle: frame })));
        return [isReady, canvasesIn(host)[0].width];
      },
      { ...SILK, warp: 'marble' },
    );
    expect(facts).toEqual([true, 120]);
  });

  it('with a duration gets there, though fences take 20 ms', async () => {
    const page = await open();
    const least = await page.evaluate(async (gradient) => {
      const host = box();
      const mounted = mount(host, { ...gradient, stops: ['black'] });
      await mounted.ready;
      device.fenceDelay = 20;
      await window.everyFrame(90, (frame) =>
        mounted.set({ ...gradient, stops: [0xffffff - (frame % 4), 'white'] }, { duration: 300 }),
      );
      return Math.min(...canvasesIn(host)[0].getContext('2d').getImageData(60, 30, 1, 1).data);
    }, SILK);
    expect(least).toBeGreaterThan(220);
  });

  it('gets every pixel of a quick GPU', async () => {
    const size = await (
      await open.cold({ width: 720, height: 450 })
    ).evaluate(async (gradient) => {
      device.isPretend = true;
      Object.defineProperty(window, 'devicePixelRatio', { value: 4 });
      const host = box('height:100vh');
      const mounted = mount(host, gradient);
      await window.everyFrame(90, (frame) => mounted.set({ ...gradient, angle: frame }));
      return [canvasesIn(host)[0].width, canvasesIn(host)[0].height];
    }, SILK);
    expect(size).toEqual([2880, 1800]);
  });
});

it('keeps its folds through a fade to the same gradient that is begun again and again', async () => {
  const page = await open();
  await page.evaluate(async (gradient) => {
    const mounted = mount(box(), gradient);
    await mounted.ready;
    for (let count = 0; count < 12; count++) await (mounted.set(gradient, { duration: 1000 }), advance(120));
    mounted.pause();
    mounted.seek(2);
  }, SILK);
  await expectOnScreen(page, SILK, { time: 2, tolerance: 2 });
});

it('keeps a moving card right when its place on the shared canvas changes', async () => {
  const page = await open();
  const gradient = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';
  await page.evaluate(async (gradient) => {
    // So slow that every frame is the picture at time 0.
    const slow = { flow: 1, speed: 1e-6, pixelRatio: 1 };
    const first = mount(box(), gradient, { ...slow, warp: 'marble' });
    await Promise.all([first.ready, mount(box(), gradient, { ...slow, warp: 'waves' }).ready]);
    await advance(2000);
    first.destroy();
    await advance(1000);
  }, gradient);
  await expectOnScreen(page, gradient, { y: 60, warp: 'waves', flow: 1, tolerance: 2 });
  expect((await page.evaluate(() => activity(1000))).draws).toBeGreaterThan(0);
});

it('exports a blend that is asked for at once as it does later', async () => {
  const gradient = blend('linear-gradient(0deg, red, blue)', 'linear-gradient(120deg, gold, teal)', 0.5);
  const bytes = await (
    await open.cold()
  ).evaluate(
    async (gradient) => [...new Uint8Array(await (await mount(box(), gradient).toBlob()).arrayBuffer())],
    gradient,
  );
  const expected = renderPixels(gradient, { width: 120, height: 60 });
  expect(largestGap(PNG.sync.read(Buffer.from(bytes)).data, expected.data)).toBeLessThanOrEqual(2);
});

it('lets only the mount fall back whose gradient is more than the GPU can hold', async () => {
  const stack = (type, first) => ({
    type: 'layers',
    layers: Array.from({ length: 32 }, (_, index) => ({
      type,
      stops: ['#f001', '#00f1'],
      warp: 'folds',
      seed: first + index,
    })),
  });
  const page = await open.cold();
  const facts = await page.evaluate(
    async (small, large) => {
      const errors = [];
      const both = [
        mount(box(), small),
        mount(box('width:12px;height:8px'), large, { onError: ({ code }) => errors.push(code) }),
      ];
      await Promise.all(both.map(({ ready }) => ready));
      const backends = both.map(({ backend }) => backend);
      await both[1].set('linear-gradient(red)');
      return [errors, backends, both[1].backend];
    },
    { ...SILK, flow: 0 },
    blend(stack('linear', 0), stack('radial', 32), 0.5),
  );
  expect(facts).toEqual([['limit'], ['webgl2', 'cpu'], 'webgl2']);
  expect(pixelAt(await screenshot(page), 5, 64)).toEqual([255, 0, 0, 255]);
});
