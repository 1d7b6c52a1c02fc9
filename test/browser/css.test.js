import { expect, it } from 'vitest';
import { renderPixels, toCSS } from 'evenlight';
import { compareWithBrowser } from '../compare/agreement.js';
import { compareRules } from '../compare/rules.js';
import { PASTES } from '../fixtures/pastes.js';
import { CSS_CASES } from '../fixtures/css-cases.js';
import { RULE_CASES } from '../fixtures/rule-cases.js';
import { expectOnScreen, IS_CHROMIUM, screenshot, useBrowser } from '../support/page.js';
import { flatten, largestGap, pixelAt } from '../support/pixels.js';

const open = useBrowser({ keepsPage: true });

it.runIf(IS_CHROMIUM)("agrees with Chromium's own painting", async () => {
  const results = await compareWithBrowser(await open(), renderPixels, CSS_CASES);
  expect(results.filter(({ verdict }) => verdict !== 'agrees')).toEqual([]);
});

it.runIf(IS_CHROMIUM)('agrees with Chromium on whole rules, pasted and adopted', async () => {
  const results = await compareRules(await open(), RULE_CASES);
  expect(results.filter(({ verdict }) => verdict !== 'agrees')).toEqual([]);
});

it('notices when the pictures differ', async () => {
  const perceptual = (css, options) => renderPixels(css, { ...options, interpolation: 'perceptual' });
  const [{ verdict }] = await compareWithBrowser(await open(), perceptual, ['linear-gradient(red, lime)']);
  expect(verdict).toBe('differs');
});

it.each(['linear-gradient(100deg, red, lime 80px, blue)', 'radial-gradient(in oklch, gold, 30%, navy)'])(
  'paints toCSS of %s within 2 levels',
  async (gradient) => {
    const page = await open();
    await page.evaluate((css) => void (box('width:300px;height:180px').style.backgroundImage = css), toCSS(gradient));
    await expectOnScreen(page, gradient, { width: 300, height: 180, dither: false, tolerance: 2 });
  },
);

const COMPUTED_COLORS = [
  'color-mix(in oklab, #0ea5e9 50%, transparent)',
  'color-mix(in srgb, 20% red, blue 30%)',
  'color-mix(in oklch longer hue, red, #00f8)',
  'color-mix(in hsl, white, blue 70%)',
  'color-mix(in hwb, color-mix(in xyz, red, lime) calc(10% * 3), navy)',
  'rgb(from tomato b calc(g * 2) r / calc(alpha / 2))',
  'hsl(from #0ea5e980 calc(h + 120) s calc(l - 10))',
  'hwb(from teal h b w)',
  'oklch(from gold calc(l * 0.8) c calc(h / 2))',
  'lab(from orchid l b a / 70%)',
  'color(from tan xyz z y x)',
  'color(from rgb(from tan g b r) display-p3 r r b)',
];

it('reads mixed and relative colours with no element, as the browser does', async () => {
  const page = await open();
  await page.evaluate((colors) => colors.forEach((color) => box(`height:9px;background:${color}`)), COMPUTED_COLORS);
  const picture = await screenshot(page);
  COMPUTED_COLORS.forEach((color, index) => {
    const ours = flatten(renderPixels(`linear-gradient(${color})`, { width: 1, height: 1, dither: false }));
    expect(largestGap(pixelAt(picture, 9, 9 * index + 4), ours.data), color).toBeLessThanOrEqual(1);
  });
});

it('paints in a page all that people paste, as its clean twin', async () => {
  const page = await open();
  const differing = await page.evaluate(async (pastes) => {
    const bytesOf = async (gradient) => {
      const mounted = mount(box('width:24px;height:16px'), gradient);
      return String(new Uint8Array(await outsideTime((await mounted.toBlob()).arrayBuffer())));
    };
    const pairs = await Promise.all(pastes.map((pair) => Promise.all(pair.map(bytesOf))));
    return pastes.filter((_, index) => pairs[index][0] !== pairs[index][1]);
  }, PASTES);
  expect(differing).toEqual([]);
});
