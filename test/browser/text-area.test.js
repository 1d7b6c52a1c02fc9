import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import * as any from '../support/arbitraries.js';
import { leastRatio } from '../support/contrast.js';
import { EFFORT, expectGpuMatch, expectOnScreen, screenshot, useBrowser } from '../support/page.js';
import { pixelAt } from '../support/pixels.js';
import { cropToArea } from '../support/text-area.js';

const open = useBrowser({ endsAtRest: true, isMountAlone: true, keepsPage: true });
const WHITE = [255, 255, 255];
const AMBER = 'linear-gradient(#ffb454)';
const SILK = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';
const SIZE = { width: 480, height: 200 };

it('leaves no pixel of the GPU under the ratio inside any area', async () => {
  const page = await open();
  const property = fc.asyncProperty(any.underText, any.textArea, async ({ gradient, text, options }, textArea) => {
    const { data, ...rest } = await page.evaluate(
      (json) => {
        const pixels = paintOnGpu(...JSON.parse(json));
        return { ...pixels, data: String(pixels.data) };
      },
      JSON.stringify([gradient, { width: 60, height: 40, ...options, textArea }]),
    );
    fc.pre(rest.colorSpace === options.colorSpace);
    const inside = cropToArea({ ...rest, data: Uint8ClampedArray.from(data.split(',')) }, textArea);
    expect(leastRatio(inside, text, options.colorSpace)).toBeGreaterThanOrEqual(options.minContrast);
  });
  await fc.assert(property, { numRuns: Math.ceil(5 + 24 * EFFORT) });
  const options = { width: 200, height: 120, textColor: 'white', textArea: [0.5, 0.5, 0.8, 0.7] };
  await expectGpuMatch(page, SILK, { ...options, warp: 'folds', grain: 0.5 }, 2);
  await expectGpuMatch(page, `${SILK}, #ddd`, { ...options, glow: 'rays' }, 2);
});

it.each([
  { warp: 'folds', grain: 0.4 },
  { glow: 'rays' },
  { interpolation: 'oklch', colorSpace: 'display-p3' },
  { halftone: 'dots' },
])('the GPU lays a scrim over %j as the reference does', async (look) => {
  await expectGpuMatch(
    await open(),
    SILK,
    { width: 200, height: 120, scrim: '#4338ca', textArea: [0.1, 0.3, 0.4, 0.6], ...look },
    2,
    look.halftone ? 0.005 : 0,
  );
});

