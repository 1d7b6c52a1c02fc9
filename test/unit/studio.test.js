// The studio's model, which needs no browser.
import { describe, expect, it } from 'vitest';
import { renderPixels } from 'evenlight';
import { coreCode } from '../../demo/src/model/core-snippet.ts';
import { designOf, PRESETS } from '../../demo/src/model/presets.ts';
import { productOf } from '../../demo/src/model/product.ts';
import { readLink, writeLink } from '../../demo/src/model/share-link.ts';
import { tailwindToCss } from '../../demo/src/model/tailwind.ts';
import savedLinks from '../fixtures/share-links-v3.json';
import { leastRatio } from '../support/contrast.js';
import { hexToLevels } from '../support/pixels.js';
import { cropToArea } from '../support/text-area.js';

const SIZE = { width: 40, height: 25, pixelRatio: 0.25 };

it('has at least 48 presets', () => expect(Object.keys(PRESETS).length).toBeGreaterThanOrEqual(48));

it.each(Object.entries(PRESETS))(
  '%s is opaque, keeps light and dark text readable, and survives its link',
  (_, preset) => {
    const design = designOf(preset);
    expect(readLink(writeLink(design))).toMatchObject({ shared: design, skipped: [] });
    for (const textColor of ['#ffffff', '#17171c']) {
      const { gradient, options } = productOf({
        ...design,
        options: { ...design.options, textColor, scrim: undefined },
      });
      for (const textArea of [undefined, [0.3, 0.3, 0.8, 0.7]]) {
        const pixels = renderPixels(gradient, { ...options, ...SIZE, textArea, time: 9 });
        const text = hexToLevels(textColor);
        expect(pixels.data.every((value, at) => at % 4 < 3 || value === 255)).toBe(true);
        expect(leastRatio(cropToArea(pixels, textArea ?? [0, 0, 1, 1]), text)).toBeGreaterThanOrEqual(4.5);
      }
    }
  },
);

it.each([
  ['radial-gradient(closest-side at 20% 30%, red, blue 60%)', {}, 'radial'],
  ['linear-gradient(red, blue)', { glow: 'rays', halftone: 'dots' }, 'linear, rays, dots'],
  ['linear-gradient(red 10px, blue)', {}, undefined],
  ['linear-gradient(red min(10%, 40px), blue)', {}, undefined],
  ['radial-gradient(at 50% 10px, red, blue)', {}, undefined],
  ['linear-gradient(red, #0000), linear-gradient(blue, red)', {}, undefined],
  ['linear-gradient(red, blue)', { textColor: 'white' }, undefined],
])('copies %s with %j for evenlight/core only if it fits', (source, options, use) => {
  expect(/use: \[(.*)\]/.exec(coreCode(productOf({ source, options, page: '#000000' })))?.[1]).toBe(use);
});

describe('a link', () => {
  const START = '#v=1&gradient=linear-gradient(red,blue)&glow=rays';

  it.each([
    'glowAmount=',
    'glo',
    'page=lig',
    'dither=',
    'seed=',
    'warp=fol',
    'grain=x',
    'glowOrigin=0.5',
    'paused=-1',
    'textColor=%23ff',
  ])('that ends in %s opens without that, and says so', (field) => {
    const { shared, skipped } = readLink(`${START}&${field}`);
    expect([shared.options, skipped]).toEqual([{ glow: 'rays' }, [decodeURIComponent(field).replace(/=$/, '')]]);
  });

  it('that is cut anywhere is refused, or says so', () => {
    const link = writeLink({
      ...designOf(PRESETS.Furnace),
      source: 'linear-gradient(red, blue), radial-gradient(gold, teal), navy',
      pausedAt: 12.5,
    });
    for (let length = 2; length < link.length; length++) {
      let isSilent = false;
      try {
        isSilent = !readLink(link.slice(0, length)).skipped.length;
      } catch {
        // The studio shows the message.
      }
      expect(isSilent, link.slice(0, length)).toBe(false);
    }
  });

  it.each(savedLinks)('that was saved opens whole: $link', ({ link, shared }) =>
    expect(readLink(link)).toMatchObject({ shared, skipped: [] }),
  );

  it('of the first version gets its page as a layer, unless that would change its look', () => {
    expect(readLink(`${START}&page=light`).shared).toMatchObject({ page: '#ffffff', isClear: false });
    expect(readLink(`${START}&page=light&textColor=white`).shared).toMatchObject({ page: '#ffffff', isClear: true });
  });

  it('keeps a text colour that only its own ratio allows', () => {
    const { shared } = readLink(`${START}&textColor=%23ffffff60&minContrast=3`);
    expect(shared.options).toMatchObject({ textColor: '#ffffff60', minContrast: 3 });
  });
});

it.each([
  ['bg-gradient-to-r from-black to-white', 'linear-gradient(to right, #000, #fff)'],
  [
    '<div class="p-4 bg-linear-to-tl/oklch from-[#123] from-10% via-white/50 hover:to-black">',
    'linear-gradient(to top left in oklch, #123 10%, color-mix(in oklab, #fff 50%, transparent), transparent)',
  ],
  ['-bg-linear-45 from-black to-white to-90%', 'linear-gradient(-45deg, #000, #fff 90%)'],
  ['bg-radial-[at_25%_25%] from-white to-black', 'radial-gradient(at 25% 25%, #fff, #000)'],
  ['bg-conic-180/longer from-white to-black', 'conic-gradient(from 180deg in oklch longer hue, #fff, #000)'],
  ['linear-gradient(to right, red, blue)', undefined],
  ['.to-do { /* to-right */ background: linear-gradient(red, blue) }', undefined],
  [
    '.a { @apply bg-linear-to-r from-black/[.6] to-white; }',
    'linear-gradient(to right, color-mix(in oklab, #000 60%, transparent), #fff)',
  ],
  ['bg-black bg-linear-to-r from-white bg-opacity-50', 'linear-gradient(to right, #fff, transparent), #000'],
])("reads Tailwind's %s", (classes, css) => expect(tailwindToCss(classes)).toBe(css));

it('names a Tailwind colour that it does not know', () => {
  expect(() => tailwindToCss('bg-gradient-to-r from-brand-500')).toThrow(
    "from-brand-500 is not in Tailwind's own palette",
  );
});
