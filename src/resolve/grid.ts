// Gives a grid's points their places, handles and colours, and moves them.
import { encodeColor } from '../color/encode.ts';
import { mixColors } from '../color/mix.ts';
import { lerpColors, pairColors, toSpace } from '../color/pair.ts';
import { isPolar } from '../color/spaces.ts';
import type { Box } from '../maths/geometry.ts';
import type { Lattice, MeshRows } from '../maths/mesh.ts';
import { createMotion, type Animated, type MotionSpec, type Moving } from '../maths/motion.ts';
import { clamp, mapVec, smoothStep, type Vec2, type Vec4 } from '../maths/numbers.ts';
import type { ColorSpace } from '../types.ts';
import type { GridSpec, MeshSpec } from '../validate/spec.ts';
import type { MeshFill } from './scene.ts';

/**
 * The most that each of a shear's two parts displaces the middle, as a share of the box. Under an eighth, it cannot
 * fold.
 */
const DRIFT = 0.075;

/** A handle that is not given follows the line between the neighbours, so an even grid is straight. */
function nodesOf({ columns, nodes }: GridSpec, { width, height }: Box): Vec2[][] {
  const given = nodes.map((pairs) =>
    pairs.map((pair): Vec2 | undefined => pair && [pair[0].measure(width) / width, pair[1].measure(height) / height]),
  );
  return given.map(([place, ...handles], index) => {
    const [left, right] = [-1, 1].map((step) =>
      Math.floor((index + step) / columns) === Math.floor(index / columns) ? given[index + step][0] : undefined,
    );
    const neighbours = [given[index - columns]?.[0], right, given[index + columns]?.[0], left];
    const usual = (ahead?: Vec2, behind?: Vec2): Vec2 =>
      mapVec(place!, (own, axis) => ((ahead?.[axis] ?? own) - (behind?.[axis] ?? own)) / (ahead && behind ? 6 : 3));
    return [place!, ...handles.map((handle, side) => handle ?? usual(neighbours[side], neighbours[(side + 2) % 4]))];
  });
}

function latticeOf(spec: GridSpec, box: Box): Lattice {
  const { columns, isSmooth } = spec;
  const nodes = nodesOf(spec, box);
  let [covers, folds] = [true, false];
  nodes.forEach(([[x, y], ...handles], index) => {
    const has = [index >= columns, index % columns < columns - 1, index < nodes.length - columns, index % columns > 0];
    const toNeighbour = (side: number): Vec2 =>
      mapVec(nodes[index + [-columns, 1, columns, -1][side]][0], (each, axis) => each - (axis ? y : x));
    const turnsBack = (first: Vec2, second: Vec2): boolean => first[0] * second[1] <= first[1] * second[0];
    for (let side = 0; side < 4; side++) {
      const next = (side + 1) % 4;
      if (has[side] && has[next])
        folds ||= turnsBack(handles[side], handles[next]) || turnsBack(toNeighbour(side), toNeighbour(next));
      // A curve of the outline lies within its points and handles.
      const controls = [[0, 0], ...handles.filter((_, other) => has[other] && other % 2 !== side % 2)];
      if (!has[side])
        covers &&= controls.every(
          ([across, down]) => [y + down, 1 - x - across, 1 - y - down, x + across][side] < 1e-6,
        );
    }
  });
  const steps = clamp(Math.ceil(96 / (Math.max(columns, nodes.length / columns) - 1)), 16, 48);
  return { columns, isSmooth, nodes, covers, isSoft: covers && isSmooth && !folds, steps };
}

/** Each hue goes on from its neighbour's, down the first column and along each row. */
function colorsOf({ points, space }: MeshSpec, { columns, hue }: GridSpec, output: ColorSpace): Vec4[] {
  const own = points.map(({ color }) => toSpace(color, space, output));
  const colors: Vec4[] = [];
  own.forEach((color, index) => {
    const before = colors[index - (index % columns ? 1 : columns)];
    const { from, to } = before ? pairColors(before, color, { space, hue }) : pairColors(color, own[1], { space, hue });
    colors.push(!before ? from : isPolar(space) ? [to[0], to[1], before[2] + to[2] - from[2], to[3]] : to);
  });
  return colors;
}

/** The rows of `drift` in maths/grid.ts. They are all 0 at the start, so a grid starts as it was drawn. */
export function animateGrid(spec: MotionSpec): MeshRows & Animated {
  const { drift, around, random, track, update } = createMotion(spec);
  const sway =
    (angle: Moving): Moving =>
    () =>
      DRIFT * Math.sin(1.6 * angle());
  return {
    eddies: [0, 1, 2, 3].map(() => track([sway(drift()), sway(drift()), 0.9 + around(0.25), random()])),
    points: [],
    update,
  };
}

export function resolveGrid(spec: MeshSpec, motion: MotionSpec, box: Box, output: ColorSpace): MeshFill {
  const grid = latticeOf(spec.grid!, box);
  const longest = Math.max(grid.columns, grid.nodes.length / grid.columns) - 1;
  return {
    type: 'mesh',
    space: spec.space,
    colors: colorsOf(spec, spec.grid!, output),
    cells: clamp(56 * longest, 140, 700),
    grid,
    probe: probeGrid,
    source: { motion, places: JSON.stringify(grid) },
    animate: () => animateGrid(motion),
  };
}

/** Roughly, for a stand-in: with straight sides, and no flow. */
function probeGrid({ space, colors, grid }: MeshFill, at: Vec2, output: ColorSpace): Vec4 {
  const { columns, nodes } = grid!;
  const last: Vec2 = [columns - 1, nodes.length / columns - 1];
  let [guess, miss]: Vec2[] = [at, at];
  let corners: { index: number; weight: number }[] = [];
  for (let step = 0; step < 12; step++) {
    const cell = mapVec(guess, (share, axis) => Math.min(Math.floor(share * last[axis]), last[axis] - 1));
    const [u, v] = mapVec(guess, (share, axis) => share * last[axis] - cell[axis]);
    corners = [0, 1, 2, 3].map((corner) => ({
      index: (cell[1] + (corner >> 1)) * columns + cell[0] + (corner % 2),
      weight: (corner % 2 ? u : 1 - u) * (corner > 1 ? v : 1 - v),
    }));
    miss = mapVec(at, (share, axis) =>
      corners.reduce((rest, { index, weight }) => rest - weight * nodes[index][0][axis], share),
    );
    guess = mapVec(guess, (share, axis) => clamp(share + 0.6 * miss[axis]));
  }
  const [first, second, third, fourth] = corners.map(({ index }) => colors[index]);
  const [u, v] = [corners[1].weight + corners[3].weight, corners[2].weight + corners[3].weight].map(smoothStep);
  const mix = (from: Vec4, to: Vec4, weight: number): Vec4 =>
    space === 'perceptual' ? mixColors(space, from, to, weight) : lerpColors(space, from, to, weight);
  const color = encodeColor(mixColors(space, mix(first, second, u), mix(third, fourth, u), v), output);
  return Math.hypot(...miss) > 0.05 && guess.some((share) => share % 1 === 0) ? [0, 0, 0, 0] : color;
}
