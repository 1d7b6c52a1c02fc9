import { describe, expect, it } from 'vitest';
import { renderPixels } from 'evenlight';
import { crop } from '../support/crop.js';
import { expectOnScreen, IS_WEBKIT, screenshot, useBrowser } from '../support/page.js';
import { pictureColors } from '../support/pdf.js';
import { largestGap, pixelAt } from '../support/pixels.js';

const open = useBrowser({ endsAtRest: true, keepsPage: true });
const GRADIENT = 'linear-gradient(70deg, red, lime)';
const WHITE = [255, 255, 255, 255];
const BLUE = [0, 0, 255, 255];

async function openWithMount(css, gradient = GRADIENT, options) {
  const page = await open(options);
  await page.evaluate(
    (css, gradient) => (window.mounted = mount((window.host = box(css ?? undefined)), gradient)).ready,
    css,
    gradient,
  );
  return page;
}

describe('as a background', () => {
  it('stands behind the content, inside the border and its radius, and takes no clicks', async () => {
    const page = await openWithMount(
      'width:100px;height:60px;border:10px solid black;border-radius:30px;background:red',
      'linear-gradient(blue)',
    );
    const facts = await page.evaluate(() => {
      box('width:20px;height:20px;margin-left:40px;background:lime', host);
      return [
        document.elementFromPoint(60, 60) === host,
        host.offsetWidth,
        host.offsetHeight,
        !!canvasesIn(host)[0].closest('[aria-hidden=true]'),
      ];
    });
    expect(facts).toEqual([true, 120, 80, true]);
    const picture = await screenshot(page);
    const seen = [
      [60, 20],
      [60, 50],
      [17, 17],
      [13, 13],
      [2, 2],
    ].map(([x, y]) => pixelAt(picture, x, y));
    expect(seen).toEqual([[0, 255, 0, 255], BLUE, BLUE, [0, 0, 0, 255], WHITE]);
  });

  it('fills the viewport on an empty body, and stays put on scroll', async () => {
    const page = await open();
    await page.evaluate((gradient) => {
      document.documentElement.style.cssText = 'scrollbar-width:none;background:black';
      document.body.style.cssText = 'margin:8px;background:black';
      return mount(document.body, gradient).ready;
    }, GRADIENT);
    await expectOnScreen(page, GRADIENT, { width: 320, height: 200 });
    expect(await page.evaluate(() => (box('height:3000px'), scrollTo(0, 900), nextFrames().then(() => scrollY)))).toBe(
      900,
    );
    await expectOnScreen(page, GRADIENT, { width: 320, height: 200 });
  });

  it('stays put in an element that scrolls, and adds nothing to scroll', async () => {
    const page = await openWithMount('width:100px;height:40px;padding:10px;overflow:auto;scrollbar-width:none');
    const heights = await page.evaluate(async () => {
      const content = box('height:500px;width:300px', host);
      host.scrollTo(70, 200);
      await nextFrames();
      window.shrink = async () => (content.remove(), await nextFrames(), host.scrollHeight);
      return [host.scrollHeight, host.scrollTop];
    });
    expect(heights).toEqual([520, 200]);
    await expectOnScreen(page, GRADIENT);
    expect(await page.evaluate(() => window.shrink())).toBe(60);
  });

  it('does not make an element with no set height grow', async () => {
    const page = await openWithMount('width:120px;display:flex;flex-direction:column;gap:9px', GRADIENT, { ratio: 2 });
    expect(await page.evaluate(() => (box('height:60px', host), nextFrames(10).then(() => host.offsetHeight)))).toBe(
      60,
    );
  });

  it('survives the page’s own styles and rewrites', async () => {
    const page = await openWithMount();
    await page.evaluate(() => {
      document.head.appendChild(document.createElement('style')).textContent =
        'div *, canvas { margin: 9px !important; max-width: 5px !important }';
      host.innerHTML = '';
      host.setAttribute('style', 'width:120px;height:60px;background:black');
    });
    await expectOnScreen(page, GRADIENT);
  });

  it('gives way when a class positions the element', async () => {
    const position = await (
      await openWithMount()
    ).evaluate(async () => {
      document.head.appendChild(document.createElement('style')).textContent = '.pinned { position: fixed }';
      host.className = 'pinned';
      await nextFrames();
      return getComputedStyle(host).position;
    });
    expect(position).toBe('fixed');
  });
});

