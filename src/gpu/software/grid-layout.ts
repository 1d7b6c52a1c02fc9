// Layers and cross-fades cost much for each pixel, but are mostly smooth. This picks a grid to work them out on.
import { isDisplaced, type Grid, type Plan, type RampLayer } from '../../resolve/plan.ts';
import { errorsOf, gridFor, outlineOf, spacingOf, type ErrorRange } from '../../resolve/sampling-error.ts';
import type { RampFill } from '../../resolve/scene.ts';
import { EDGE_SHARE } from '../table-layout.ts';

export interface GridLayout extends Grid {
  /** In pixels, between the nodes. */
  spacing: number;
  /** For each ramp layer. */
  errors: ErrorRange[][];
  /** The most, in levels, that the errors at one place may add up to. */
  tolerance: number;
}

const SPACINGS = [12, 8, 6, 4, 3, 2];
/** What is left of a level, or of two for a cross-fade, after the tables and the field's ten bits. */
const TOLERANCE = 0.75;
const FADE_TOLERANCE = 1.4;
/** Of a pass that works out every pixel. Past it, the grid's own pass would eat the gain. */
const MAX_COST = 0.5;
/** Measuring a smaller picture takes about as long as it saves. */
const MIN_PIXELS = 200_000;

/** About how much of the picture is painted again. Two layers often err at one place, and three seldom. */
function roughShare({ type, range: [low, high] }: RampLayer, errors: ErrorRange[], tolerance: number): number {
  let [share, covered] = [0, low];
  for (const { start, end, levels } of errors) {
    // A radial gradient's tip is one small patch.
    if (levels <= tolerance * 0.6 || (type === 'radial' && start <= 0)) continue;
    share += (end - Math.max(start, covered)) / (high - low) + (start > covered ? EDGE_SHARE : 0);
    covered = end;
  }
  return share;
}

export function layOutGrid(plan: Plan, ramps: RampLayer[]): GridLayout | undefined {
  const pixels = plan.width * plan.height;
  if (plan.layers.length < 2 || pixels < MIN_PIXELS || ramps.some(isDisplaced) || plan.glows.length) return undefined;
  // The errors of these are not known.
  if (plan.fadeSpace !== 'perceptual' || plan.pointer || plan.tone?.area || plan.layers.some(({ screen }) => screen))
    return undefined;
  const outlines = ramps.map((layer) => outlineOf(layer, layer.fill as RampFill, plan.colorSpace));
  if (!outlines.every((knots) => !!knots)) return undefined;
  const tolerance = plan.stacks.length > 1 ? FADE_TOLERANCE : TOLERANCE;

  let best: GridLayout | undefined;
  let leastCost = MAX_COST;
  for (const wanted of SPACINGS) {
    const grid = gridFor(plan.stacks, plan, wanted);
    if (!grid || (grid.columns * grid.rows) / pixels >= leastCost) break;
    const spacing = Math.max(...spacingOf(plan, grid));
    const errors = outlines.map((knots, index) =>
      errorsOf(ramps[index], knots, spacing, plan.stacks.length > 1 || !!plan.tone),
    );
    const cost = ramps.reduce(
      (sum, layer, index) => sum + roughShare(layer, errors[index], tolerance),
      (grid.columns * grid.rows) / pixels,
    );
    if (cost < leastCost) [best, leastCost] = [{ ...grid, spacing, errors, tolerance }, cost];
  }
  return best;
}
