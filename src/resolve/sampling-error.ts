// How far off a picture is when it is worked out only at the nodes of a grid, and filtered between them.
import { largestGap, lerpVec, type Vec2 } from '../maths/numbers.ts';
import type { Shape } from '../maths/shape.ts';
import type { ColorSpace } from '../types.ts';
import { findKnot, outlineColor, traceOutline, type Knot } from './outline.ts';
import type { Grid, RampLayout, View } from './plan.ts';
import type { RampFill, Scene } from './scene.ts';

/** Around a range of t, the filtered picture is off by about this many levels. */
export interface ErrorRange {
  start: number;
  end: number;
  levels: number;
}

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

/** The most that a warp stretches a step of one pixel, and bends one. */
export interface Distortion {
  stretch: number;
  bend: number;
}

/** Undefined for a ramp that no grid suits. */
export function outlineOf(layout: RampLayout, fill: RampFill, output: ColorSpace): Knot[] | undefined {
  // Every colour of a conic gradient meets at its centre. The rest have seams, corners or noise.
  const isRough = fill.type === 'conic' || layout.tiles || fill.blendMode !== 'normal' || fill.scatter;
  return isRough ? undefined : traceOutline(layout.ramp, layout.range, output);
}

/** A ramp's errors, in order, for nodes so many pixels apart. `isCurved` is for a cross-fade or a tone curve. */
export function errorsOf(
  shape: Shape,
  knots: Knot[],
  spacing: number,
  isCurved: boolean,
  { stretch, bend }: Distortion = { stretch: 1, bend: 0 },
): ErrorRange[] {
  const isRadial = shape.type === 'radial';
  const width = spacing * stretch * steepestFootprint(shape);
  const nearCenter = isRadial ? [1, 2, 4].map((cells) => cells * width) : [];
  return [...knots.map(({ t }) => t), ...nearCenter]
    .sort((first, second) => first - second)
    .map((t) => {
      const { gap, rise } = measureWindow(knots, t, width);
      // Rings bend more as they shrink, up to the tip of a cone.
      const ring = isRadial ? (rise * width) / (8 * Math.max(t, width / 6)) : 0;
      const curve = isCurved ? rise ** 2 / FADE_RADIUS : 0;
      return { start: t - width, end: t + width, levels: gap + ring + curve + (rise * bend * spacing) / (8 * stretch) };
    });
}

/**
 * The coarsest grid whose nodes are at most so many pixels apart. It splits the cells of the plan's meshes evenly,
 * so it loses nothing of them. Undefined if there are meshes with different cells.
 */
export function gridFor(scene: Scene, view: View, spacing: number): Grid | undefined {
  let cells = 0;
  for (const { layers } of scene) {
    const { fill } = layers[layers.length - 1];
    if (fill.type === 'mesh' && (cells ||= fill.cells) !== fill.cells) return undefined;
  }
  const count = (pixels: number): number => (cells || 1) * Math.ceil(pixels / spacing / (cells || 1));
  return { columns: count(view.width), rows: count(view.height) };
}

export const spacingOf = (view: View, { columns, rows }: Grid): Vec2 => [view.width / columns, view.height / rows];
