// The colour of one layer at a pixel.
import { scatterNoise } from '../maths/dither.ts';
import { FILTER_WIDTH, shape, WHOLE_PIXEL, type PixelExtent } from '../maths/footprint.ts';
import { clamp, mapVec, type Vec2, type Vec3, type Vec4 } from '../maths/numbers.ts';
import { cutAtSeam, placeInTile, type Tiles } from '../maths/tile.ts';
import { shade, warp } from '../maths/warp.ts';
import { hasEdges, type Layer, type Plan, type RampLayer, type Warp } from '../resolve/plan.ts';
import type { ColorSpace } from '../types.ts';
import { across, antialias, gapToEdge, narrow } from './antialias.ts';
import { lookUpField } from './field.ts';
import { lookUpGrid } from './grid.ts';

export const noiseAt = ({ scatter }: RampLayer, x: number, y: number): number =>
  scatter && scatter * scatterNoise(Math.floor(x), Math.floor(y));

function tiledColor(
  layer: RampLayer,
  { origin, size, stride }: Tiles,
  pixel: Vec2,
  extent: PixelExtent,
  slice: Vec2,
  noise: number,
  output: ColorSpace,
): Vec4 {
  const width = [0, 1].map((axis) => Math.max(Math.hypot(extent[axis], extent[axis + 2]) * FILTER_WIDTH, 1e-3));
  const [across, down] = [0, 1].map((axis) =>
    cutAtSeam(pixel[axis] - origin[axis], width[axis], size[axis], stride[axis]),
  );
  const sum: Vec4 = [0, 0, 0, 0];
  for (const y of down) {
    for (const x of across) {
      if (!(x[2] * y[2])) continue;
      const scaled = mapVec(extent, (value, index) => value * (index % 2 ? y[1] / width[1] : x[1] / width[0]));
      const color = antialias(layer, narrow(layer, shape(layer, x[0], y[0], scaled), slice, noise), output);
      for (let index = 0; index < 4; index++) sum[index] += color[index] * x[2] * y[2];
    }
  }
  return sum;
}

export const giveWayIn = (plan: Plan, x: number, y: number): Vec2 =>
  plan.pointer?.giveWay(plan.pointer.rows, plan, x, y) ?? [x, y];

/** One side of a pixel after the warp, from its warped centre and the offset to its border. */
function warpSide(bends: Warp, x: number, y: number, center: Vec3, toRim: Vec2, plan: Plan): Vec2 {
  const half = (sign: number): Vec2 => {
    const rim = warp(bends, ...giveWayIn(plan, x + sign * toRim[0], y + sign * toRim[1]));
    return mapVec(toRim, (_, axis) => sign * (rim[axis] - center[axis]));
  };
  const ahead = half(1);
  // Beside a crest one half of the pixel jumps, and would reach colours that are not in the pixel. So the shorter half
  // counts.
  const behind = bends.folds.length ? half(-1) : ahead;
  return mapVec(ahead, (value, axis) => 2 * clamp(0, Math.min(value, behind[axis]), Math.max(value, behind[axis])));
}

/** A pixel after the warp: what `warp` gives, then its two sides, which only matter where there are edges. */
function warpPixel(layer: RampLayer, x: number, y: number, plan: Plan): [Vec3, PixelExtent] {
  if (!layer.warp) return [[x, y, 0], WHOLE_PIXEL];
  const bent = warp(layer.warp, ...giveWayIn(plan, x, y));
  if (!hasEdges(layer.ramp) && !layer.tiles && layer.type !== 'conic') return [bent, WHOLE_PIXEL];
  return [
    bent,
    [...warpSide(layer.warp, x, y, bent, [0.5, 0], plan), ...warpSide(layer.warp, x, y, bent, [0, 0.5], plan)],
  ];
}

export function layerColor(layer: Layer, x: number, y: number, slice: Vec2, plan: Plan): Vec4 {
  const { colorSpace } = plan;
  if (layer.type === 'mesh') return (layer.grid ? lookUpGrid : lookUpField)(layer, giveWayIn(plan, x, y), plan);
  const [[bentX, bentY, light], extent] = warpPixel(layer, x, y, plan);
  const noise = noiseAt(layer, x, y);
  const color = layer.tiles
    ? tiledColor(layer, layer.tiles, [bentX, bentY], extent, slice, noise, colorSpace)
    : antialias(layer, narrow(layer, shape(layer, bentX, bentY, extent), slice, noise), colorSpace);
  return light ? shade(color, light) : color;
}

/** How far forwards across the pixel the layer has an edge, or 1 for none. */
export function edgeAcross(layer: Layer, x: number, y: number, plan: Plan): number {
  if (layer.type === 'mesh') return 1;
  const [[bentX, bentY], extent] = warpPixel(layer, x, y, plan);
  const [t, footprint] = shape(
    layer,
    ...(layer.tiles ? placeInTile(layer.tiles, [bentX, bentY]) : ([bentX, bentY] as Vec2)),
    extent,
  );
  const width = Math.max(Math.abs(footprint) * FILTER_WIDTH, 1e-20);
  const part = gapToEdge(layer, across(layer, t + noiseAt(layer, x, y), width, 0), width) / width;
  return footprint < 0 ? 1 - part : part;
}
