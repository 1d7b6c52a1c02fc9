// Measures how few pixels and frames one moving gradient needs.
import { largestGap } from '../../maths/numbers.ts';
import { evenlySpread } from '../../maths/spread.ts';
import { composite } from '../../reference/composite.ts';
import type { Plan } from '../../resolve/plan.ts';
import type { Picture } from '../picture/picture.ts';
import type { Demand } from '../schedule/controller.ts';
import { areaOf, planOf, NO_LIMITS, type MovingGrid } from './limits.ts';
import { coarsestSpacing, movingGrid, neededSpacing } from './resolution.ts';

export interface Pace {
  /** The frame at full size that was measured. */
  plan: Plan;
  /** In device pixels between nodes: what the picture needs, and the most that it may give way to. */
  spacing: number;
  coarsest: number;
  /** Pictures for which a wider spacing would have done. */
  spareFor: number;
  /** In milliseconds: a gap between pictures in which no level changes. */
  gap: number;
}

/** In milliseconds: how far ahead the motion is measured, and so the longest gap between pictures. */
export const HORIZON = 250;
/** In levels. The probes are few, so the change between them may be several times this. */
const STEP = 0.25;
const PROBES = 12;
/** A coarser grid means a new canvas, so it must have been enough this many times in a row. */
const SETTLING = 30;
/** Of the picture's pixels. Resizing a canvas waits for the GPU, which is not worth it for fewer. */
const LEAST_SAVING = 0.01;

const isWorthResizing = (spacing: number, wider: number): boolean => spacing ** -2 - wider ** -2 > LEAST_SAVING;

/** The largest change in levels at a few places. */
function changeBetween(first: Plan, second: Plan): number {
  let most = 0;
  for (const [across, down] of evenlySpread(PROBES)) {
    const [x, y] = [across * first.width, down * first.height];
    most = Math.max(most, largestGap(composite(first, x, y), composite(second, x, y)));
  }
  return 255 * most;
}

/** `isRatioFixed` asks for every pixel. With `later` pictures from within the horizon, the gap is measured too. */
export function measurePace(picture: Picture, isRatioFixed: boolean, last?: Pace, later?: () => Picture[]): Pace {
  const plan = planOf(picture, NO_LIMITS);
  const needed = neededSpacing(plan, picture.view);
  const widest = isRatioFixed ? 1 : coarsestSpacing(plan, picture.view, needed);
  const current = Math.min(needed, last?.spacing ?? needed);
  const spareFor = last && isWorthResizing(current, needed) ? last.spareFor + 1 : 0;
  const spacing = Math.min(spareFor > SETTLING ? needed : current, widest);
  const coarsest = isWorthResizing(spacing, widest) ? widest : spacing;
  // A moving edge could pass between the probes.
  const changes = needed === 1 ? [Infinity] : later?.().map((next) => changeBetween(plan, planOf(next, NO_LIMITS)));
  const gap = changes ? HORIZON * Math.min(STEP / Math.max(...changes), 1) : (last?.gap ?? 0);
  return { plan, spacing, coarsest, spareFor, gap };
}

/** For a picture that owes nothing to the last, and need not wait for a coarser grid. */
export const settled = (pace: Pace): Pace => ({ ...pace, spareFor: SETTLING });

export const demandOf = ({ plan, spacing, coarsest }: Pace): Demand => ({
  pixels: areaOf(plan) / spacing ** 2,
  leastPixels: areaOf(plan) / coarsest ** 2,
  isSharp: spacing === 1,
});

/** The grid for a share of the pixels that are needed, or undefined for every pixel. */
export function gridOf({ plan, spacing, coarsest }: Pace, scale: number): MovingGrid | undefined {
  const grid = movingGrid(plan, Math.min(spacing / Math.sqrt(scale), coarsest));
  return grid && { ...grid, blursEdges: spacing === 1 };
}
