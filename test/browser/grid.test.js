import fc from 'fast-check';
import { expect, it } from 'vitest';
import { blend } from 'evenlight';
import { EFFORT, expectGpuMatch, expectOnScreen, useBrowser } from '../support/page.js';

const open = useBrowser();
const COLORS = ['#ff3b30', '#af52de', '#5856d6', '#ff9500', '#ffffff', '#007aff', '#ffcc00', '#34c759', '#00c7be'];
const GRID = { type: 'grid', columns: 3, points: COLORS.with(4, { color: 'white', x: 0.6, y: 0.4 }) };
const SIZE = { width: 200, height: 120 };

const shake = fc.integer({ min: -20, max: 20 });
const point = fc.tuple(fc.nat(0xffffff), shake, shake);
/** Each point keeps within a fifth of a cell of its place, and to its side of the box, so that none folds. */
const grid = fc.tuple(fc.integer({ min: 2, max: 6 }), fc.integer({ min: 2, max: 6 })).chain(([columns, rows]) =>
  fc.record({
    type: fc.constant('grid'),
    columns: fc.constant(columns),
    points: fc.array(point, { minLength: columns * rows, maxLength: columns * rows }).map((points) =>
      points.map(([color, ...shakes], index) => {
        const [x, y] = [
          [index % columns, columns - 1],
          [Math.floor(index / columns), rows - 1],
        ].map(([at, last], axis) => (at + (at % last ? shakes[axis] / 100 : 0)) / last);
        return { color, x, y };
      }),
    ),
    smooth: fc.boolean(),
    interpolation: fc.constantFrom('perceptual', 'srgb', 'oklab', 'oklch', 'hsl'),
    flow: fc.constantFrom(0, 1),
  }),
);

it('the GPU is within 2 levels of the reference for random grids, after thirty days', async () => {
  const page = await open.shared();
  await fc.assert(
    fc.asyncProperty(grid, (gradient) => expectGpuMatch(page, gradient, { ...SIZE, time: 2_592_000 }, 2)),
    { numRuns: Math.ceil(4 + 60 * EFFORT), endOnFailure: true },
  );
});

it.each([
  [
    'an outline over a colour',
    { ...GRID, points: GRID.points.with(0, { color: '#f008', x: 0.2, y: 0.2 }), color: 'navy' },
    {},
  ],
  [
    '16 by 16 points',
    { type: 'grid', columns: 16, points: Array.from({ length: 256 }, (_, index) => COLORS[index % 7]) },
    { width: 400, height: 300 },
  ],
  ['a glow, grain and text', { ...GRID, color: 'black' }, { glow: 'blobs', grain: 0.3, textColor: 'white' }],
  ['bayer', GRID, { halftone: 'bayer' }],
  ['dots', GRID, { halftone: 'dots' }],
  ['a fade to a mesh', blend(GRID, { type: 'mesh', points: COLORS }, 0.4), {}],
  ['a fade to another size', blend(GRID, 'mesh-gradient(red, blue; gold, teal)', 0.4), {}],
])('and for %s', async (_, gradient, options) =>
  expectGpuMatch(await open.shared(), gradient, { ...SIZE, ...options }, 2, options.halftone ? 0.005 : 0),
);

it('moves under mount on fewer pixels, within 3 levels, and morphs with one plan', async () => {
  const page = await open({ width: 900, height: 600 });
  const next = { ...GRID, points: COLORS.toReversed() };
  const facts = await page.evaluate(
    async (from, to) => {
      const host = box('height:100vh');
      const mounted = mount(host, from, { maxFps: 5 });
      await mounted.ready;
      void mounted.set(to, { duration: 1e9, easing: 'linear(0.5, 0.5)' });
      await advance(1000);
      const { plans } = spies;
      await advance(1000);
      return [canvasesIn(host)[0].width < 450, spies.plans - plans];
    },
    GRID,
    next,
  );
  expect(facts).toEqual([true, 0]);
  await expectOnScreen(page, blend(GRID, next, 0.5), { width: 900, height: 600, tolerance: 3 });
});
