// Finds the parts of the picture that a table or a grid cannot serve: edges, sharp bends and very steep slopes.
import { shape } from '../maths/footprint.ts';
import { firstIndex, mod, TAU } from '../maths/numbers.ts';
import { repeat } from '../maths/repeat.ts';
import type { Tiles } from '../maths/tile.ts';
import { canvasSizeOf, isDisplaced, type Plan, type RampLayer } from '../resolve/plan.ts';
import { steepestFootprint, type ErrorRange } from '../resolve/sampling-error.ts';

export interface Patches {
  /** In clip space, four numbers each. */
  rectangles: Float32Array;
  /** Of the picture. */
  share: number;
}

export interface Suspect {
  layer: RampLayer;
  /** In order. They are of a layer's first repeat if `repeats`, and otherwise of all that is in view. */
  errors: ErrorRange[];
  repeats?: boolean;
}

const PATCH = 32;

/** How far t can be from its value at a patch's centre, within `reach` pixels. */
function spread(layer: RampLayer, footprint: number, reach: number): number {
  return layer.type === 'conic' ? Math.asin(reach * TAU * footprint) / TAU || 1 : reach * steepestFootprint(layer);
}

function worstError(errors: ErrorRange[], low: number, high: number): number {
  let worst = 0;
  const first = firstIndex(errors.length, (index) => errors[index].end >= low);
  for (let index = first; worst < Infinity && index < errors.length && errors[index].start <= high; index++)
    worst = Math.max(worst, errors[index].levels);
  return worst;
}

/** Seams between whole pixels need no antialiasing. */
const isAligned = ({ origin, size, stride }: Tiles): boolean => [...origin, ...size, ...stride].every(Number.isInteger);

/** The place in its tile of a patch's centre, along one axis. Undefined if a seam is within reach. */
function clearOfSeams(
  { origin, size, stride }: Tiles,
  axis: number,
  center: number,
  reach: number,
): number | undefined {
  const at = stride[axis] ? mod(center - origin[axis], stride[axis]) : center - origin[axis];
  return [0, size[axis], stride[axis]].some((seam) => Math.abs(at - seam) < reach) ? undefined : at;
}

function errorNear(suspect: Suspect, x: number, y: number, pixels: number): number {
  const { tiles } = suspect.layer;
  if (isDisplaced(suspect.layer)) return Infinity;
  if (!tiles) return errorInTile(suspect, x, y, pixels);
  const [across, down] = [x, y].map((center, axis) => clearOfSeams(tiles, axis, center, pixels));
  return across === undefined || down === undefined ? Infinity : errorInTile(suspect, across, down, pixels);
}

function errorInTile({ layer, errors, repeats }: Suspect, x: number, y: number, pixels: number): number {
  const [t, footprint] = shape(layer, x, y);
  const reach = spread(layer, Math.abs(footprint), pixels);
  if (layer.type === 'conic' && (t < reach || t > 1 - reach)) return Infinity;
  if (!repeats) return worstError(errors, t - reach, t + reach);
  const low = repeat(layer.ramp, t - reach);
  const high = low + 2 * reach;
  const { period } = layer.ramp;
  return Math.max(worstError(errors, low, high), worstError(errors, low - period, high - period));
}

/** The patches where the errors add up to more than the tolerance. A fault spreads `blur` pixels around it. */
export function findPatches(plan: Plan, all: Suspect[], tolerance: number, blur: number): Patches {
  const [width, height] = canvasSizeOf(plan);
  const hasSeams = ({ tiles, warp }: RampLayer): boolean =>
    !!tiles && (!!warp || !!plan.atCorners || !isAligned(tiles));
  const suspects = all.filter(({ layer, errors }) => errors.length || layer.type === 'conic' || hasSeams(layer));
  const reach = PATCH / Math.SQRT2 + blur;
  const rectangles: number[] = [];
  let area = 0;
  for (let top = 0; suspects.length && top < height; top += PATCH) {
    const bottom = Math.min(top + PATCH, height);
    let isInRun = false;
    for (let left = 0; left < width; left += PATCH) {
      const right = Math.min(left + PATCH, width);
      let levels = 0;
      for (const suspect of suspects) levels += errorNear(suspect, left + PATCH / 2, top + PATCH / 2, reach);
      const isRough = levels > tolerance;
      if (isRough) {
        if (!isInRun) rectangles.push((2 * left) / width - 1, 1 - (2 * top) / height, 0, 1 - (2 * bottom) / height);
        rectangles[rectangles.length - 2] = (2 * right) / width - 1;
        area += (right - left) * (bottom - top);
      }
      isInRun = isRough;
    }
  }
  return { rectangles: new Float32Array(rectangles), share: area / (width * height) };
}
