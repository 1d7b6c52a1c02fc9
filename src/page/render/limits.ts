// Lays a picture out within what a canvas can hold.
import { compile, type CompileOptions } from '../../resolve/compile.ts';
import type { Grid, Plan, View } from '../../resolve/plan.ts';
import type { Picture } from '../picture/picture.ts';

export interface Limits {
  maxSide: number;
  maxArea: number;
}

/** Older iOS gives a blank canvas for a larger area. */
export const CANVAS_LIMITS: Limits = { maxSide: 16384, maxArea: 4096 * 4096 };
export const NO_LIMITS: Limits = { maxSide: Infinity, maxArea: Infinity };

export const areaOf = ({ width, height }: { width: number; height: number }): number => width * height;

export const within = (limits: Limits, maxArea = CANVAS_LIMITS.maxArea): Limits => ({
  ...limits,
  maxArea: Math.min(limits.maxArea, maxArea),
});

export function shrink({ width, height, box }: View, { maxSide, maxArea }: Limits): View {
  const sides = [width, height].map((side) => Math.min(side, maxSide));
  const scale = Math.min(Math.sqrt(maxArea / (sides[0] * sides[1])), 1);
  return { width: Math.max(Math.floor(sides[0] * scale), 1), height: Math.max(Math.floor(sides[1] * scale), 1), box };
}

export type MovingGrid = Grid & Pick<CompileOptions, 'blursEdges'>;

/** Every pixel, or the nodes of a grid, as far as the limits allow. */
export function planOf({ scene, view, finish, time }: Picture, limits: Limits, grid?: MovingGrid): Plan {
  // A grid has one node more than it has cells.
  const wanted = grid ? { ...view, width: grid.columns, height: grid.rows } : view;
  const fitted = shrink(wanted, grid ? { ...limits, maxSide: limits.maxSide - 1 } : limits);
  const blursEdges = grid?.blursEdges || areaOf(fitted) < areaOf(wanted);
  const plan = compile(scene, fitted, finish, { atCorners: !!grid, blursEdges });
  plan.update(time);
  return plan;
}
