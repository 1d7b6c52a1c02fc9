import Color from 'colorjs.io';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blend, renderPixels, toCSS } from 'evenlight';
import * as any from '../support/arbitraries.js';
import { leastRatio, leastRatioClipped, ratioOf } from '../support/contrast.js';
import { faultOf } from '../support/errors.js';
import { largestGap, pixelAt } from '../support/pixels.js';

const [WHITE, BLACK] = [255, 0].map((level) => [level, level, level]);
const ROW = { width: 256, height: 1, dither: false };
const across = (...stops) => ({ type: 'linear', angle: 90, stops });
const redsOf = ({ data }) => [...data.filter((_, index) => index % 4 === 0)];

it('leaves no pixel under the ratio, for any gradient, look, text, ratio and time', () => {
  const property = fc.property(any.underText, ({ gradient, text, options }) => {
    const pixels = renderPixels(gradient, { width: 24, height: 16, ...options });
    expect(leastRatio(pixels, text, options.colorSpace)).toBeGreaterThanOrEqual(options.minContrast);
  });
  fc.assert(property, { numRuns: Number(process.env.EVENLIGHT_EFFORT ?? 0.1) * 1500 });
});

it('holds between stops that pass by themselves', () => {
  const gradient = 'linear-gradient(90deg in srgb, red, #00a000)';
  expect(leastRatio(renderPixels(gradient, ROW), BLACK)).toBeLessThan(3.1);
  expect(leastRatio(renderPixels(gradient, { ...ROW, textColor: 'black' }), BLACK)).toBeGreaterThanOrEqual(4.5);
});

it.each([
  ['white', 0, 118],
  ['black', 117, 255],
])('under %s text, black to white rises all the way from about %d to %d', (textColor, darkest, lightest) => {
  const levels = redsOf(renderPixels(across('black', 'white'), { ...ROW, textColor }));
  expect(Math.abs(levels[0] - darkest)).toBeLessThanOrEqual(4);
  expect(Math.abs(levels[255] - lightest)).toBeLessThanOrEqual(4);
  levels.slice(16).forEach((level, index) => expect(level).toBeGreaterThan(levels[index]));
});

it.each([
  ['white', WHITE, ['#1a1a6e', '#6e6e6e', '#a01050']],
  ['black', BLACK, ['#ffd6e0', '#7d7d7d', '#40d0ff']],
])('does not change what has 1.1 times the ratio with %s', (textColor, text, stops) => {
  for (const gradient of [across(...stops), { type: 'mesh', points: stops, flow: 1 }]) {
    const size = { width: 64, height: 20, time: 3 };
    const plain = renderPixels(gradient, size);
    expect(leastRatio(plain, text)).toBeGreaterThan(4.95);
    expect(renderPixels(gradient, { ...size, textColor })).toEqual(plain);
  }
});

it.each([
  ['white', ['gold', '#ff4f8b', '#2cf5a8', 'deepskyblue']],
  ['black', ['navy', '#3a29ff', 'darkred', 'darkgreen']],
])('keeps hue and chroma under %s text', (textColor, colors) => {
  for (const color of colors) {
    const levels = pixelAt(renderPixels(across(color), { width: 1, height: 1, dither: false, textColor }), 0);
    const [before, after] = [color, `rgb(${levels.slice(0, 3)})`].map((each) => new Color(each).to('oklch'));
    expect(Math.abs(after.h - before.h)).toBeLessThan(8);
    expect(after.c / before.c).toBeGreaterThan(0.55);
  }
});

it.each([
  ['#ffff00', '#fcfc00'],
  ['#00000d', '#05050d'],
])('keeps %s and %s close under black text, so that no crease shows between them', (first, second) => {
  const gradient = `linear-gradient(90deg, ${first} 25%, ${second} 0 50%, black 0)`;
  const pixels = renderPixels(gradient, { ...ROW, width: 4, textColor: 'black' });
  expect(largestGap(pixelAt(pixels, 0), pixelAt(pixels, 1))).toBeLessThanOrEqual(5);
});

