// A mesh in Oklab is a weighted mean of its points, so the best colour for one point is a least-squares sum.
import { mapVec, type Vec3 } from '../maths/numbers.ts';
import type { Cell } from './sample.ts';

/** A point, as its weight in each cell, and the cell whose colour it has. */
interface Source {
  influence: number[];
  cell: Cell;
}

export interface Solver {
  /** The error of a whole mesh, and the cell that adds most to it. */
  judge(sources: Source[]): { cost: number; worst: Cell };
  /** Takes one point out. The result gives the best real colour for a point with some influence, and the error then. */
  without(sources: Source[], index: number): (influence: number[]) => { cell: Cell; cost: number };
}

/** Mixing dulls colours, so the fit aims at a little more chroma, and weighs chroma above lightness. */
const VIVIDNESS = 1.15;
const CHROMA_WEIGHT = 1.5;
/** A cell whose chroma is this far from the image's mean counts double, which keeps a small accent. */
const ACCENT = 0.09;

const scaleChroma = ([lightness, a, b]: Vec3, by: number): Vec3 => [lightness, a * by, b * by];

export function createSolver(cells: Cell[]): Solver {
  const colorOf = (cell: Cell): Vec3 => scaleChroma(cell.color, CHROMA_WEIGHT);
  const colors = cells.map(colorOf);
  const targets = cells.map(({ mean }) => scaleChroma(mean, CHROMA_WEIGHT * VIVIDNESS));
  const area = cells.reduce((sum, { coverage }) => sum + coverage, 0);
  const [meanA, meanB] = [1, 2].map(
    (axis) => cells.reduce((sum, cell) => sum + cell.mean[axis] * cell.coverage, 0) / area,
  );
  const weights = cells.map(
    ({ mean: [, a, b], coverage }) => (coverage / area) * (1 + ((a - meanA) ** 2 + (b - meanB) ** 2) / ACCENT ** 2),
  );

  /** For each cell, four numbers: the weighted sum of the points' colours, and the sum of their weights. */
  function sum(sources: Source[]): Float64Array {
    const sums = new Float64Array(4 * cells.length);
    for (const { influence, cell } of sources) {
      const color = [...colorOf(cell), 1];
      for (let at = 0; at < sums.length; at++) sums[at] += influence[at >> 2] * color[at & 3];
    }
    return sums;
  }

  function nearestTo(wanted: Vec3): number {
    let [nearest, least] = [0, Infinity];
    for (let index = 0; index < colors.length; index++) {
      const color = colors[index];
      const gap = (color[0] - wanted[0]) ** 2 + (color[1] - wanted[1]) ** 2 + (color[2] - wanted[2]) ** 2;
      if (gap < least) [nearest, least] = [index, gap];
    }
    return nearest;
  }

  return {
    judge(sources) {
      const sums = sum(sources);
      const errors = targets.map((target, index) =>
        target.reduce(
          (error, value, axis) => error + weights[index] * (value - sums[4 * index + axis] / sums[4 * index + 3]) ** 2,
          0,
        ),
      );
      return { cost: errors.reduce((cost, error) => cost + error), worst: cells[errors.indexOf(Math.max(...errors))] };
    },
    without(sources, skipped) {
      const sums = sum(sources.filter((_, index) => index !== skipped));
      return (influence) => {
        // The error for a colour c is constant - 2 c·linear + square |c|².
        let [constant, square] = [0, 0];
        const linear: Vec3 = [0, 0, 0];
        for (let index = 0; index < cells.length; index++) {
          const scale = 1 / (sums[4 * index + 3] + influence[index]);
          const share = influence[index] * scale;
          square += weights[index] * share * share;
          for (let axis = 0; axis < 3; axis++) {
            const lack = targets[index][axis] - sums[4 * index + axis] * scale;
            constant += weights[index] * lack * lack;
            linear[axis] += weights[index] * share * lack;
          }
        }
        const nearest = nearestTo(mapVec(linear, (value) => value / square));
        const cost = colors[nearest].reduce(
          (sum, value, axis) => sum + value * (square * value - 2 * linear[axis]),
          constant,
        );
        return { cell: cells[nearest], cost };
      };
    },
  };
}
