// Finds the patches: the squares of the picture where a lookup table is too coarse, at edges, sharp bends and steep
// slopes.
import { shape } from '../maths/footprint.ts';
import { firstIndex, mod, TAU, type Vec2 } from '../maths/numbers.ts';
import { repeat } from '../maths/repeat.ts';
import type { Shape } from '../maths/shape.ts';
import type { Tiles } from '../maths/tile.ts';
import { canvasSizeOf, type Plan, type RampLayer } from '../resolve/plan.ts';

/** The most that t changes from one pixel to the next, for a linear or a radial shape. */
export const steepestFootprint = ({ type, geometry }: Shape): number =>
  type === 'linear' ? Math.hypot(geometry[0], geometry[1]) : Math.max(geometry[2], geometry[3]);

/** Whether a pixel's t may be far from the one that its shape gives. */
export const isDisplaced = ({ warp, scatter }: RampLayer): boolean => !!warp || scatter > 0;

export interface Patches {
  /** In clip space, four numbers each. */
  rectangles: Float32Array;
  /** The share of the picture that the patches cover. */
  share: number;
}

interface RoughRamp {
  layer: RampLayer;
  /** Ranges of t, in order. For a ramp that repeats, they are of its first repeat. */
  rough: Vec2[];
}

const PATCH = 32;
/** In pixels, from a patch's centre: to its corner, and 1.5 more for antialiasing and for sampling at corners. */
const REACH = PATCH / Math.SQRT2 + 1.5;

/** How far t can be from its value at a patch's centre. */
function spread(layer: RampLayer, footprint: number): number {
  return layer.type === 'conic' ? Math.asin(REACH * TAU * footprint) / TAU || 1 : REACH * steepestFootprint(layer);
}

const overlaps = (ranges: Vec2[], low: number, high: number): boolean =>
  ranges[firstIndex(ranges.length, (index) => ranges[index][1] >= low)]?.[0] <= high;

/** Seams between whole pixels need no antialiasing. */
const isAligned = ({ origin, size, stride }: Tiles): boolean => [...origin, ...size, ...stride].every(Number.isInteger);

/** The place in its tile of a patch's centre, along one axis. Undefined if a seam is within reach. */
function clearOfSeams({ origin, size, stride }: Tiles, axis: number, center: number): number | undefined {
  const at = stride[axis] ? mod(center - origin[axis], stride[axis]) : center - origin[axis];
  return [0, size[axis], stride[axis]].some((seam) => Math.abs(at - seam) < REACH) ? undefined : at;
}

function isRoughAt({ layer, rough }: RoughRamp, centerX: number, centerY: number): boolean {
  const { tiles, ramp } = layer;
  const [x, y] = [centerX, centerY].map((center, axis) => (tiles ? clearOfSeams(tiles, axis, center) : center));
  if (isDisplaced(layer) || x === undefined || y === undefined) return true;
  const [t, footprint] = shape(layer, x, y);
  const reach = spread(layer, Math.abs(footprint));
  if (layer.type === 'conic' && (t < reach || t > 1 - reach)) return true;
  const low = repeat(ramp, t - reach);
  const high = low + 2 * reach;
  return overlaps(rough, low, high) || overlaps(rough, low - ramp.period, high - ramp.period);
}

export function findPatches(plan: Plan, ramps: RoughRamp[]): Patches {
  const [width, height] = canvasSizeOf(plan);
  const hasSeams = ({ tiles, warp }: RampLayer): boolean =>
    !!tiles && (!!warp || !!plan.atCorners || !isAligned(tiles));
  const suspects = ramps.filter(({ layer, rough }) => rough.length || layer.type === 'conic' || hasSeams(layer));

  const rectangles: number[] = [];
  let area = 0;
  for (let top = 0; suspects.length && top < height; top += PATCH) {
    const bottom = Math.min(top + PATCH, height);
    let isInRun = false;
    for (let left = 0; left < width; left += PATCH) {
      const right = Math.min(left + PATCH, width);
      const isRough = suspects.some((suspect) => isRoughAt(suspect, left + PATCH / 2, top + PATCH / 2));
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
