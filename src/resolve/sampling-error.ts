// How far off a picture is when it is worked out only at the nodes of a grid, and filtered between them.
import { largestGap, lerpVec, type Vec2 } from '../maths/numbers.ts';
import type { Shape } from '../maths/shape.ts';
import { evenlySpread } from '../maths/spread.ts';
import { warp } from '../maths/warp.ts';
import { findKnot, outlineColor, traceOutline, type Knot } from './outline.ts';
import type { Grid, Plan, RampLayer, Warp } from './plan.ts';
import { blendModeOf } from './scene.ts';

/** Around a range of t, the filtered picture is off by about this many levels. */
export interface ErrorRange {
  start: number;
  end: number;
  levels: number;
}

/** Gives a layer's errors, in order, for nodes so many pixels apart. */
export type ErrorEstimator = (spacing: number) => ErrorRange[];

/** A cross-fade or a tone curve bends even straight ramps: by their rise across a cell, squared, over this. */
const FADE_RADIUS = 100;

/** The most that t changes from one pixel to the next. */
export const steepestFootprint = ({ type, geometry }: Shape): number =>
  type === 'linear' ? Math.hypot(geometry[0], geometry[1]) : Math.max(geometry[2], geometry[3]);

/** Over a window of t: how far the outline leaves its chord, and how far that chord rises. Both in levels. */
function measureWindow(knots: Knot[], middle: number, width: number): { gap: number; rise: number } {
  const [low, high] = [knots[0].t, knots[knots.length - 1].t];
  const start = Math.max(Math.min(middle - width / 2, high - width), low);
  const end = Math.min(start + width, high);
  const [from, to] = [outlineColor(knots, start), outlineColor(knots, end)];
  let gap = 0;
  for (let index = findKnot(knots, start) + 1; knots[index]?.t < end; index++) {
    const { t, color } = knots[index];
    gap = Math.max(gap, largestGap(color, lerpVec(from, to, (t - start) / (end - start))));
  }
  return { gap: 255 * gap, rise: 255 * largestGap(from, to) };
}

const WARP_PROBES = 96;

/** The most that a warp stretches a step of a pixel, and bends one, as far as some probes tell. */
function measureWarp(bends: Warp, { width, height }: Plan): { stretch: number; bend: number } {
  let [stretch, bend] = [1, 0];
  for (const [across, down] of evenlySpread(WARP_PROBES)) {
    const [x, y] = [across * width, down * height];
    const here = warp(bends, x, y);
    const [steps, turns] = [
      [0, 0],
      [0, 0],
    ];
    for (const axis of [0, 1]) {
      const [before, after] = [-1, 1].map((sign) => warp(bends, x + sign * (1 - axis), y + sign * axis));
      steps[axis] = Math.hypot(after[0] - before[0], after[1] - before[1]) / 2;
      turns[axis] = Math.hypot(after[0] + before[0] - 2 * here[0], after[1] + before[1] - 2 * here[1]);
    }
    stretch = Math.max(stretch, Math.hypot(...steps));
    bend = Math.max(bend, turns[0] + turns[1]);
  }
  return { stretch, bend };
}

/** Undefined for a layer that no grid suits. */
export function createErrorEstimator(layer: RampLayer, plan: Plan): ErrorEstimator | undefined {
  // Every colour of a conic gradient meets at its centre. The rest have seams, corners, noise or crests.
  const isRough =
    layer.type === 'conic' ||
    layer.tiles ||
    blendModeOf(layer) !== 'normal' ||
    layer.scatter ||
    layer.warp?.folds.length;
  const knots = isRough ? undefined : traceOutline(layer.ramp, layer.range, plan.colorSpace);
  if (!knots) return undefined;
  const isRadial = layer.type === 'radial';
  const { stretch, bend } = layer.warp ? measureWarp(layer.warp, plan) : { stretch: 1, bend: 0 };
  return (spacing) => {
    const width = spacing * stretch * steepestFootprint(layer);
    const nearCenter = isRadial ? [1, 2, 4].map((cells) => cells * width) : [];
    return [...knots.map(({ t }) => t), ...nearCenter]
      .sort((first, second) => first - second)
      .map((t) => {
        const { gap, rise } = measureWindow(knots, t, width);
        // Rings bend more as they shrink, up to the tip of a cone.
        const ring = isRadial ? (rise * width) / (8 * Math.max(t, width / 6)) : 0;
        const fade = plan.stacks.length > 1 || plan.tone ? rise ** 2 / FADE_RADIUS : 0;
        return {
          start: t - width,
          end: t + width,
          levels: gap + ring + fade + (rise * bend * spacing) / (8 * stretch),
        };
      });
  };
}

/**
 * The coarsest grid whose nodes are at most so many pixels apart. It splits the cells of the plan's meshes evenly,
 * so it loses nothing of them. Undefined if there are meshes with different cells.
 */
export function gridFor(plan: Plan, spacing: number): Grid | undefined {
  const [cells = 1, ...others] = new Set(plan.layers.flatMap((layer) => (layer.type === 'mesh' ? layer.cells : [])));
  const count = (pixels: number): number => cells * Math.ceil(pixels / spacing / cells);
  return others.length ? undefined : { columns: count(plan.width), rows: count(plan.height) };
}

export const spacingOf = (plan: Plan, { columns, rows }: Grid): Vec2 => [plan.width / columns, plan.height / rows];
