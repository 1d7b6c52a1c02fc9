// Chooses the length of a ramp's lookup table, and finds the ranges of t where it is too coarse.
import { shape } from '../maths/footprint.ts';
import type { Vec2 } from '../maths/numbers.ts';
import { isFlat, NO_EDGE } from '../maths/stops.ts';
import { hasEdges, type RampLayer } from '../resolve/plan.ts';
import type { ColorSpace } from '../types.ts';
import { isDisplaced } from './patches.ts';
import { measureSteepness, type Stretch } from './steepness.ts';

export interface TableLayout {
  /** The t of the first entry, and the step to the next. */
  start: number;
  step: number;
  rows: number;
  /** Ranges of t, in order, where the table is not good enough and pixels are worked out one by one. */
  rough: Vec2[];
}

export interface TableBudget {
  width: number;
  maxRows: number;
  /** How far off, in levels, the nearest entry may be. */
  tolerance: number;
  pixels: number;
  output: ColorSpace;
}

/** Lets the end entries hold the flat colours beyond the first and last stop. */
const MARGIN = 1 / 64;
/** About how much of the picture the patches along one edge cover. */
const EDGE_SHARE = 0.04;
/** What a pixel with the exact maths costs, in units of one table entry. */
const EXACT_COST = 2;

/** Across an antialiased edge, a colour changes by at most this many levels a pixel, with room for the filter's nudge. */
const EDGE_SLOPE = 360;

/** A linear gradient has one footprint everywhere, so its table can hold antialiased edges. 0 for any other. */
export const tableFootprint = (layer: RampLayer): number =>
  layer.type === 'linear' && !layer.warp && hasEdges(layer.ramp) ? Math.abs(shape(layer, 0, 0)[1]) : 0;

/** The range of t that a layer's table covers. */
export function tableDomain(layer: RampLayer): Vec2 {
  const { segments, period } = layer.ramp;
  if (period) return [segments[0].start, segments[0].start + period];
  const [low, high] = layer.warp ? [-Infinity, Infinity] : layer.range;
  const margin = Math.max(MARGIN, tableFootprint(layer));
  // Before the first change of colour and after the last, the end entries will do.
  const changes = segments.filter((segment) => !isFlat(segment) || segment.nextEdge === segment.end);
  const first = changes[0] ?? segments[0];
  const start = Math.max(low, (isFlat(first) ? first.end : first.start) - margin);
  const end = Math.min(high, (changes.at(-1) ?? first).end + margin);
  return start < end ? [start, end] : [layer.range[0], layer.range[1] + MARGIN];
}

function findRough(stretches: Stretch[], step: number, tolerance: number): Vec2[] {
  const rough: Vec2[] = [];
  for (const { start, end, slope } of stretches) {
    if (!(slope * step > 2 * tolerance)) continue;
    const previous = rough.at(-1);
    if (previous && start - step <= previous[1]) previous[1] = Math.max(previous[1], end + step);
    else rough.push([start - step, end + step]);
  }
  return rough;
}

/** Picks the table length for which the table and the exact pixels together cost least. */
export function layOutTable(layer: RampLayer, { width, maxRows, tolerance, pixels, output }: TableBudget): TableLayout {
  const [start, end] = tableDomain(layer);
  const { segments, period } = layer.ramp;
  const footprint = tableFootprint(layer);
  const edges = [...new Set(segments.map((segment) => segment.nextEdge))]
    .flatMap((edge) => (edge === NO_EDGE ? [] : period ? [edge - period, edge] : [edge]))
    .map((edge) => ({ start: edge - footprint / 2, end: edge + footprint / 2, slope: EDGE_SLOPE / footprint }));
  const stretches = [...measureSteepness(layer.ramp, output), ...edges]
    .filter((stretch) => stretch.end >= start - MARGIN && stretch.start <= end + MARGIN)
    .sort((first, second) => first.start - second.start);

  let best: TableLayout | undefined;
  let leastCost = Infinity;
  for (let rows = 1; rows <= maxRows && rows * width < leastCost; rows = Math.ceil(rows * 1.4)) {
    const step = (end - start) / (rows * width - 1);
    const rough = findRough(stretches, step, tolerance);
    const share = rough.reduce((sum, [low, high]) => sum + (high - low) / (end - start) + EDGE_SHARE, 0);
    const cost =
      rows * width + (isDisplaced(layer) ? Math.sign(rough.length) : Math.min(share || 0, 1)) * pixels * EXACT_COST;
    if (cost < leastCost) [best, leastCost] = [{ start, step, rows, rough }, cost];
  }
  return best!;
}
