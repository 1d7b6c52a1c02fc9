// Fits a mesh's points to an image's cells: one point at a time goes to the best of a few places.
import { falloff, stir } from '../maths/mesh.ts';
import { createMotion } from '../maths/motion.ts';
import { clamp, mapVec, TAU, type Vec2 } from '../maths/numbers.ts';
import { hashText } from '../maths/random.ts';
import { evenlySpread } from '../maths/spread.ts';
import { placeEddies, reachOf } from '../resolve/mesh.ts';
import type { Cell } from './sample.ts';
import type { Work } from './slices.ts';
import { createSolver, type Solver } from './solver.ts';

export interface Fit {
  /** Each has the colour of a cell. */
  points: { at: Vec2; cell: Cell }[];
  seed: number;
  cost: number;
}

/** A seed's eddies bend the layout, so a few are tried, each for the first rounds. */
const SEEDS = 4;
const FIRST_ROUNDS = 5;
const ROUNDS = 18;
const DIRECTIONS = 5;
/** As shares of the usual gap between points: their step in the first round, and how that shrinks. */
const FIRST_STEP = 0.6;
const COOLING = 0.87;

const roundPlace = (at: Vec2): Vec2 => mapVec(at, (value) => Math.round(clamp(value) * 1000) / 1000);

/** Gives the best fit that it met, since a move also changes the reach of the other points. */
function* refine(cells: Cell[], solver: Solver, start: Fit, [first, last]: Vec2): Work<Fit> {
  const { seed } = start;
  const points = [...start.points];
  const motion = createMotion({ flow: 0, seed });
  const { random } = motion;
  const eddies = placeEddies(points.length, motion).map(motion.track);
  motion.update(0);
  const stirred = (at: Vec2): Vec2 => stir(eddies, [...at]);
  const places = cells.map(({ at }) => stirred(at));
  let best = start;

  for (let round = first; round <= last; round++) {
    const reach = reachOf(points.map(({ at }) => stirred(at)));
    function influenceOf(at: Vec2): number[] {
      const [x, y] = stirred(at);
      return places.map((place) => falloff(((place[0] - x) ** 2 + (place[1] - y) ** 2) / reach ** 2));
    }
    const sources = points.map(({ at, cell }) => ({ influence: influenceOf(at), cell }));
    const { cost, worst } = solver.judge(sources);
    if (cost < best.cost) best = { points: [...points], seed, cost };
    if (round === last) break;

    const step = (FIRST_STEP * COOLING ** round) / Math.sqrt(points.length);
    for (const [index, { at }] of points.entries()) {
      const heading = random() * TAU;
      const steps = Array.from({ length: DIRECTIONS }, (_, turn): Vec2 => {
        const angle = heading + (turn * TAU) / DIRECTIONS;
        return [at[0] + step * Math.cos(angle), at[1] + step * Math.sin(angle)];
      });
      const solve = solver.without(sources, index);
      let least = Infinity;
      // A jump to where the fit is worst lets a point that is not needed find an accent.
      for (const place of [at, ...steps, worst.at].map(roundPlace)) {
        const influence = influenceOf(place);
        const { cell, cost } = solve(influence);
        if (cost > least - 1e-9) continue;
        [least, points[index], sources[index]] = [cost, { at: place, cell }, { influence, cell }];
      }
      yield;
    }
  }
  return best;
}

export function* fitMesh(cells: Cell[], count: number): Work<Fit> {
  const solver = createSolver(cells);
  const gap = ([x, y]: Vec2, { at }: Cell): number => (at[0] - x) ** 2 + (at[1] - y) ** 2;
  const points = evenlySpread(count).map((at) => ({
    at: roundPlace(at),
    cell: cells.reduce((nearest, cell) => (gap(at, cell) < gap(at, nearest) ? cell : nearest)),
  }));
  const hash = hashText(String(cells.map(({ sample }) => sample.map((channel) => Math.round(255 * channel)))));
  let best: Fit | undefined;
  for (let attempt = 0; attempt < SEEDS; attempt++) {
    const fit = yield* refine(cells, solver, { points, seed: (hash + attempt) >>> 0, cost: Infinity }, [
      0,
      FIRST_ROUNDS,
    ]);
    if (!best || fit.cost < best.cost) best = fit;
  }
  return yield* refine(cells, solver, best!, [FIRST_ROUNDS, ROUNDS]);
}