describe('under real text', () => {
  // Its letters are clear, so that every pixel is the background's.
  const HEADING = '<h1 style="margin:0;width:fit-content;font:16px/20px monospace;color:#0000">Hello</h1>';

  async function openHero(hostCss, html = HEADING, options = {}) {
    const page = await open(SIZE);
    await page.evaluate(
      (hostCss, html, gradient, options) => {
        window.host = hostCss ? box(hostCss) : document.body;
        host.innerHTML = html;
        window.heading = host.querySelector('h1');
        return (window.mounted = mount(host, gradient, { textColor: 'white', textArea: 'h1, p', ...options })).ready;
      },
      hostCss,
      html,
      AMBER,
      options,
    );
    return page;
  }

  /** `far` is a pixel that must still be amber. */
  async function expectReadable(page, far = [470, 190]) {
    const areas = await page.evaluate(async () => {
      await settle();
      await settle();
      return [...host.querySelectorAll('h1, p')].map((element) => {
        const { left, top, right, bottom } = element.getBoundingClientRect();
        return [left / innerWidth, top / innerHeight, right / innerWidth, bottom / innerHeight];
      });
    });
    const picture = await screenshot(page);
    for (const area of areas) expect(leastRatio(cropToArea(picture, area), WHITE)).toBeGreaterThanOrEqual(4.5);
    expect(pixelAt(picture, ...far).slice(0, 3)).toEqual([255, 180, 84]);
  }

  it('holds as the text grows, comes, goes and moves, and then rests', async () => {
    const page = await openHero('height:200px');
    await expectReadable(page);
    await page.evaluate(() => void (heading.firstChild.data = 'Hello again, and again'));
    await expectReadable(page);
    await page.evaluate(() =>
      host.insertAdjacentHTML('beforeend', '<p style="margin:120px 0 0;width:90px;height:30px"></p>'),
    );
    await expectReadable(page);
    await page.evaluate(() => host.querySelector('p').remove());
    await expectReadable(page, [10, 190]);
    // Neither of these changes a node.
    await page.evaluate(
      () => void heading.animate({ translate: ['250px 160px', '250px 160px'] }, { fill: 'forwards' }),
    );
    await expectReadable(page, [10, 10]);
    await page.evaluate(() => {
      heading.getAnimations()[0].cancel();
      document.head.appendChild(document.createElement('style')).sheet.insertRule('h1 { padding-bottom: 150px }');
    });
    await expectReadable(page);
  });

  it('finds text that comes deep in the element, and measures nothing for a change that is beside the text', async () => {
    const page = await openHero('height:200px', `${HEADING}<div style="height:150px"><div></div></div>`, {
      textArea: 'h1, p.lead',
    });
    await page.evaluate(() => {
      window.inner = host.querySelector('div div div');
      window.inner.innerHTML = '<p class="lead" style="position:absolute;top:150px;width:90px;height:30px"></p>';
    });
    await expectReadable(page);
    await page.evaluate(() => window.inner.firstChild.removeAttribute('class'));
    await page.evaluate(() => settle());
    expect(pixelAt(await screenshot(page), 10, 190).slice(0, 3)).toEqual([255, 180, 84]);
    const measurements = await page.evaluate(async () => {
      await settle();
      let count = 0;
      heading.getClientRects = () => (count++, Element.prototype.getClientRects.call(heading));
      await everyFrame(10, (frame) => Object.assign(window.inner.firstChild, { title: frame, textContent: frame }));
      return count;
    });
    expect(measurements).toBe(0);
    await page.evaluate(() => void Object.assign(window.inner.firstChild, { className: 'lead', textContent: '' }));
    await expectReadable(page);
  });

  it.each([
    ['the body', undefined],
    ['a scroller', 'height:200px;overflow:auto;scrollbar-width:none'],
  ])('covers what the text can scroll over on %s', async (_, hostCss) => {
    const page = await openHero(hostCss, `<div style="height:400px"></div>${HEADING}<div style="height:400px"></div>`);
    await page.evaluate(() => settle());
    for (const top of [230, 390]) {
      const draws = await page.evaluate(async (top) => {
        const before = spies.draws;
        (host === document.body ? window : host).scrollTo(0, top);
        await settle();
        return spies.draws - before;
      }, top);
      expect(draws).toBe(0);
      await expectReadable(page, [400, 100]);
    }
  });

  it.each(['', 'overflow:auto;scrollbar-width:none'])(
    'makes no resize loop when it first has a size, with %j',
    async (css) => {
      // The first element fetches the code, so that the second begins to watch while the browser reports its size.
      const page = await openHero(`height:200px;${css}`);
      await page.evaluate(
        async (css, html, gradient) => {
          await settle();
          mounted.destroy();
          host.remove();
          window.host = Object.assign(box(`height:200px;display:none;${css}`), { innerHTML: html });
          await mount(host, gradient, { textColor: 'white', textArea: 'h1' }).ready;
          await settle();
          document.head.appendChild(document.createElement('style')).textContent = 'div { display: block !important }';
        },
        css,
        HEADING,
        AMBER,
      );
      await expectReadable(page);
    },
  );

  it.each([
    [
      'a transition',
      () => {
        heading.style.transition = 'translate 1s';
        heading.style.translate = '0';
        heading.getAnimations()[0].pause();
      },
    ],
    ['an animation', () => heading.animate({ translate: '0' }, { duration: 1000, fill: 'forwards' }).pause()],
  ])('follows a heading that %s moves in from behind its wrapper', async (_, begin) => {
    const page = await openHero(
      'height:200px',
      `<div style="overflow:hidden">${HEADING.replace('margin:0', 'margin:0;translate:0 170px')}</div>`,
    );
    await page.evaluate(begin);
    await page.evaluate(() => settle().then(() => heading.getAnimations()[0].finish()));
    await expectReadable(page);
  });

  it('covers a word that overflows its box', async () => {
    const page = await openHero(
      'height:200px',
      HEADING.replace('fit-content', '40px').replace('Hello', 'W'.repeat(30)),
    );
    await page.evaluate(() => settle());
    expect(leastRatio(cropToArea(await screenshot(page), [0, 0, 0.58, 0.1]), WHITE)).toBeGreaterThanOrEqual(4.5);
  });

  it('covers what the text can scroll over in a reversed column at rest', async () => {
    const gap = '<div style="flex:none;height:400px"></div>';
    const page = await openHero(
      'height:200px;overflow:auto;scrollbar-width:none;display:flex;flex-direction:column-reverse',
      gap + HEADING + gap,
    );
    // Before any scroll, since the compositor moves the text sooner than a script hears of it.
    await page.evaluate(() => settle());
    expect(leastRatio(cropToArea(await screenshot(page), [0, 0, 0.09, 1]), WHITE)).toBeGreaterThanOrEqual(4.5);
    await page.evaluate(() => host.scrollTo(0, -300));
    await expectReadable(page, [400, 100]);
  });

  it('does not take an overscroll for a reversed column', async () => {
    const page = await openHero('height:200px;overflow:auto', `${HEADING}<div style="height:900px"></div>`);
    await page.evaluate(() => {
      // As Safari reports a pull at the top.
      Object.defineProperty(host, 'scrollTop', { value: -5 });
      heading.append('!');
    });
    await expectReadable(page, [10, 190]);
  });

  it('lays a scrim that follows the text and the theme', async () => {
    const page = await openHero('height:200px;--page:#102030', HEADING.replace('margin:0', 'margin:0;height:150px'), {
      scrim: 'var(--page)',
    });
    const colorsAt = async (...places) => {
      await page.evaluate(() => settle().then(settle));
      const picture = await screenshot(page);
      return places.map((place) => pixelAt(picture, ...place).slice(0, 3));
    };
    expect(await colorsAt([5, 5], [470, 190])).toEqual([
      [16, 32, 48],
      [255, 180, 84],
    ]);
    await page.evaluate(() => {
      heading.style.margin = '0 0 0 auto';

      host.style.setProperty('--page', 'navy');
    });
    expect(await colorsAt([5, 5], [470, 5])).toEqual([
      [255, 180, 84],
      [0, 0, 128],
    ]);
    expect(await page.evaluate(() => failureOf(() => mounted.update({ scrim: 'gold' })))).toMatchObject({
      message: expect.stringMatching(/^scrim: /),
    });
  });

  it('holds in motion at reduced size', async () => {
    const page = await openHero('height:200px', HEADING, { warp: 'waves', flow: 1 });
    expect(await page.evaluate(() => settle().then(() => canvasesIn(host)[0].width))).toBeLessThan(300);
    const picture = await screenshot(page);
    expect(leastRatio(cropToArea(picture, [0, 0, 0.1, 0.1]), WHITE)).toBeGreaterThanOrEqual(4.5);
    expect(pixelAt(picture, 470, 190)[0]).toBe(255);
  });

  it('tones it all when nothing matches, takes an element, and refuses a bad selector', async () => {
    const page = await openHero('height:200px', HEADING, { textArea: 'h2' });
    await expectOnScreen(page, AMBER, { ...SIZE, textColor: 'white' });
    await page.evaluate(() => mounted.update({ textArea: heading }));
    const faults = await page.evaluate(() =>
      Promise.all([
        failureOf(() => mounted.update({ textArea: 'h1..' })),
        failureOf(() => mount(box(''), 'linear-gradient(red)', { textArea: '>>' })),
      ]),
    );
    expect(faults).toMatchObject(Array(2).fill({ code: 'value', message: expect.stringMatching(/^textArea: /) }));
    await expectReadable(page);
  });
});

it('steps by at most 8 levels on average from the stand-in to the first picture', async () => {
  const page = await open.cold(SIZE);
  await page.evaluate((gradient) => {
    device.isStalled = true;
    window.mounted = mount(box('height:200px'), gradient, { warp: 'folds', flow: 0.4, speed: 0, textColor: 'white' });
    return nextFrames();
  }, SILK);
  const standIn = await screenshot(page);
  await page.evaluate(() => ((device.isStalled = false), mounted.ready));
  const { data } = await screenshot(page);
  const step = data.reduce((sum, level, at) => sum + Math.abs(level - standIn.data[at]), 0) / (0.75 * data.length);
  expect(leastRatio(standIn, WHITE)).toBeGreaterThanOrEqual(4.5);
  expect(step).toBeGreaterThan(0);
  expect(step).toBeLessThanOrEqual(8);
});
