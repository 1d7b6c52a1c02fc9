// What a gradient takes from its page. Nothing here is timed: the benchmark does that.
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { blend, renderPixels } from 'evenlight';
import { crop } from '../support/crop.js';
import { expectOnScreen, IS_CHROMIUM, IS_WEBKIT, screenshot, useBrowser } from '../support/page.js';
import { largestGap, pixelAt } from '../support/pixels.js';

const open = useBrowser({ keepsPage: true });
const LINEAR = 'linear-gradient(70deg, red, lime)';
const MESH = { type: 'mesh', points: ['#5b3df5', '#ff4f8b', '#ffc65c', '#27c7f0'], flow: 1 };
const LARGE = { width: 700, height: 420, ratio: 2 };
const LARGE_PIXELS = { width: 1400, height: 840, pixelRatio: 2 };
/** It counts as moving, and shows time 0. */
const CREEPING = { speed: 1e-9 };

async function openFullScreen(gradient, options, viewport = LARGE) {
  const page = await open(viewport);
  await page.evaluate(
    (gradient, options) => (window.mounted = mount((window.host = box('height:100vh')), gradient, options)).ready,
    gradient,
    options,
  );
  return page;
}
const canvasSizes = (page) => page.evaluate(() => canvasesIn(host).map(({ width, height }) => [width, height]));

describe('starting', () => {
  it.each([
    [LINEAR, 3],
    [MESH, 24],
    [{ type: 'linear', stops: ['#3d2bd9', '#ff4f8b', '#ffc65c'], warp: 'waves' }, 12],
  ])('shows a stand-in for %j before the next paint, with no help from the GPU', async (gradient, tolerance) => {
    const page = await open.cold();
    const draws = await page.evaluate(async (gradient) => {
      device.isStalled = true;
      const host = box('width:320px;height:200px');
      mount(host, gradient);
      // Observers run in the order they were made, so this sees what is about to be painted.
      await new Promise((resolve) => new ResizeObserver(resolve).observe(host));
      const pane = host.shadowRoot.querySelector('evenlight-pane');
      return pane.firstChild || pane.style.backgroundImage.includes('gradient') ? spies.draws : 'blank';
    }, gradient);
    expect(draws).toBe(0);
    await expectOnScreen(page, gradient, { width: 320, height: 200, dither: false, tolerance, atOnce: true });
  });

  it('never asks the GPU for a result while it has work', async () => {
    const waits = await (
      await open.cold()
    ).evaluate(
      async (linear, mesh) => {
        const waits = [];
        const gl = WebGL2RenderingContext.prototype;
        let hasWork = false;
        const wrap = (target, name, before) => {
          const original = target[name];
          target[name] = function (...args) {
            before(this, ...args);
            return original.apply(this, args);
          };
        };
        for (const name of ['linkProgram', 'drawArraysInstanced']) wrap(gl, name, () => (hasWork = true));
        wrap(gl, 'deleteSync', () => (hasWork = false));
        for (const name of [
          'getUniformLocation',
          'getActiveUniform',
          'readPixels',
          'finish',
          'getError',
          'getParameter',
        ])
          wrap(gl, name, () => hasWork && waits.push(name));
        wrap(
          gl,
          'getProgramParameter',
          (_, __, name) => hasWork && name === gl.LINK_STATUS && waits.push('link status'),
        );
        wrap(CanvasRenderingContext2D.prototype, 'drawImage', () => hasWork && waits.push('drawImage'));
        await mount(box(), linear).set(mesh, { duration: 300 });
        return [...waits, spies.draws > 0];
      },
      LINEAR,
      MESH,
    );
    expect(waits).toEqual([true]);
  });

  it('has the exact picture in place when ready and set resolve', async () => {
    const page = await open();
    await page.evaluate((gradient) => (window.mounted = mount(box(), gradient)).ready, { ...MESH, flow: 0 });
    await expectOnScreen(page, MESH, { tolerance: 2, atOnce: true });
    await page.evaluate((gradient) => mounted.set(gradient, { duration: 100 }), LINEAR);
    await expectOnScreen(page, LINEAR, { atOnce: true });
  });

  it('shows the whole of a transition, though each link takes 250 ms', async () => {
    const reds = await (
      await open.cold()
    ).evaluate(async () => {
      const host = box();
      const mounted = mount(host, 'linear-gradient(black)');
      await mounted.ready;
      const { linkProgram } = WebGL2RenderingContext.prototype;
      WebGL2RenderingContext.prototype.linkProgram = function (program) {
        clock.now += 250;
        linkProgram.call(this, program);
      };
      const reds = [];
      const { drawImage } = CanvasRenderingContext2D.prototype;
      CanvasRenderingContext2D.prototype.drawImage = function (...args) {
        drawImage.apply(this, args);
        reds.push(this.getImageData(0, 0, 1, 1).data[0]);
      };
      await mounted.set({ type: 'mesh', points: ['white', 'white'] }, { duration: 700, easing: 'linear' });
      return reds;
    });
    for (const quarter of [0, 1, 2, 3]) expect(reds.map((red) => red >> 6)).toContain(quarter);
  });

  it('links nothing again for a remount', async () => {
    const links = await (
      await open.cold()
    ).evaluate(async (gradient) => {
      const links = [];
      for (let round = 0; round < 2; round++) {
        const mounted = mount(box(), gradient);
        await mounted.ready;
        mounted.destroy();
        links.push(spies.links);
        await advance(500);
      }
      return links;
    }, LINEAR);
    expect(links).toEqual([2, 2]);
  });
});

