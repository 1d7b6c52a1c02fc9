import Color from 'colorjs.io';
import { describe, expect, it } from 'vitest';
import { blend, renderPixels, steps, toCSS } from 'evenlight';
import { allLayouts } from '../../dist/features/all.js';
import { rampColor } from '../../dist/maths/stops.js';
import { compile } from '../../dist/resolve/compile.js';
import { viewOf } from '../../dist/resolve/plan.js';
import { resolve } from '../../dist/resolve/resolve.js';
import { checkGradient } from '../../dist/validate/gradient.js';
import { checkOptions, contextOf } from '../../dist/validate/options.js';
import { METHODS } from '../support/arbitraries.js';
import { faultOf } from '../support/errors.js';
import { hexToLevels, largestGap, pixelAt } from '../support/pixels.js';

const WARPS = ['waves', 'marble', 'folds'];
const SUNSET = ['#833ab4', '#fd1d1d', '#fcb045'];
const PALETTES = [
  SUNSET,
  ['#ff0000', '#ffff00', '#00ff00', '#00ffff', '#0000ff'],
  ['#06142e', '#2cf5a8', '#06142e'],
  ['#ffd3e4', '#fff0c2', '#b9f2e2'],
];
const THIRTY_DAYS = 30 * 86400;
const linear = (fields) => ({ type: 'linear', angle: 120, stops: SUNSET, ...fields });
const paint = (gradient, options) => renderPixels(gradient, { width: 96, height: 60, dither: false, ...options });
const strip = (gradient, options) => paint({ ...gradient, angle: 90 }, { width: 1000, height: 1, ...options });
const meanGap = (first, second) =>
  first.data.reduce((sum, level, index) => sum + Math.abs(level - second.data[index]), 0) / first.data.length;

/** The colour along a gradient, before it is rounded to levels. */
function colorsOf(gradient) {
  const [settings, view] = [checkOptions(), viewOf(1000, 1000)];
  const scene = resolve(checkGradient(gradient, contextOf(settings)), { box: view.box, time: 0, output: 'srgb' });
  const [{ ramp }] = compile(scene, view, settings.finish, allLayouts()).stacks[0].layers;
  return (t) => rampColor(ramp, t, 'srgb').slice(0, 3);
}

/** The sharpest bend at an inner stop: the Oklab length of a + c - 2b, a 25th of a segment to either side. */
function creaseOf(gradient) {
  const colorAt = colorsOf(gradient);
  const length = 1 / (gradient.stops.length - 1);
  const creases = gradient.stops.slice(2).map((_, index) => {
    const [a, b, c] = [-1, 0, 1].map(
      (side) => new Color('srgb', colorAt((index + 1 + side / 25) * length)).to('oklab').coords,
    );
    return Math.hypot(...b.map((value, axis) => a[axis] + c[axis] - 2 * value));
  });
  return Math.max(...creases);
}

describe('smooth', () => {
  it.each(PALETTES.map((stops) => [stops]))('leaves under 0.3 of the crease that CSS has in %j', (stops) => {
    expect(creaseOf(linear({ stops, smooth: true }))).toBeLessThan(
      0.3 * creaseOf(linear({ stops, interpolation: 'srgb' })),
    );
  });

  it.each(METHODS)('keeps every stop and overshoots none, in %s', (interpolation) => {
    const [smooth, plain] = [true, false].map((smooth) => colorsOf(linear({ smooth, interpolation })));
    SUNSET.forEach((hex, index) =>
      expect(
        largestGap(
          smooth(index / 2).map((value) => 255 * value),
          hexToLevels(hex),
        ),
      ).toBeLessThan(0.5),
    );
    const path = Array.from({ length: 4001 }, (_, step) => plain(step / 4000));
    for (let t = 0; t < 1; t += 0.03)
      expect(Math.min(...path.map((color) => largestGap(color, smooth(t))))).toBeLessThan(2 / 255);
  });

  it.each([
    [['red', 'lime']],
    [['black', '#7b7b7b', 'white']],
    [steps(['#1447ff', '#ffe14d'], 5)],
    [['red', { color: 'gold', at: 0.5 }, { color: 'blue', at: 0.5 }, 'navy']],
  ])('makes no shelf of a straight path, and keeps a hard stop: %j', (stops) => {
    expect(largestGap(strip(linear({ stops, smooth: true })).data, strip(linear({ stops })).data)).toBeLessThanOrEqual(
      3,
    );
  });

  it('is kept by toCSS', () => {
    const css = toCSS(linear({ angle: 90 }), { smooth: true });
    const written = renderPixels(css, { width: 1000, height: 1, dither: false, interpolation: 'css' });
    expect(largestGap(written.data, strip(linear({ smooth: true })).data)).toBeLessThanOrEqual(2);
  });
});