it('does not pump in a flow, and eases in a transition', () => {
  const gradient = { ...across('#c04080', { color: '#c04080', at: 0.9 }, 'white'), warp: 'waves', flow: 1 };
  const leftAt = (time) => pixelAt(renderPixels(gradient, { ...ROW, width: 32, time, textColor: 'white' }), 0);
  for (const time of [3, 11, 47]) expect(leftAt(time)).toEqual(leftAt(0));

  const [dark, light] = [across('navy', 'teal'), across('navy', 'white')];
  const at = (step, textColor) => renderPixels(blend(dark, light, step / 40), { ...ROW, width: 32, textColor }).data;
  for (let step = 0; step < 40; step++) {
    const [plain, toned] = [undefined, 'white'].map((text) => largestGap(at(step, text), at(step + 1, text)));
    expect(toned).toBeLessThanOrEqual(plain + 2);
  }
});

it('keeps a glow readable over the page’s colour as a layer', () => {
  const sky = 'linear-gradient(90deg, #3a29ff, #2cf5a8), #05060f';
  const pixels = renderPixels(sky, { width: 48, height: 30, glow: 'aurora', textColor: 'white' });
  expect(leastRatio(pixels, WHITE)).toBeGreaterThanOrEqual(4.5);
  expect(leastRatio(pixels, WHITE)).toBeLessThan(7);
  const unlit = renderPixels(sky, { ...ROW, glow: 'aurora', glowAmount: 0, textColor: 'white' });
  expect(largestGap(pixelAt(unlit, 99), [5, 6, 15, 255])).toBeLessThanOrEqual(1);
});

it.each([
  ['white', WHITE, 4.5],
  ['black', BLACK, 5.4],
  ['black', BLACK, 14],
])('holds the ratio of P3 colours under %s text on both kinds of screen', (textColor, text, minContrast) => {
  const vivid = ['1 0 0', '0 1 0', '0 0 1', '1 0 1', '0 0.5 0.6', '0.87 0 0'].map((rgb) => `color(display-p3 ${rgb})`);
  for (const stops of [vivid, ...vivid.map((color) => [color])]) {
    const pixels = renderPixels(across(...stops), {
      ...ROW,
      dither: true,
      colorSpace: 'display-p3',
      textColor,
      minContrast,
    });
    expect(leastRatio(pixels, text, 'display-p3')).toBeGreaterThanOrEqual(minContrast);
    expect(leastRatioClipped(pixels, text)).toBeGreaterThanOrEqual(minContrast);
  }
});

it.each([[WHITE], [BLACK], [[119, 119, 119]], [[255, 0, 0]]])(
  'reaches the highest ratio of %j, with dither',
  (text) => {
    const best = Math.min(Math.max(ratioOf(text, BLACK), ratioOf(text, WHITE)), 21);
    const options = { width: 200, height: 150, textColor: `rgb(${text})`, minContrast: best };
    expect(leastRatio(renderPixels('linear-gradient(red, blue, white, black)', options), text)).toBeGreaterThanOrEqual(
      best,
    );
  },
);

it('tones the stops of CSS as it tones pixels', () => {
  const gradient = 'linear-gradient(90deg, #3d2bd9, #ff4f8b, #ffc65c)';
  for (const textColor of ['white', 'black']) {
    const css = renderPixels(toCSS(gradient, { textColor }), { ...ROW, interpolation: 'css' });
    expect(largestGap(css.data, renderPixels(gradient, { ...ROW, textColor }).data)).toBeLessThanOrEqual(5);
  }
});

it('veils CSS only where it needs it', () => {
  expect(toCSS(across('navy', 'black'), { textColor: 'white' })).toBe(toCSS(across('navy', 'black')));
  expect(toCSS(across('white'), { textColor: 'white' })).toMatch(/#747474/);
});

it.each([
  [{ textColor: '#777', minContrast: 7 }, /^minContrast: no colour reaches 7 .* the best possible is 4\.68/],
  [{ textColor: 'transparent' }, /the best possible is 1$/],
  [{ textColor: 'blurple' }, /^textColor: /],
  [{ textColor: 'currentColor' }, /^textColor: /],
  [{ textColor: 'white', minContrast: 22 }, /^minContrast: /],
])('refuses %j', (options, message) => {
  expect(faultOf(() => renderPixels(across('red'), { ...ROW, ...options })).message).toMatch(message);
  expect(faultOf(() => toCSS(across('red'), options)).message).toMatch(message);
});

it('takes a ratio that P3 text reaches only on a P3 screen', () => {
  const options = { textColor: 'color(display-p3 1 0 1)', minContrast: 6.4, colorSpace: 'display-p3' };
  const pixels = renderPixels('linear-gradient(gold, navy)', { width: 8, height: 32, ...options });
  expect(leastRatio(pixels, [255, 0, 255], 'display-p3')).toBeGreaterThanOrEqual(6.4);
});