describe('size', () => {
  const STRIPES = 'repeating-linear-gradient(90deg, black 0 4px, white 0 8px)';
  const sharpAt = (page, pixelRatio) =>
    expectOnScreen(page, STRIPES, { width: 120 * pixelRatio, height: 60 * pixelRatio, pixelRatio, tolerance: 0 });

  it.each(IS_WEBKIT ? [1, 2, 3] : [1, 1.25, 2, 3])('is sharp in device pixels at ratio %d', async (ratio) => {
    await sharpAt(await openWithMount(undefined, STRIPES, { ratio }), ratio);
  });

  it.skipIf(IS_WEBKIT)('is sharp after the ratio changes', async () => {
    const page = await openWithMount(undefined, STRIPES);
    for (const deviceScaleFactor of [2, 1.25]) {
      // As with a real zoom, the viewport changes too. Without that, Chromium's emulation fires no event at all.
      await page.setViewport({ width: 400 / deviceScaleFactor, height: 200, deviceScaleFactor });
      await expect.poll(() => page.evaluate(() => devicePixelRatio)).toBe(deviceScaleFactor);
      await sharpAt(page, deviceScaleFactor);
      expect(await page.evaluate(() => canvasesIn(host)[0].width)).toBe(120 * deviceScaleFactor);
    }
  });

  it('is made anew in every frame of a resize, and never stretched', async () => {
    const page = await openWithMount(undefined, GRADIENT, { isCold: true });
    const { frames, faults } = await page.evaluate(async (gradient) => {
      const hosts = [host, box()];
      await mount(hosts[1], gradient).ready;
      const result = { frames: 0, faults: [] };
      // Observers run in the order they were made, so this sees what is about to be painted.
      new ResizeObserver(() => {
        // Firefox also reports frames with no change, when the buffer has been handed over and reads as empty.
        if (result.width === host.offsetWidth) return;
        result.width = host.offsetWidth;
        result.frames++;
        for (const each of hosts) {
          const [canvas] = canvasesIn(each);
          // Until the GPU has caught up, our CSS stands in, which suits any size.
          const pane = each.shadowRoot.querySelector('evenlight-pane');
          if (!canvas && pane.style.backgroundImage.includes('70deg')) continue;
          const copy = makeCanvas(1, 1).getContext('2d');
          copy.drawImage(canvas, 1 - canvas.width, 0);
          if (canvas.width !== each.offsetWidth || copy.getImageData(0, 0, 1, 1).data[1] < 250)
            result.faults.push(each.offsetWidth);
        }
      }).observe(host);
      for (let width = 200; width > 120; width -= 4) {
        for (const each of hosts) each.style.width = `${width - 4}px`;
        await nextFrames(1);
      }
      await nextFrames();
      return result;
    }, GRADIENT);
    expect(frames).toBeGreaterThanOrEqual(19);
    expect(faults).toEqual([]);
    await expectOnScreen(page, GRADIENT);
  });

  it.each(['width:0;height:0', 'display:none', 'detached'])('paints once it appears: %s', async (start) => {
    const page = await open();
    await page.evaluate(async (start) => {
      const host = box(start);
      if (start === 'detached') host.remove();
      document.body.style.color = 'red';
      await mount(host, 'linear-gradient(70deg, currentColor, lime)').ready;
      await nextFrames();
      Object.assign(host.style, { display: 'block', width: '120px', height: '60px' });
      document.body.append(host);
      await nextFrames();
    }, start);
    await expectOnScreen(page, GRADIENT);
  });

  it('keeps its picture when moved in the page', async () => {
    const page = await openWithMount();
    await page.evaluate(async () => (await nextFrames(), box('').append(host), nextFrames()));
    await expectOnScreen(page, GRADIENT);
  });

  it("paints whole when it is larger than the GPU's limit", async () => {
    const page = await openWithMount('width:100px;height:70000px');
    expect(await page.evaluate(() => (scrollTo(0, 70000), nextFrames().then(() => mounted.backend)))).toBe('webgl2');
    const expected = renderPixels(GRADIENT, { width: 1, height: 700, dither: false });
    expect(largestGap(pixelAt(await screenshot(page), 50, 100), pixelAt(expected, 0, 699))).toBeLessThanOrEqual(4);
  });
});

it('shows 100 gradients on one context', async () => {
  const page = await open({ width: 400, height: 400 });
  const gradients = Array.from(
    { length: 100 },
    (_, index) => `linear-gradient(${index * 9}deg, hsl(${index * 31} 90% 50%), navy)`,
  );
  const facts = await page.evaluate(async (gradients) => {
    const all = gradients.map((gradient) => mount(box('float:left;width:40px;height:20px'), gradient));
    all.push(mount(box('clear:both;height:200px'), gradients[0]));
    await Promise.all(all.map(({ ready }) => ready));
    return [spies.contexts.length, all.every(({ backend }) => backend === 'webgl2')];
  }, gradients);
  expect(facts).toEqual([1, true]);
  const picture = await screenshot(page);
  gradients.forEach((gradient, index) => {
    const shown = crop(picture, { x: (index % 10) * 40, y: Math.floor(index / 10) * 20, width: 40, height: 20 });
    expect(largestGap(shown.data, renderPixels(gradient, shown).data), gradient).toBeLessThanOrEqual(1);
  });
});

it('works in an iframe', async () => {
  const page = await open.cold();
  await page.evaluate(async () => {
    const frame = Object.assign(document.createElement('iframe'), { src: '/?inner' });
    frame.style.border = 0;
    await new Promise((resolve) => (document.body.appendChild(frame).onload = resolve));
    frame.contentDocument.body.style.cssText = 'margin:0;--from:red';
    await mount(box(undefined, frame.contentDocument.body), 'linear-gradient(70deg, var(--from), lime)').ready;
  });
  await expectOnScreen(page, GRADIENT);
});

it.skipIf(IS_WEBKIT)('gives way under forced colours', async () => {
  const page = await openWithMount(undefined, GRADIENT, { media: { 'forced-colors': 'active' } });
  const picture = await screenshot(page);
  expect(pixelAt(picture, 60, 30)).toEqual(pixelAt(picture, 200, 150));
});

it.skipIf(IS_WEBKIT)('shows in a PDF', async () => {
  const page = await openWithMount(undefined, 'linear-gradient(#123456)');
  await page.evaluate(() => mount(box(), 'linear-gradient(#654321)').ready.then(nextFrames));
  const colors = pictureColors(await page.pdf({ printBackground: true }));
  expect(colors).toEqual(expect.arrayContaining(['123456', '654321']));
});