describe('in motion', () => {
  const WAVES = { type: 'linear', stops: MESH.points, warp: 'waves' };
  const RAYS = { type: 'linear', stops: ['#3a29ff', '#2cf5a8'], glow: 'rays' };

  it('a mesh takes a small share of the pixels, is within 3 levels, and is exact at rest', async () => {
    const page = await openFullScreen(MESH, CREEPING);
    const [[width, height]] = await canvasSizes(page);
    expect(width * height).toBeLessThan((1400 * 840) / 50);
    await expectOnScreen(page, MESH, { ...LARGE_PIXELS, tolerance: 3, atOnce: true });
    await page.evaluate(() => mounted.pause());
    await expectOnScreen(page, MESH, { ...LARGE_PIXELS, tolerance: 2 });
    expect(await canvasSizes(page)).toEqual([[1400, 840]]);
  });

  it.each([
    ['a fade to a mesh', LINEAR, MESH, true],
    ['steep ends', 'linear-gradient(90deg, red, lime)', 'linear-gradient(90deg, red, lime)', true],
    [
      'spots',
      'radial-gradient(at 20% 30%, gold, transparent 90%), navy',
      'radial-gradient(at 70% 60%, red, transparent 80%), navy',
      true,
    ],
    ['default waves', WAVES, { ...WAVES, seed: 1 }, true],
    ['default waves alone', WAVES, WAVES, true],
    ['waves at an angle', { ...WAVES, angle: 135 }, { ...WAVES, angle: 135, seed: 1 }, true],
    ['rays', RAYS, RAYS, true],
    ['a hard edge', 'linear-gradient(20deg, teal 40%, gold 0)', 'linear-gradient(70deg, teal 60%, gold 0)', false],
    ['a thin line', 'linear-gradient(navy 50%, white calc(50% + 2px), navy calc(50% + 4px))', MESH, false],
    ['a conic gradient', 'conic-gradient(red, blue, red)', 'conic-gradient(gold, teal, gold)', false],
  ])('%s is within 3 levels', async (_, from, to, isSmall) => {
    // Every picture is the same, so a few will do.
    const page = await openFullScreen(from, { ...CREEPING, maxFps: 5 });
    await page.evaluate((to) => (mounted.set(to, { duration: 1e9, easing: 'linear(0.5, 0.5)' }), advance(600)), to);
    await expectOnScreen(page, blend(from, to, 0.5), { ...LARGE_PIXELS, tolerance: 3 });
    expect((await canvasSizes(page))[0][0] < 1400).toBe(isSmall);
  });

  it('the canvas keeps its size when a fade ends, since a coarser one would spare next to nothing', async () => {
    const page = await open({ width: 1440, height: 900, ratio: 2 });
    const heights = await page.evaluate(
      async (from, to) => {
        device.isPretend = true;
        const host = box('height:100vh');
        void mount(host, from).set(to, { duration: 800 });
        await settle();
        const during = canvasesIn(host)[0].height;
        await advance(2000);
        return [during, canvasesIn(host)[0].height];
      },
      'linear-gradient(110deg, #ff2d55, #14e88a)',
      MESH,
    );
    expect(heights[0]).toBeLessThan(300);
    expect(heights[1]).toBe(heights[0]);
  });

  it('a pixelRatio that is given is obeyed', async () => {
    expect(await canvasSizes(await openFullScreen(MESH, { pixelRatio: 0.5 }))).toEqual([[350, 210]]);
  });

  it('toBlob is exact and at full size', async () => {
    const page = await openFullScreen(MESH, CREEPING, { width: 300, height: 200 });
    const bytes = await page.evaluate(async () => [...new Uint8Array(await (await mounted.toBlob()).arrayBuffer())]);
    expect(
      largestGap(PNG.sync.read(Buffer.from(bytes)).data, renderPixels(MESH, { width: 300, height: 200 }).data),
    ).toBeLessThanOrEqual(2);
  });

  it('grain is one device pixel fine, as strong as at rest, and leaves the picture small', async () => {
    const grey = { ...MESH, points: ['#607890', '#607890'] };
    const page = await openFullScreen(grey, { ...CREEPING, grain: 0.5 });
    expect((await canvasSizes(page))[0][0]).toBeLessThan(200);
    const statistics = ({ data }) => {
      const greens = [...data.filter((_, index) => index % 4 === 1)];
      const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;
      return [mean(greens), mean(greens.slice(1).map((green, index) => Math.abs(green - greens[index])))];
    };
    const size = { width: 200, height: 200 };
    const shown = statistics(crop(await screenshot(page), size));
    expect(largestGap(shown, statistics(renderPixels(grey, { ...size, grain: 0.5 })))).toBeLessThan(1);
  });
});

