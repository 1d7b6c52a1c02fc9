// A grid of Coons patches: where a place in a patch goes, and its colour there.
import { addColor, emptyMixture, finishMixture } from '../color/mix.ts';
import { isPolar, type SpaceName } from '../color/spaces.ts';
import type { Lattice } from './mesh.ts';
import { clamp, lerp, lerpVec, mapVec, smoothStep, type Vec2, type Vec4 } from './numbers.ts';
import { wave } from './warp.ts';

/**
 * A colour as numbers that can be summed: its coordinates times its alpha (but a hue as it is), then alpha and
 * brightness.
 */
export type Amounts = number[];

const bezier = (from: Vec2, leave: Vec2, arrive: Vec2, to: Vec2, t: number): Vec2 =>
  mapVec(
    from,
    (start, axis) => lerp(start, to[axis], smoothStep(t)) + 3 * t * (1 - t) * lerp(leave[axis], arrive[axis], t),
  );

/** `first` is the patch's top left point. */
export function coons({ columns, nodes }: Lattice, first: number, u: number, v: number): Vec2 {
  const [a, b, c, d] = [0, 1, columns, columns + 1].map((step) => nodes[first + step]);
  const [top, bottom] = [bezier(a[0], a[2], b[4], b[0], u), bezier(c[0], c[2], d[4], d[0], u)];
  const [left, right] = [bezier(a[0], a[3], c[1], c[0], v), bezier(b[0], b[3], d[1], d[0], v)];
  const flat = lerpVec(lerpVec(a[0], b[0], u), lerpVec(c[0], d[0], u), v);
  return mapVec(flat, (each, axis) => lerp(top[axis], bottom[axis], v) + lerp(left[axis], right[axis], u) - each);
}

/**
 * Shears across and down in turn. Each keeps the order of the places along its axis, and the box's sides where they are,
 * so nothing folds and no gap opens. A row is an even sway, and then a wave's height, frequency and phase.
 */
export function drift(shears: Vec4[], [...at]: Vec2): Vec2 {
  shears.forEach(([sway, height, frequency, phase], index) => {
    const axis = index % 2;
    at[axis] += Math.max(4 * at[axis] * (1 - at[axis]), 0) * (sway + height * wave(frequency * at[1 - axis] + phase));
  });
  return at;
}

/** The harmonic mean of two rises, or 0 at a peak, so that nothing overshoots. */
const slopeBetween = (before: number, after: number): number =>
  (2 * Math.max(before * after, 0) * Math.sign(after)) / Math.max(Math.abs(before + after), 1e-12);

/**
 * A monotone cubic from the second of four values to the third. At the grid's border a point is its own neighbour,
 * which gives a slope of 0.
 */
const monotone = ([before, from, to, after]: Amounts[], t: number): Amounts =>
  from.map((start, index) => {
    const rise = to[index] - start;
    const [leave, arrive] = [slopeBetween(start - before[index], rise), slopeBetween(rise, after[index] - to[index])];
    return start + rise * smoothStep(t) + t * (1 - t) * lerp(leave, -arrive, t);
  });

export function amountsOf(space: SpaceName, color: Vec4): Amounts {
  const mixture = emptyMixture();
  addColor(space, mixture, color, 1);
  const [first, second, third] = mixture.coords;
  return [first, second, isPolar(space) ? color[2] : third, mixture.alpha, mixture.brightness];
}

/** `points` are those of the whole grid, and `column` and `row` name the patch. */
export function patchAmounts(
  { columns, isSmooth }: Lattice,
  points: Amounts[],
  column: number,
  row: number,
  u: number,
  v: number,
): Amounts {
  const at = (across: number, down: number): Amounts =>
    points[clamp(row + down, 0, points.length / columns - 1) * columns + clamp(column + across, 0, columns - 1)];
  if (!isSmooth) return lerpVec(lerpVec(at(0, 0), at(1, 0), u), lerpVec(at(0, 1), at(1, 1), u), v);
  const around = [-1, 0, 1, 2];
  return monotone(
    around.map((down) =>
      monotone(
        around.map((across) => at(across, down)),
        u,
      ),
    ),
    v,
  );
}

/** Linear sRGB and alpha. */
export const finishAmounts = (space: SpaceName, [first, second, third, alpha, brightness]: Amounts): Vec4 =>
  finishMixture(space, { coords: [first, second, isPolar(space) ? third * alpha : third], alpha, brightness });
