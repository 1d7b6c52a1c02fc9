import { describe, expect, it } from 'vitest';
import { blend, renderPixels, toCSS } from 'evenlight';
import { leastRatio } from '../support/contrast.js';
import { colorsIn, largestGap, pixelAt } from '../support/pixels.js';

const STOPS = ['#1a0b4d', '#ff4f8b', '#ffc65c'];
const OPAQUE = STOPS.map((color) => `${color}ff`);
const RAMP = { type: 'linear', angle: 100, stops: STOPS };
const SIZE = { width: 120, height: 72 };
const paint = (gradient, options) => renderPixels(gradient, { ...SIZE, halftone: 'bayer', ...options });
const meanOf = ({ data }, channel) =>
  data.reduce((sum, level, at) => sum + (at % 4 === channel) * level, 0) / (data.length / 4);

describe('bayer', () => {
  it.each([
    [RAMP],
    [{ ...RAMP, interpolation: 'oklch longer hue', smooth: true, scatter: 0.2 }],
    [{ ...RAMP, warp: 'folds', flow: 1 }],
    [{ type: 'conic', stops: STOPS, warp: 'marble' }],
    [{ type: 'mesh', points: STOPS }],
    [`linear-gradient(in srgb, ${STOPS[0]}, 20%, ${STOPS[1]} 50%, ${STOPS[2]} 50%) 0 0 / 40px 27px`],
    [{ type: 'layers', layers: [{ ...RAMP, stops: STOPS.slice(1) }], color: STOPS[0], glow: 'aurora', warp: 'folds' }],
    [{ type: 'mesh', points: STOPS.slice(1), color: STOPS[0], glow: 'blobs' }],
  ])('holds exactly the colours of %j', (gradient) => {
    expect(colorsIn(paint(gradient, { time: 7 }))).toEqual(OPAQUE);
  });

  it('leaves a clear ground for `transparent`, and outside a glow', () => {
    for (const gradient of ['linear-gradient(red, transparent)', { type: 'linear', stops: ['red'], glow: 'rays' }])
      expect(colorsIn(paint(gradient))).toEqual(['#00000000', '#ff0000ff']);
  });

  it.each([
    [undefined, 1, 3],
    [undefined, 1.25, 4],
    [undefined, 1.5, 5],
    [1, 0.5, 1],
    [6, 2, 12],
  ])('has cells of whole pixels at a size of %s and a ratio of %s', (halftoneSize, pixelRatio, cell) => {
    // Everywhere half way, which is a chequerboard.
    const picture = paint('linear-gradient(black -1e9px, white 1e9px)', { halftoneSize, pixelRatio });
    const expected = (x, y) => ((Math.floor(x / cell) + Math.floor(y / cell)) % 2 ? 0 : 255);
    expect(picture.data.every((level, at) => at % 4 || level === expected((at / 4) % 120, Math.floor(at / 480)))).toBe(
      true,
    );
  });

  it('moves its choice with the light of folds', () => {
    const [plain, folded] = [undefined, 'folds'].map((warp) => paint(RAMP, { warp }).data);
    expect(largestGap(plain, folded)).toBeGreaterThan(100);
  });
});

describe('dots', () => {
  it('are round, antialiased, and on a grid at 45 degrees', () => {
    const halftoneSize = 20 * Math.SQRT2;
    const picture = paint('linear-gradient(black -1e8px, white 4e8px)', { halftone: 'dots', halftoneSize });
    const level = (x, y) => pixelAt(picture, x, y)[0];
    // A fifth of a cell is a radius of 7.1, about centres such as 20, 0 and 40, 20.
    expect([level(40, 20), level(20, 40), level(45, 20), level(44, 24), level(60, 40)]).toEqual(Array(5).fill(255));
    expect([level(20, 20), level(40, 40), level(48, 20), level(46, 26)]).toEqual(Array(4).fill(0));
    expect(colorsIn(picture).length).toBeGreaterThan(5);
  });
});

describe.each(['bayer', 'dots'])('%s', (halftone) => {
  it.each([0.1, 0.5, 0.85])('covers %s of the picture with a colour of that weight', (weight) => {
    const gradient = `linear-gradient(transparent ${-1e9 * weight}px, red ${1e9 * (1 - weight)}px)`;
    expect(Math.abs(meanOf(paint(gradient, { halftone, width: 240, height: 240 }), 3) / 255 - weight)).toBeLessThan(
      0.02,
    );
  });

  it('closes its loop', () => {
    const at = (time) => paint(RAMP, { halftone, warp: 'waves', glow: 'blobs', flow: 1, loop: 5, time }).data;
    expect(largestGap(at(1), at(6))).toBeLessThanOrEqual(1);
    expect(largestGap(at(1), at(3))).toBeGreaterThan(50);
  });

  it('keeps text readable', () => {
    expect(
      leastRatio(paint(RAMP, { halftone, warp: 'folds', textColor: 'white' }), [255, 255, 255]),
    ).toBeGreaterThanOrEqual(4.5);
  });

  it('starts and ends a blend exactly, and is the plain gradient in CSS', () => {
    const printed = { ...RAMP, halftone };
    const plain = { halftone: undefined };
    expect(paint(blend(RAMP, printed, 1), plain).data).toEqual(paint(printed).data);
    expect(largestGap(paint(blend(RAMP, printed, 0.001), plain).data, paint(RAMP, plain).data)).toBeLessThanOrEqual(2);
    expect(toCSS(printed)).toBe(toCSS(RAMP));
  });
});

it.each([{ halftone: 'lines' }, { halftoneSize: 0.5 }, { halftoneSize: 65 }, { halftoneSize: '3' }])(
  'refuses %j',
  (options) => {
    expect(() => paint(RAMP, options)).toThrow(new RegExp(`^${Object.keys(options)}: `));
  },
);