describe('the rate of pictures', () => {
  /** In one second. */
  const picturesOf = (page) =>
    page.evaluate(async () => {
      device.isPretend = true;
      await settle();
      const before = spies.fences;
      await advance(1000);
      return spies.fences - before;
    });
  const SMALL = { width: 200, height: 100 };

  it('is held to maxFps', async () => {
    const pictures = await picturesOf(await openFullScreen(MESH, { maxFps: 10, speed: 5 }, SMALL));
    expect(pictures).toBeGreaterThanOrEqual(5);
    expect(pictures).toBeLessThanOrEqual(11);
  });

  it('falls where the motion is too slow to change a level', async () => {
    expect(await picturesOf(await openFullScreen(MESH, { speed: 0.001 }, SMALL))).toBeLessThanOrEqual(5);
    expect(await picturesOf(await openFullScreen(MESH, { speed: 5 }, SMALL))).toBeGreaterThan(10);
  });
});

describe('many gradients', () => {
  it('of unequal widths allocate no canvas from frame to frame', async () => {
    const page = await open({ width: 900, height: 500 });
    const { resizes, draws } = await page.evaluate(async (mesh) => {
      device.isPretend = true;
      const cards = Array.from({ length: 12 }, (_, index) =>
        mount(box(`float:left;width:${200 + index}px;height:140px`), mesh, { speed: 9 }),
      );
      await Promise.all(cards.map(({ ready }) => ready));
      await nextFrames(10);
      const { resizes, draws } = spies;
      await advance(500);
      return { resizes: spies.resizes - resizes, draws: spies.draws - draws };
    }, MESH);
    expect(draws).toBeGreaterThan(24);
    expect(resizes).toBe(0);
  });

  async function openSections(ratio, height = 844 / (IS_WEBKIT ? 4 : 1)) {
    const page = await open.cold({ width: 390, height, ratio });
    await page.evaluate(
      (gradients) =>
        Promise.all(
          Array.from({ length: 20 }, (_, index) => mount(box(`height:${innerHeight}px`), gradients[index % 2]).ready),
        ),
      ['linear-gradient(blue, navy)', { type: 'mesh', points: ['red', 'maroon'] }],
    );
    return page;
  }

  it('hold at most 60 MB of canvas, all through a scroll past twenty phone screens', async () => {
    const { most, blanks } = await (
      await openSections(3)
    ).evaluate(async () => {
      device.isPretend = true;
      const result = { most: 0, blanks: 0 };
      for (let step = 0; step <= 26; step++) {
        scrollTo(0, step * 0.75 * innerHeight);
        const pane =
          document.body.children[Math.min(Math.ceil(step * 0.75), 19)].shadowRoot.querySelector('evenlight-pane');
        if (!pane.firstChild && !pane.style.backgroundImage.includes('gradient')) result.blanks++;
        await settle();
        const canvases = new Set([...canvasesIn(document.body), spies.contexts[0].context.canvas]);
        result.most = Math.max(
          result.most,
          [...canvases].reduce((sum, { width, height }) => sum + 4 * width * height, 0),
        );
      }
      return result;
    });
    expect(most).toBeGreaterThan(1e6);
    expect(most).toBeLessThanOrEqual(60e6);
    expect(blanks).toBe(0);
  });

  it.runIf(IS_CHROMIUM)('are all there in a screenshot of the whole page', async () => {
    // Some builds of Chromium start again from the top after 8,192 pixels, on any page.
    const picture = PNG.sync.read(Buffer.from(await (await openSections(1, 400)).screenshot({ fullPage: true })));
    for (let index = 0; index < 20; index++) {
      const [red, green, blue] = pixelAt(picture, 90, 400 * index + 190);
      expect([red > 100, green < 9, blue > 100]).toEqual([index % 2 === 1, true, index % 2 === 0]);
    }
  });
});

it('keeps a canvas within the area that older iOS allows', async () => {
  const page = await open();
  const area = await page.evaluate(async (gradient) => {
    device.isPretend = true;
    const host = box('width:4200px;height:4200px');
    await mount(host, gradient).ready;
    return canvasesIn(host)[0].width * canvasesIn(host)[0].height;
  }, LINEAR);
  expect(area).toBeGreaterThan(16e6);
  expect(area).toBeLessThanOrEqual(4096 * 4096);
});
