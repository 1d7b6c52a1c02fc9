import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { toStyle } from 'evenlight';
import * as any from '../support/arbitraries.js';
import { leastRatio } from '../support/contrast.js';
import { EFFORT, expectGpuMatch, expectOnScreen, screenshot, useBrowser } from '../support/page.js';

const open = useBrowser();
const TEXTS = { white: [255, 255, 255], black: [0, 0, 0] };
const STRIPES = 'repeating-linear-gradient(60deg, #f0f 0 9px, #00a000 0 18px, white 0 27px, navy 0 36px)';
const RAINBOW = 'linear-gradient(100deg, navy, red, #00a000, white)';
const MESH = { type: 'mesh', points: ['red', '#00a000', 'blue', 'white', 'black'] };

describe('the GPU', () => {
  it('leaves no pixel under the ratio, for any gradient, look, text, ratio and time', async () => {
    const page = await open.shared();
    const property = fc.asyncProperty(any.underText, async (example) => {
      const least = await page.evaluate((json) => {
        const { gradient, text, options } = JSON.parse(json);
        const pixels = paintOnGpu(gradient, { width: 200, height: 120, ...options });
        return pixels.colorSpace === options.colorSpace
          ? Math.min(window.leastRatio(pixels, text, pixels.colorSpace), 21)
          : null;
      }, JSON.stringify(example));
      // Not every engine has P3.
      fc.pre(least !== null);
      expect(least).toBeGreaterThanOrEqual(example.options.minContrast);
    });
    await fc.assert(property, { numRuns: Math.ceil(8 + 24 * EFFORT) });
  });

  it.each(Object.keys(TEXTS))('is within 2 levels of the reference under %s text', async (textColor) => {
    for (const gradient of [RAINBOW, MESH, { type: 'linear', stops: ['blue', 'gold'], warp: 'folds' }])
      await expectGpuMatch(await open.shared(), gradient, { width: 200, height: 120, textColor }, 2);
  });

  it('shows no table of an earlier gradient', async () => {
    const [page, options] = [await open.shared(), { width: 600, height: 300, textColor: 'white' }];
    await expectGpuMatch(page, { type: 'layers', layers: [RAINBOW], color: '#ddd', glow: 'aurora' }, options, 2);
    await expectGpuMatch(page, 'radial-gradient(red, transparent), #ddd', options, 2);
  });

  it.each(Object.entries(TEXTS))('does both under %s text where a table holds the light', async (textColor, text) => {
    const page = await open.shared();
    const lit = fc.oneof(
      any.smoothLinear.map((ramp) => ({ ...ramp, warp: 'folds' })),
      fc
        .tuple(any.smoothLinear, any.color, any.glow)
        .map(([ramp, color, glow]) => ({ type: 'layers', layers: [ramp], color, ...glow })),
    );
    const property = fc.asyncProperty(lit, async (gradient) => {
      const options = { width: 600, height: 300, textColor };
      await expectGpuMatch(page, gradient, options, 2);
      const least = await page.evaluate(
        (text, ...args) => window.leastRatio(paintOnGpu(...args), text),
        text,
        gradient,
        options,
      );
      expect(least).toBeGreaterThanOrEqual(4.5);
    });
    const examples = [
      [{ type: 'linear', stops: ['black', 'blue', 'red', '#00a000', 'white'], warp: 'folds' }],
      [{ type: 'layers', layers: [RAINBOW], color: '#05060f', glow: 'aurora' }],
    ];
    await fc.assert(property, { examples, numRuns: Math.ceil(2 + 10 * EFFORT) });
  });
});

