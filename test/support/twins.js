// Compares a page that Evenlight paints with its twin, which has a CSS background in the same place.
import { PNG } from 'pngjs';
import { expect } from 'vitest';
import { savePicture, screenshot } from './page.js';

/** The browser's dither, and ours. */
const MAX_LEVELS = 3;

function measureAll() {
  const elements = [document.documentElement, ...document.querySelectorAll('body, body *')];
  return elements
    .filter((element) => !element.closest('evenlight-backdrop, evenlight-probe'))
    .map((element) => {
      const boxes = [...element.getClientRects()].map(({ x, y, width, height }) => [x, y, width, height]);
      return `${element.localName}#${element.id} ${boxes.join(' ')} scrolls ${element.scrollWidth} by ${element.scrollHeight}`;
    });
}

function strayShare(first, second) {
  let strays = 0;
  for (let offset = 0; offset < first.data.length; offset += 4) {
    if (
      [0, 1, 2].some((channel) => Math.abs(first.data[offset + channel] - second.data[offset + channel]) > MAX_LEVELS)
    )
      strays++;
  }
  return strays / (first.width * first.height);
}

/**
 * `html` has an element `#host` (or else `isBody`), whose twin gets `background`. With `gradient: 'auto'` both get it. `act` then runs
 * in both pages, and what `observe` finds in them must be equal. `strays` is the share of pixels that may differ, for curved edges. Returns the backend.
 */
export async function expectTwins(
  open,
  {
    html,
    background = 'linear-gradient(90deg, red, blue)',
    gradient = background,
    act = () => {},
    strays = 0,
    isBody,
    isCold,
    isOwnTab,
    prepare,
    observe,
  },
) {
  const page = await open({ isCold, isOwnTab });
  async function build(isOurs) {
    if (isOurs) await page.startAgain();
    await prepare?.(page);
    await page.evaluate(
      async (html, rule, gradient, isBody) => {
        document.head.appendChild(document.createElement('style')).textContent = `:where(#host) { ${rule} }`;
        document.body.innerHTML = html;
        if (isBody) document.body.id = 'host';
        if (gradient)
          await (window.mounted = window.mount(document.getElementById('host'), gradient, { interpolation: 'css' }))
            .ready;
      },
      html,
      isOurs && gradient !== 'auto' ? '' : background.includes(':') ? background : `background-image: ${background}`,
      isOurs && gradient,
      !!isBody,
    );
    await page.evaluate(act);
    await page.evaluate(() => window.settle());
    const backend = await page.evaluate(() => window.mounted?.backend);
    const [measures, picture] = [await page.evaluate(measureAll), await screenshot(page)];
    return { backend, picture, measures: [...measures, await observe?.(page)] };
  }
  const [twin, ours] = [await build(false), await build(true)];
  expect(ours.measures).toEqual(twin.measures);
  const share = strayShare(ours.picture, twin.picture);
  if (share > strays)
    for (const [kind, { picture }] of Object.entries({ twin, ours })) savePicture(kind, PNG.sync.write(picture));
  expect(share, 'the share of pixels that differ').toBeLessThanOrEqual(strays);
  return ours.backend;
}
