import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blend, mix, renderPixels } from 'evenlight';
import { morph } from '../../dist/resolve/morph.js';
import { resolve } from '../../dist/resolve/resolve.js';
import { checkGradient } from '../../dist/validate/gradient.js';
import { checkOptions, contextOf } from '../../dist/validate/options.js';
import * as any from '../support/arbitraries.js';
import { faultOf } from '../support/errors.js';
import { largestGap, pixelAt, premultiply } from '../support/pixels.js';

const paint = (gradient) => renderPixels(gradient, { width: 31, height: 17, dither: false });
const gap = (first, second) => largestGap(premultiply(paint(first)), premultiply(paint(second)));

it('gives exactly the ends at 0 and 1', () => {
  const [from, to] = ['linear-gradient(red)', { type: 'mesh', points: [0, 1] }];
  expect([blend(from, to, 0), blend(from, to, -1), blend(from, to, 1), blend(from, to, 2)]).toEqual([
    from,
    from,
    to,
    to,
  ]);
});

describe('like gradients morph', () => {
  it('by the short way round, with colours by the perceptual mix', () => {
    const halfway = blend('linear-gradient(350deg, red 10%, black)', 'linear-gradient(30deg, lime 30%, white)', 0.5);
    expect(
      gap(halfway, `linear-gradient(10deg, ${mix('red', 'lime', 0.5)} 20%, ${mix('black', 'white', 0.5)})`),
    ).toBeLessThanOrEqual(1);
  });

  it('their centres and sizes', () => {
    const halfway = blend(
      'radial-gradient(10px at 0 0, teal, gold)',
      'radial-gradient(30px at 100% 50%, teal, gold)',
      0.5,
    );
    expect(gap(halfway, 'radial-gradient(20px at 50% 25%, teal, gold)')).toBe(0);
  });

  it.each(['oklab', 'oklch', 'hsl', 'srgb'])('by the perceptual mix even in %s', (space) => {
    const halfway = blend(`linear-gradient(in ${space}, red, red)`, `linear-gradient(in ${space}, lime, lime)`, 0.5);
    expect(pixelAt(paint(halfway), 0)).toEqual([188, 188, 0, 255]);
  });

  it('with no seam at a stop that is turning grey', () => {
    const halfway = blend(
      'linear-gradient(90deg in oklch, tan, teal, plum)',
      'linear-gradient(90deg in oklch, red, white, blue)',
      0.5,
    );
    const picture = renderPixels(halfway, { width: 2000, height: 1, dither: false });
    expect(largestGap(pixelAt(picture, 999), pixelAt(picture, 1000))).toBeLessThanOrEqual(2);
  });

  it('with no jump at either end, whatever the stops and method', () => {
    const ends = fc.oneof(fc.tuple(any.smoothLinear, any.smoothLinear), fc.tuple(any.mesh, any.mesh));
    const property = fc.property(ends, fc.constantFrom(...any.METHODS), (pair, interpolation) => {
      const [from, to] = pair.map((gradient) => ({ interpolation, ...gradient }));
      expect(gap(blend(from, to, 1e-10), from)).toBeLessThanOrEqual(1);
      expect(gap(blend(from, to, 1 - 1e-10), to)).toBeLessThanOrEqual(1);
    });
    fc.assert(property, { numRuns: 150 });
  });
});

it('cross-fades unlike gradients by the perceptual mix', () => {
  expect(pixelAt(paint(blend('linear-gradient(red)', 'conic-gradient(lime)', 0.5)), 3)).toEqual([188, 188, 0, 255]);
});

it('stays small when a blend is blended again and again', () => {
  let gradient = 'linear-gradient(red)';
  for (let step = 0; step < 500; step++) gradient = blend(gradient, 'linear-gradient(blue)', 0.3);
  expect(JSON.stringify(gradient).length).toBeLessThan(3000);
  expect(pixelAt(paint(gradient), 0)).toEqual([0, 0, 255, 255]);
});