describe.each(Object.entries(TEXTS))('a page under %s text keeps the ratio', (textColor, text) => {
  const expectReadable = async (page) => expect(leastRatio(await screenshot(page), text)).toBeGreaterThanOrEqual(4.5);
  const mountIn = (page, gradient, options) =>
    page.evaluate(
      (...args) => void (window.mounted = mount((window.host = box('position:fixed;inset:0')), ...args)),
      gradient,
      { ...options, textColor },
    );

  it('in its first frame, half way through a fade, and at rest', async () => {
    const page = await open();
    await page.evaluate(() => (device.isStalled = true));
    await mountIn(page, MESH);
    await page.evaluate(() => nextFrames(1));
    await expectReadable(page);
    await page.evaluate(async (next) => {
      device.isStalled = false;
      await mounted.ready;
      void mounted.set(next, { duration: 1e9, easing: 'linear(0.5, 0.5)' });
      await settle();
    }, RAINBOW);
    await expectReadable(page);
    await page.evaluate((next) => mounted.set(next), RAINBOW);
    await expectOnScreen(page, RAINBOW, { width: 320, height: 200, textColor, tolerance: 2 });
  });

  it.each([
    ['hard stops', STRIPES, { warp: 'waves' }],
    ['a mesh with grain', MESH, { grain: 1 }],
  ])('in motion at reduced size: %s', async (_, gradient, options) => {
    const page = await open({ width: 480, height: 300 });
    await page.evaluate(() => (device.drawCost = 2000));
    await mountIn(page, gradient, { ...options, flow: 1 });
    await page.evaluate(async () => {
      await mounted.ready;
      // Only the last pictures need be real.
      device.isPretend = true;
      await advance(4000);
      device.isPretend = false;
      await advance(400);
    });
    const width = await page.evaluate(() => canvasesIn(host)[0].width);
    expect(width).toBeLessThan(400);
    await expectReadable(page);
  });

  it('with no WebGL, where the picture is enlarged', async () => {
    const page = await open({ width: 520, height: 300 });
    await page.evaluate(() => removeWebGl());
    await mountIn(page, STRIPES);
    expect(await page.evaluate(() => mounted.ready.then(() => mounted.backend))).toBe('cpu');
    await expectReadable(page);
  });

  it('in the CSS of toStyle', async () => {
    const gradients = [
      RAINBOW,
      STRIPES,
      MESH,
      `radial-gradient(#fff8, #0000), ${RAINBOW}`,
      `background: ${RAINBOW}, ${STRIPES}; background-blend-mode: difference`,
    ];
    const styles = gradients.map((gradient) => toStyle(gradient, { textColor }));
    styles.push(toStyle(`${RAINBOW}, gray`, { textColor, glow: 'blobs' }));
    const page = await open({ width: 300, height: 200 });
    await page.evaluate((styles) => {
      for (const style of styles) Object.assign(box('float:left;width:100px;height:100px').style, style);
    }, styles);
    await expectReadable(page);
  });
});

describe('currentColor', () => {
  async function openThemed(options) {
    const page = await open();
    await page.evaluate(
      (gradient, options) => {
        document.body.style.color = 'white';
        window.errors = [];
        const onError = ({ message }) => errors.push(message);
        window.mounted = mount(box('position:fixed;inset:0'), gradient, {
          textColor: 'currentColor',
          onError,
          ...options,
        });
        return mounted.ready;
      },
      RAINBOW,
      options,
    );
    return page;
  }

  it('takes the picture to the other side in the same frame as the text, though the GPU is busy', async () => {
    const page = await openThemed({ warp: 'folds', flow: 0.4 });
    expect(leastRatio(await screenshot(page), TEXTS.white)).toBeGreaterThanOrEqual(4.5);
    // No time passes from here on.
    await page.evaluate(() => void ((device.isStalled = true), (document.body.style.color = 'black')));
    expect(leastRatio(await screenshot(page), TEXTS.black)).toBeGreaterThanOrEqual(4.5);
  });

  it('paints the best possible, and reports it, when a theme puts the ratio out of reach', async () => {
    const page = await openThemed({ minContrast: 7 });
    const reported = await page.evaluate(() => ((document.body.style.color = '#777'), settle().then(() => errors)));
    expect(reported).toEqual([expect.stringContaining('the best possible is 4.68')]);
    expect(leastRatio(await screenshot(page), [119, 119, 119])).toBeGreaterThan(4.68);
  });
});

it('holds in a PNG, and is compiled only where it is asked for', async () => {
  const facts = await (
    await open()
  ).evaluate(async (gradient) => {
    const isCompiled = () => spies.sources.some((source) => source.includes('softMin'));
    await mount(box(), gradient).ready;
    const before = isCompiled();
    const bitmap = await createImageBitmap(await mount(box(), gradient, { textColor: 'black' }).toBlob());
    const context = makeCanvas(120, 60).getContext('2d');
    context.drawImage(bitmap, 0, 0);
    return [before, isCompiled(), window.leastRatio(context.getImageData(0, 0, 120, 60), [0, 0, 0]) >= 4.5];
  }, RAINBOW);
  expect(facts).toEqual([false, true, true]);
});
