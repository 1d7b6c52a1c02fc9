import { readFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { blend, parseGradient, renderPixels, toCSS } from 'evenlight';
import { readSource } from '../../demo/src/model/gradient.ts';
import { drift } from '../../src/maths/grid.ts';
import { animateGrid } from '../../src/resolve/grid.ts';
import cairoGrids from '../fixtures/grids/grids.json';
import { hexToLevels, largestGap, pixelAt } from '../support/pixels.js';

const COLORS = ['#ff3b30', '#af52de', '#5856d6', '#ff9500', '#ffffff', '#007aff', '#ffcc00', '#34c759', '#00c7be'];
const GRID = { type: 'grid', columns: 3, points: COLORS };
const moved = (x, y, index = 4) => ({ ...GRID, points: COLORS.with(index, { color: COLORS[index], x, y }) });
const paint = (gradient, options) => renderPixels(gradient, { width: 101, height: 101, dither: false, ...options });
const alphas = ({ data }) => [...data.filter((_, index) => index % 4 === 3)];

it.each(cairoGrids.map((grid, index) => [index, grid]))('grid %d is within 3 levels of cairo', (index, grid) => {
  const cairo = PNG.sync.read(readFileSync(new URL(`../fixtures/grids/grid-${index}.png`, import.meta.url)));
  expect(largestGap(paint(grid, { width: 120, height: 80 }).data, cairo.data)).toBeLessThanOrEqual(3);
});

it.each(['perceptual', 'srgb', 'oklab', 'oklch', 'hsl longer hue', 'css'])(
  'has the colour of each point at that point, in %s',
  (interpolation) => {
    const picture = paint(moved(0.5, 0.5), { interpolation, width: 241, height: 241 });
    COLORS.forEach((color, index) => {
      if (index !== 4 && interpolation.includes('longer')) return;
      expect(
        largestGap(
          pixelAt(picture, 120 * (index % 3), 120 * Math.floor(index / 3)).slice(0, 3),
          hexToLevels(color).slice(0, 3),
        ),
      ).toBeLessThanOrEqual(1);
    });
  },
);

it('with smooth has no crease, no overshoot and no slope at the border, and without is bilinear', () => {
  const rowOf = (smooth) => [
    ...paint(
      { type: 'grid', columns: 3, smooth, points: Array(2).fill(['#000', '#ccc', '#fff']).flat() },
      { interpolation: 'srgb', height: 1 },
    ).data.filter((_, at) => at % 4 === 0),
  ];
  const [smooth, straight] = [true, false].map(rowOf);
  const bendOf = (row) => Math.abs(row[47] - 2 * row[50] + row[53]);
  expect([bendOf(smooth) <= 2, bendOf(straight) > 7]).toEqual([true, true]);
  expect(smooth).toEqual(smooth.toSorted((first, second) => first - second));
  expect(smooth[1] - smooth[0]).toBeLessThanOrEqual(1);
  expect(straight[25]).toBe(103);
});

it('is clear or its colour outside, with an antialiased outline', () => {
  const pulled = moved(0.3, 0.3, 0);
  expect(pixelAt(paint(pulled), 2, 2)[3]).toBe(0);
  expect(pixelAt(paint({ ...pulled, color: 'navy' }), 2, 2)).toEqual([0, 0, 128, 255]);
  expect(alphas(paint(pulled)).filter((alpha) => alpha > 30 && alpha < 225).length).toBeGreaterThan(20);
});

it('lays later patches over earlier ones', () => {
  const row = [
    ['red', 0],
    ['red', 1],
    ['blue', 0],
  ];
  const points = [0, 1].flatMap((y) => row.map(([color, x]) => ({ color, x, y })));
  expect(pixelAt(paint({ type: 'grid', columns: 3, points }), 3, 50)[2]).toBeGreaterThan(200);
});

it('flows with no gap and no fold, from where it was drawn', () => {
  expect(paint({ ...GRID, flow: 1 }).data).toEqual(paint(GRID).data);
  expect(largestGap(paint({ ...GRID, flow: 1 }, { time: 2 }).data, paint(GRID).data)).toBeGreaterThan(20);
  for (let seed = 0; seed < 12; seed++) {
    expect(
      Math.min(...alphas(paint({ ...moved(0.7, 0.3), flow: 1, seed }, { time: 3 + seed, width: 40, height: 30 }))),
    ).toBe(255);
    const { eddies, update } = animateGrid({ flow: 1, seed });
    update(3 + seed);
    for (let node = 0; node < 400; node++) {
      const [x, y] = [(node % 20) / 20, Math.floor(node / 20) / 20];
      const [[x0, y0], [x1, y1], [x2, y2]] = [
        [x, y],
        [x + 1e-4, y],
        [x, y + 1e-4],
      ].map((at) => drift(eddies, at));
      expect((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)).toBeGreaterThan(0);
    }
  }
});

it('morphs point by point to a grid of its size', () => {
  expect(largestGap(paint(blend(moved(0.3, 0.5), moved(0.7, 0.5), 0.5)).data, paint(GRID).data)).toBeLessThanOrEqual(1);
});

it('has a CSS form', () => expect(toCSS(GRID)).toContain('#ff3b30'));

describe('mesh-gradient()', () => {
  const around = (middle) => `mesh-gradient(red, red, red; red, ${middle}, red; red, red, red)`;
  it.each([
    ['blue left 20% top 30%', { x: 0.2, y: 0.3 }],
    ['blue by 10% -10%', { x: 0.6, y: 0.4 }],
    ['blue center with 50% 40%', { top: [0, -0.1], right: [0.1, 0], bottom: [0, 0.1], left: [-0.1, 0] }],
    [
      'blue by 0 0 with 0 -10% / -20% -20%',
      { top: [0, -0.1], right: [-0.2, -0.2], bottom: [0, 0.1], left: [0.2, 0.2] },
    ],
    ['blue by 10% 0 with 10% -10% / 80% 50% from origin', { x: 0.6, top: [0, -0.1], right: [0.2, 0] }],
  ])('reads the point %s', (text, point) => {
    const read = JSON.parse(
      JSON.stringify(parseGradient(around(text)).points[4], (_, value) =>
        typeof value === 'number' ? Number(value.toFixed(9)) : value,
      ),
    );
    expect(read).toMatchObject(point);
  });

  it('takes lengths, a method and a colour, inside a rule', () => {
    const rule = '.a { background: mesh-gradient(in oklab, red, blue; gold by 20px 0, teal), navy; color: red }';
    const object = {
      type: 'grid',
      columns: 2,
      interpolation: 'oklab',
      color: 'navy',
      points: ['red', 'blue', { color: 'gold', x: 20 / 101 }, 'teal'],
    };
    expect(largestGap(paint(rule).data, paint(object).data)).toBe(0);
  });

  it.each([
    ['mesh-gradient(red, blue; gold)', /Row 2 has 1 points, and the first has 2/],
    ['mesh-gradient(red, blue)', /two rows/],
    [`mesh-gradient(${Array(17).fill('red, blue').join('; ')})`, /over 16/],
    ['mesh-gradient(red, blue; gold, teal), linear-gradient(red)', /only a plain colour/],
    [{ ...GRID, points: COLORS.slice(1) }, /^gradient.points: row 3 has 2 of 3/],
    [{ ...GRID, columns: 17 }, /^gradient.columns: .*2 to 16/],
    ['MeshGradient(width: 2, height: 2, points: [], colors: [])', /SwiftUI.*'grid'/],
  ])('refuses %j', (gradient, message) => expect(() => paint(gradient)).toThrow(message));
});

it("the studio takes SwiftUI's MeshGradient", () => {
  const paste = `MeshGradient(width: 2, height: 2, points: [[0, 0], .init(1, 0), // top
    SIMD2<Float>(0.0, 1), .init(x: 1, y: 0.9),], colors: [.blue, Color.red.opacity(0.5), Color(red: 1, green: 0, blue: 51/255), Color(hex: "#00ff00")], smoothsColors: false)`;
  expect(readSource(paste)).toMatchObject({
    type: 'grid',
    columns: 2,
    smooth: false,
    points: [{ color: '#007aff' }, { x: 1 }, { color: 'color(srgb 1 0 0.2 / 1)' }, { y: 0.9 }],
  });
  expect(() => readSource(paste.replace('0.9', 'wobble'))).toThrow(/"y: wobble" is not a plain number/);
});