it('keeps a scene small however often it is morphed', () => {
  const context = { box: { width: 9, height: 9 }, time: 0, output: 'srgb' };
  const scenes = fc
    .sample(fc.oneof(any.stopGradient, any.mesh), 50)
    .map((each) => resolve(checkGradient(each, contextOf(checkOptions())), context));
  let [scene] = scenes;
  for (let step = 0; step < 3000; step++) scene = morph(scene, scenes[step % 50], 0.1, context);
  expect(scene.length).toBeLessThanOrEqual(6);
  expect(JSON.stringify(scene).length).toBeLessThan(12000);
  expect(JSON.stringify(scene)).not.toContain('null');
});

it('names the end that is bad, and leaves var() for mount', () => {
  expect(faultOf(() => blend('linear-gradient(red)', { type: 'linear' }, 0)).message).toMatch(/^to\.stops/);
  expect(faultOf(() => blend('linear-gradient(red)', 'linear-gradient(red)', NaN)).message).toMatch(/^amount/);
  expect(blend('linear-gradient(var(--a))', 'linear-gradient(red)', 0.5).type).toBe('blend');
});

describe('with an interpolation of its own', () => {
  const [CYAN, AMBER] = ['#06b6d4', '#ffb454'];
  const METHODS = ['oklch', 'oklab', 'lab', 'srgb', 'srgb-linear', 'display-p3', 'rec2020', 'xyz', 'css', 'perceptual'];
  const plain = (color) => `linear-gradient(${color})`;

  it('keeps its colour halfway, where the default is as it was', () => {
    const halfway = (options) => blend(plain(CYAN), plain(AMBER), 0.5, options);
    expect(gap(halfway(), plain('#bbb4a4'))).toBe(0);
    expect(gap(halfway({ interpolation: 'oklch' }), plain('#7fca7a'))).toBe(0);
    expect(Object.keys(halfway())).toEqual(['type', 'from', 'to', 'amount']);
  });

  it.each([...METHODS, 'hsl', 'oklch longer hue'])('like gradients morph as mix does in %s', (interpolation) => {
    const mesh = (color) => ({ type: 'mesh', points: [color, color] });
    for (const form of [plain, mesh, (color) => `linear-gradient(in oklab, ${color})`]) {
      const blended = blend(form(CYAN), form(AMBER), 0.3, { interpolation });
      expect(gap(blended, plain(mix(CYAN, AMBER, 0.3, { interpolation })))).toBeLessThanOrEqual(1);
    }
  });

  it.each(METHODS)('unlike ones cross-fade as mix does in %s', (interpolation) => {
    const blended = blend(plain(CYAN), `radial-gradient(${AMBER})`, 0.3, { interpolation });
    expect(gap(blended, plain(mix(CYAN, AMBER, 0.3, { interpolation })))).toBeLessThanOrEqual(1);
  });

  it('a cross-fade has no seam where hues are opposite', () => {
    const wheel = 'linear-gradient(90deg in oklch longer hue, oklch(0.7 0.1 0), oklch(0.7 0.1 0))';
    const blended = blend(wheel, 'radial-gradient(oklch(0.7 0.1 0))', 0.5, { interpolation: 'hsl' });
    const { data } = renderPixels(blended, { width: 1000, height: 1, dither: false });
    expect(largestGap(data.subarray(4), data.subarray(0, -4))).toBeLessThanOrEqual(4);
  });

  it('refuses a method that it does not know', () => {
    const bad = { interpolation: 'vivid' };
    expect(faultOf(() => blend(plain(CYAN), plain(AMBER), 0, bad)).message).toContain('interpolation');
    expect(faultOf(() => paint({ ...blend(plain(CYAN), plain(AMBER), 0.5), ...bad })).message).toContain(
      'gradient.interpolation',
    );
  });
});
