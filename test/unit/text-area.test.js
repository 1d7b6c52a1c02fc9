import fc from 'fast-check';
import { expect, it } from 'vitest';
import { renderPixels, toCSS } from 'evenlight';
import * as any from '../support/arbitraries.js';
import { leastRatio } from '../support/contrast.js';
import { faultOf } from '../support/errors.js';
import { cropToArea } from '../support/text-area.js';

const SILK = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';

it('leaves no pixel under the ratio inside any area', () => {
  const halftone = fc.constantFrom(undefined, undefined, 'bayer', 'dots');
  const property = fc.property(
    any.underText,
    any.textArea,
    halftone,
    ({ gradient, text, options }, textArea, halftone) => {
      const pixels = renderPixels(gradient, { width: 24, height: 16, ...options, textArea, halftone });
      expect(leastRatio(cropToArea(pixels, textArea), text, options.colorSpace)).toBeGreaterThanOrEqual(
        options.minContrast,
      );
    },
  );
  fc.assert(property, { numRuns: Number(process.env.EVENLIGHT_EFFORT ?? 0.1) * 1000 });
});

it.each([
  ['yellow', 'white'],
  ['navy', 'black'],
])('changes %s by at most 2 levels a pixel across the falloff, under %s text', (color, textColor) => {
  const { data } = renderPixels(`linear-gradient(${color})`, {
    width: 800,
    height: 500,
    textColor,
    textArea: [0.1, 0.1, 0.5, 0.4],
  });
  let steepest = 0;
  for (let at = 3200; at < data.length; at++)
    steepest = Math.max(
      steepest,
      Math.abs(data[at] - data[at - 3200]),
      at % 3200 < 4 ? 0 : Math.abs(data[at] - data[at - 4]),
    );
  expect(steepest).toBeGreaterThan(0);
  expect(steepest).toBeLessThanOrEqual(2);
});

it('leaves the picture and its grain untouched beyond half the shorter side', () => {
  const options = { width: 160, height: 80, warp: 'folds', grain: 1 };
  const plain = renderPixels(SILK, options).data;
  const toned = renderPixels(SILK, { ...options, textColor: 'white', textArea: [0.75, 0.75, 1, 1] }).data;
  const isFar = (at) =>
    Math.hypot(Math.max(119.5 - ((at >> 2) % 160), 0), Math.max(59.5 - Math.floor(at / 640), 0)) >= 40;
  expect(toned.filter((level, at) => isFar(at) && level !== plain[at])).toHaveLength(0);
  expect(toned.filter((level, at) => level !== plain[at]).length).toBeGreaterThan(3000);
});

it('tones the whole picture where the area is not known, and nothing with no text colour', () => {
  const options = { width: 30, height: 20, textColor: 'white' };
  expect(renderPixels(SILK, { ...options, textArea: 'h1' })).toEqual(renderPixels(SILK, options));
  expect(toCSS(SILK, { ...options, textArea: 'h1' })).toBe(toCSS(SILK, options));
  const plain = { ...options, textColor: undefined };
  expect(renderPixels(SILK, { ...plain, textArea: [0, 0, 1, 1] })).toEqual(renderPixels(SILK, plain));
});

it.each([[[0, 0, 1]], [[0.5, 0, 0.2, 1]], [[0, 0, 1, NaN]], [7], [''], [{}]])('refuses %j', (textArea) => {
  expect(faultOf(() => renderPixels(SILK, { width: 1, height: 1, textArea })).message).toMatch(/^textArea/);
});
