// How few pixels a moving picture needs, given that the compositor will scale it up.
import type { Grid, Plan, View } from '../../resolve/plan.ts';
import { createErrorEstimator, gridFor, spacingOf } from '../../resolve/sampling-error.ts';

/** Of the 3 levels that a moving picture may be off, the rest go to dither and to the compositor's rounding. */
const TOLERANCE = 1.1;
/** In CSS pixels. Wider cells would save next to nothing, and their dither would show as blotches. */
const MAX_SPACING = 10;
const SPACINGS = [30, 20, 16, 12, 8, 6, 4, 3, 2];
/** Below this spacing, scaling costs about what it saves. */
const MIN_SPACING = 1.4;

/** Giving up the pixels of a smaller grid would blur it, and save the page nothing. */
const FEW_NODES = 128 * 128;
/** Of the spacing that a picture needs. Past it, it would no longer be the same picture. */
const MAX_COARSENING = 6;

/** The distance in device pixels between the nodes that this frame needs, or 1 if it needs every pixel. */
export function neededSpacing(plan: Plan, { width, box }: View): number {
  const ramps = plan.layers.filter((layer) => layer.type !== 'mesh');
  const estimators = ramps.map((layer) => createErrorEstimator(layer, plan));
  if (!estimators.every((estimate) => !!estimate)) return 1;
  const curvature = Math.max(...plan.layers.map(({ glow }) => glow?.curvature ?? 0));
  function isFineEnough(spacing: number): boolean {
    // Layers seldom err most at the same place.
    const [worst = 0, next = 0] = estimators
      .map((estimate) => Math.max(...estimate!(spacing).map(({ levels }) => levels)))
      .sort((first, second) => second - first);
    return worst + next / 2 <= TOLERANCE && (255 * curvature * spacing ** 2) / 8 <= TOLERANCE;
  }
  return SPACINGS.find((spacing) => spacing <= widestSpacing({ width, box }) && isFineEnough(spacing)) ?? 1;
}

const widestSpacing = ({ width, box }: Pick<View, 'width' | 'box'>): number =>
  Math.round((MAX_SPACING * width) / box.width);

/** The widest spacing that a frame may give way to. */
export function coarsestSpacing(plan: Plan, view: View, needed: number): number {
  // Grain is laid over a scaled picture, where it would cover the clear parts too.
  if ((plan.grain && !plan.isOpaque) || !gridFor(plan, needed)) return 1;
  // Wider cells would darken between their nodes, under dark text. Only a picture with edges is lightened for that.
  if (plan.contrast?.polarity && needed > 1) return needed;
  const worthwhile = Math.sqrt((view.width * view.height) / FEW_NODES);
  return Math.max(needed, Math.min(widestSpacing(view), worthwhile, MAX_COARSENING * needed));
}

/** The grid for a moving frame, or undefined for every pixel. */
export function movingGrid(plan: Plan, spacing: number): Grid | undefined {
  const grid = gridFor(plan, spacing);
  const [across, down] = grid ? spacingOf(plan, grid) : [1, 1];
  return across * down >= MIN_SPACING ** 2 ? grid : undefined;
}