describe.each(WARPS)('%s', (warp) => {
  const moving = linear({ warp, flow: 1 });

  it('bends the picture, and at an amount of 0 is the plain gradient', () => {
    expect(meanGap(paint(moving), paint(linear()))).toBeGreaterThan(3);
    expect(paint({ ...moving, warpAmount: 0 })).toEqual(paint(linear()));
  });

  it('is the same as an option or as a field, and the field wins', () => {
    expect(paint(linear(), { warp, seed: 'a' })).toEqual(paint(linear({ warp, seed: 'a' })));
    expect(paint({ type: 'layers', layers: [linear({ warp })], warp: 'waves' }, { warp: 'marble' })).toEqual(
      paint(linear({ warp })),
    );
  });

  it.each([
    [300, 50],
    [96, 60],
    [45, 100],
  ])('keeps every stop in view in a box of %i by %i', (width, height) => {
    for (const time of [0, 20, 45, 300]) {
      const picture = paint(moving, { width, height, time });
      const colors = Array.from({ length: width * height }, (_, index) => pixelAt(picture, index).slice(0, 3));
      for (const hex of SUNSET)
        expect(Math.min(...colors.map((color) => largestGap(color, hexToLevels(hex))))).toBeLessThan(
          warp === 'folds' ? 24 : 12,
        );
    }
  });

  it('moves as smoothly after 30 days as at the start', () => {
    for (const time of [0, THIRTY_DAYS]) {
      expect(meanGap(paint(moving, { time }), paint(moving, { time: time + 1 / 60 }))).toBeLessThan(1);
      expect(meanGap(paint(moving, { time }), paint(moving, { time: time + 5 }))).toBeGreaterThan(2);
    }
  });

  it('morphs from none and to each other look with no jump', () => {
    for (const other of [linear(), ...WARPS.map((warp) => linear({ warp, seed: 1 }))]) {
      expect(meanGap(paint(blend(other, moving, 0.001)), paint(other))).toBeLessThan(0.5);
      expect(meanGap(paint(blend(other, moving, 0.999)), paint(moving))).toBeLessThan(0.5);
    }
  });

  const stops = ['black', { color: 'black', at: 0.5 }, { color: 'white', at: 0.5 }];

  it.each([0, 1, 2])('mostly crosses a hard stop by way of a pixel in between, with seed %i', (seed) => {
    const { data } = paint(linear({ warp, stops, seed }), { width: 256, height: 160 });
    const column = data.filter((_, index) => index % 4 === 0);
    const crossings = [...column.slice(256)].flatMap((level, index) =>
      level > 127 === column[index] > 127 ? [] : Math.abs(level - column[index]),
    );
    // A straight edge gives 0.13, and one with no antialiasing nearly 1.
    expect(crossings.filter((step) => step > 215).length / crossings.length).toBeLessThan(0.5);
  });

  it.runIf(warp === 'folds')('draws no dark line where a crest has white on both sides', () => {
    const picture = paint(linear({ warp, stops }), { width: 256, height: 160 });
    const levels = [...picture.data.filter((_, index) => index % 4 === 0)];
    const specks = levels.filter((level, index) => level < Math.min(levels[index - 256], levels[index + 256]) - 60);
    // The tip of a black wedge is a few pixels of just that kind.
    expect(specks.length).toBeLessThan(15);
  });

  /** Only light and shade show on these. One colour alone would be bent another way. */
  const greys = ['rgb(128 128 128)', 'rgb(128 128 129)'];

  /** For each pixel of a 64 by 40 picture: its red, and that of 64 samples within it. */
  function supersample(colors) {
    const [small, large] = [1, 8].map((scale) =>
      paint(linear({ warp, stops: colors, warpScale: warp === 'folds' ? 1 : 3 }), {
        width: 64 * scale,
        height: 40 * scale,
      }),
    );
    return Array.from({ length: 64 * 40 }, (_, index) => {
      const samples = Array.from(
        { length: 64 },
        (_, part) => pixelAt(large, 8 * (index % 64) + (part % 8), 8 * (index >> 6) + (part >> 3))[0],
      );
      const error = Math.abs(samples.reduce((sum, level) => sum + level) / 64 - pixelAt(small, index)[0]);
      const steps = samples.slice(8).map((level, part) => Math.abs(level - samples[part]));
      return { error, range: Math.max(...samples) - Math.min(...samples), step: Math.max(...steps) };
    });
  }

  it.runIf(warp === 'folds')('antialiases its crests as 64 samples would, with no more blur', () => {
    const onCrest = supersample(greys).filter(({ range }) => range > 30);
    const errors = onCrest.map(({ error, range }) => error / range);
    expect(onCrest.length).toBeGreaterThan(100);
    // As shares of the crest's step. With no antialiasing they would be a half and a quarter.
    expect(Math.max(...errors)).toBeLessThan(0.3);
    expect(errors.reduce((sum, error) => sum + error) / errors.length).toBeLessThan(0.1);
  });

  it('antialiases a hard stop as 64 samples would', () => {
    // A crest is a pixel and a half wide at any scale, so a stop that runs along one has no exact place.
    const grey = warp === 'folds' ? supersample(greys) : [];
    const isByCrest = (index) =>
      [-64, 0, 64].some((row) => [-1, 0, 1].some((step) => grey[index + row + step]?.step > 1));
    const pixels = supersample(stops).filter((_, index) => !isByCrest(index));
    expect(pixels.filter(({ range }) => range > 200).length).toBeGreaterThan(20);
    // With no antialiasing it would be 127.
    expect(Math.max(...pixels.map(({ error }) => error))).toBeLessThan(warp === 'waves' ? 40 : 100);
  });

  it('is left out of toCSS', () => expect(toCSS(moving)).toBe(toCSS(linear())));
});

