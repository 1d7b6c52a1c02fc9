import { expect, it } from 'vitest';
import { renderPixels, toCSS } from 'evenlight';
import { cropToArea } from '../support/text-area.js';

const BRAND = 'linear-gradient(160deg, #00d4ff, #ffd166)';
const SIZE = { width: 100, height: 100 };
const colorsIn = (picture, area) => new Set(new Uint32Array(Uint8Array.from(cropToArea(picture, area).data).buffer));

it.each([
  [
    [0.1, 0.3, 0.4, 0.6],
    [0, 0, 0.4, 1],
    [0.82, 0, 1, 1],
  ],
  [
    [0.7, 0.3, 0.9, 0.6],
    [0.7, 0, 1, 1],
    [0, 0, 0.28, 1],
  ],
  [
    [0.2, 0.1, 0.8, 0.3],
    [0, 0, 1, 0.3],
    [0, 0.72, 1, 1],
  ],
  [
    [0.2, 0.6, 0.8, 0.9],
    [0, 0.6, 1, 1],
    [0, 0, 1, 0.18],
  ],
])('for text in %j fills %j over any look, and leaves %j alone', (textArea, filled, far) => {
  for (const look of [
    { warp: 'folds', grain: 0.5 },
    { glow: 'aurora', dither: false },
    { halftone: 'bayer', dither: false },
  ]) {
    const picture = renderPixels(BRAND, { ...SIZE, ...look, textArea, scrim: '#102030', textColor: 'white' });
    expect(colorsIn(picture, filled)).toEqual(new Set([0xff302010]));
    expect(cropToArea(picture, far).data).toEqual(cropToArea(renderPixels(BRAND, { ...SIZE, ...look }), far).data);
  }
});

it('is the top layer in CSS', () => {
  expect(toCSS(BRAND, { scrim: '#102030', textArea: [0.1, 0.3, 0.4, 0.6] })).toMatch(
    /^linear-gradient\(90deg, #102030 41%,[^)]*#10203000 81%\), linear-gradient\(160deg, #00d4ff/,
  );
});

it.each([
  [{ scrim: 'navy' }, /^scrim: .*textArea/],
  [{ scrim: '#0008', textArea: [0, 0, 1, 1] }, /^scrim: expected an opaque colour/],
  [{ scrim: 'gold', textColor: 'white', textArea: [0, 0, 1, 1] }, /^scrim: "gold" has a ratio of 1.4 with "white"/],
])('refuses %j', (options, message) => expect(() => renderPixels(BRAND, { ...SIZE, ...options })).toThrow(message));
