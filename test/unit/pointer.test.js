import fc from 'fast-check';
import { expect, it } from 'vitest';
import { giveWay } from '../../src/maths/pointer.ts';
import { createTrail } from '../../src/page/pointer/trail.ts';
import { allLayouts } from '../../dist/features/all.js';
import { paint } from '../../dist/reference/paint.js';
import { compile } from '../../dist/resolve/compile.js';
import { viewOf } from '../../dist/resolve/plan.js';
import { resolve } from '../../dist/resolve/resolve.js';
import { checkGradient } from '../../dist/validate/gradient.js';
import { checkOptions, contextOf } from '../../dist/validate/options.js';
import { largestGap } from '../support/pixels.js';

const BOX = { width: 800, height: 500 };
const share = fc.noBias(fc.double({ min: -0.1, max: 1.1, noNaN: true }));

/** The farthest that any place of the box is moved, in pixels. */
function reachOf({ rows }) {
  let most = 0;
  for (let y = 0; y <= BOX.height; y += 20)
    for (let x = 0; x <= BOX.width; x += 20) most = Math.max(most, largestGap(giveWay(rows, BOX, x, y), [x, y]));
  return most;
}

function run(trail, from, to, rate, strength = 1) {
  for (let frame = 1; frame <= (to - from) * rate + 1e-9; frame++) trail.update(from + frame / rate, BOX, strength);
}

/** A box, and moves that drag hard towards its sides. */
const ALONG_THE_SIDES = [
  { width: 40, height: 300 },
  [
    [0.85, 0.77, 0.3],
    [0.91, 0.87, 0.02],
    [0.64, 1.04, 0.3],
    [0.57, 0.49, 0.3],
    [0.51, 0, 0.3],
    [1, 0.93, 0.02],
  ],
];

it('never folds the plane, and bends the box onto itself, however the pointer darts about', () => {
  const side = fc.constantFrom(40, 300, 1200);
  const moves = fc.array(fc.tuple(share, share, fc.constantFrom(0.02, 0.1, 0.3)), { minLength: 2, maxLength: 6 });
  fc.assert(
    fc.property(fc.record({ width: side, height: side }), moves, (box, moves) => {
      const trail = createTrail();
      let time = 2;
      trail.aim(0, moves[0]);
      for (const [x, y, wait] of moves) {
        trail.aim(time, [x, y]);
        trail.update((time += wait), box, 1);
      }
      const bend = (x, y) => giveWay(trail.rows, box, x, y);
      let leastArea = Infinity;
      for (let node = 0; node < 40 * 40; node++) {
        const [x, y] = [((node % 40) / 40) * box.width, (Math.floor(node / 40) / 40) * box.height];
        const [[x0, y0], [x1, y1], [x2, y2]] = [bend(x, y), bend(x + 0.01, y), bend(x, y + 0.01)];
        leastArea = Math.min(leastArea, ((x1 - x0) * (y2 - y0) - (x2 - x0) * (y1 - y0)) / 1e-4);
      }
      expect(leastArea).toBeGreaterThan(0.005);
      const [x, y] = [moves[0][0] * box.width, moves[0][1] * box.height];
      const sides = [bend(0, y)[0], bend(x, 0)[1], bend(box.width, y)[0], bend(x, box.height)[1]];
      expect(largestGap(sides, [0, 0, box.width, box.height])).toBeLessThan(1e-6);
    }),
    { numRuns: 300, examples: [ALONG_THE_SIDES] },
  );
});

it('is the same at any frame rate', () => {
  const [slow, ...others] = [20, 60, 240].map((rate) => {
    const trail = createTrail();
    [0.2, 0.5, 0.9].forEach(
      (x, index) => (trail.aim(index / 4, [x, 0.5]), run(trail, index / 4, (index + 1) / 4, rate)),
    );
    return trail.rows.flat();
  });
  for (const other of others) expect(largestGap(other, slow)).toBeLessThan(1e-9);
});

it('makes no splash as it enters, or as it comes down elsewhere', () => {
  const trail = createTrail();
  trail.aim(5, [0.9, 0.5]);
  trail.update(5.016, BOX, 1);
  expect(reachOf(trail)).toBeLessThan(1);
  trail.aim(7);
  trail.aim(7.05, [0.1, 0.5]);
  for (let time = 7.05; time < 9; time += 0.016) {
    trail.update(time, BOX, 1);
    expect(trail.rows.slice(1).flatMap((row) => row.slice(2).map(Math.abs))).toEqual(Array(6).fill(0));
  }
  expect(trail.rows[1][0] / trail.rows[0][0]).toBeCloseTo(0.1);
});

it('is gentle at 0.3 and plain at 1, rests under a pointer that does, and leaves nothing behind', () => {
  const [gentle, plain] = [0.3, 1].map((strength) => {
    const trail = createTrail();
    trail.aim(0, [0.3, 0.5]);
    trail.aim(1, [0.6, 0.5]);
    run(trail, 1, 5, 60, strength);
    const reach = reachOf(trail);
    expect([trail.isMoving(), trail.isPresent()]).toEqual([false, true]);
    trail.aim(6);
    run(trail, 6, 8, 60, strength);
    expect([trail.isMoving(), trail.isPresent(), reachOf(trail)]).toEqual([false, false, expect.closeTo(0, 9)]);
    return reach;
  });
  expect(gentle).toBeLessThan(30);
  expect(plain).toBeGreaterThan(45);
});

it("at 0.6 changes the README's gradient by over 2 levels on average, with no warp", () => {
  const view = viewOf(160, 100);
  const scene = resolve(
    checkGradient('linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)', contextOf(checkOptions())),
    { box: view.box, output: 'srgb' },
  );
  const [plain, bent] = [0, 0.6].map((strength) => {
    const trail = createTrail();
    trail.aim(0, [0.5, 0.5]);
    trail.update(9, view.box, strength);
    const plan = compile(scene, view, checkOptions({ dither: false }).finish, allLayouts(), {
      pointer: { rows: trail.rows, giveWay },
    });
    plan.update(0);
    return paint(plan).data;
  });
  expect(plain.reduce((sum, level, at) => sum + Math.abs(level - bent[at]), 0) / (0.75 * plain.length)).toBeGreaterThan(
    2,
  );
});