it.each([{ type: 'mesh', points: SUNSET }, ...WARPS.map((warp) => linear({ warp }))])(
  'a loop repeats exactly, with no jump in speed: %j',
  (gradient) => {
    const at = (time) => paint(gradient, { flow: 1, loop: 6, time });
    expect(at(6 * 500_000 + 1.5)).toEqual(at(1.5));
    expect(meanGap(at(0), at(3))).toBeGreaterThan(1);
    expect(meanGap(at(5.9), at(6)) / meanGap(at(6), at(6.1))).toBeCloseTo(1, 0);
  },
);

it('scatter shows only where colours meet, and stands still', () => {
  const gradient = linear({
    angle: 90,
    stops: ['red', { color: 'red', at: 0.5 }, { color: 'blue', at: 0.5 }],
    scatter: 0.5,
    flow: 1,
  });
  const picture = paint(gradient, { width: 100 });
  const redsAt = (x) => new Set(Array.from({ length: 60 }, (_, y) => pixelAt(picture, x, y)[0]));
  expect([...redsAt(20)]).toEqual([255]);
  expect([...redsAt(49)]).toEqual(expect.arrayContaining([0, 255]));
  expect(paint(gradient, { width: 100, time: 9 })).toEqual(picture);
});

it('with no warp, the fields of motion do nothing, whatever they hold', () => {
  expect(paint(linear({ flow: 'much', seed: {}, loop: -1 }), { time: 9 })).toEqual(paint(linear()));
});

it.each(
  Object.entries({
    smooth: 'yes',
    warp: 'swirl',
    warpAmount: 2,
    warpScale: 0,
    scatter: NaN,
    flow: -1,
    seed: null,
    loop: 0,
  }),
)('a bad %s is named', (name, value) => {
  expect(faultOf(() => paint(linear({ warp: 'waves', [name]: value }))).message).toMatch(
    new RegExp(`^gradient.${name}: `),
  );
  expect(faultOf(() => paint(linear(), { [name]: value })).message).toMatch(new RegExp(`^${name}: `));
});
