// Prints a layer in its own colours.
import { encodeColor } from '../color/encode.ts';
import { SPACES, type SpaceName } from '../color/spaces.ts';
import { shape } from '../maths/footprint.ts';
import { pointWeight, stir } from '../maths/mesh.ts';
import { clamp, mapVec, smoothStep, type Vec2, type Vec3, type Vec4 } from '../maths/numbers.ts';
import { repeat } from '../maths/repeat.ts';
import { findSegment, segmentWeight } from '../maths/stops.ts';
import { placeInTile } from '../maths/tile.ts';
import { warp } from '../maths/warp.ts';
import { printsEdges, type Layer, type MeshLayer, type Plan, type RampLayer } from '../resolve/plan.ts';
import type { ColorSpace } from '../types.ts';
import { across } from './antialias.ts';
import { lookUpGrid } from './grid.ts';
import { giveWayIn, noiseAt } from './layer-color.ts';

/** A glow's alpha below this is not printed, or its faint haze would leave stray specks all over. */
const FAINT = 0.03;
/** A weight that rounding has left just under 1 must still cover every pixel. */
const HIGHEST: Vec2 = [0.995, 0.999];

export function snapToCell({ halftoneLayout }: Layer, pixel: Vec2): Vec2 {
  return halftoneLayout?.look.hasCells
    ? mapVec(pixel, (at) => (Math.floor(at / halftoneLayout.cell) + 0.5) * halftoneLayout.cell)
    : pixel;
}

/** How much of a pixel a colour of this weight covers. */
const coverage = (weight: number, [low, high]: Vec2): number => clamp((weight - low) / Math.max(high - low, 1e-9));

/** Colours that share a pixel add up as light. `sum` is premultiplied. */
function addLight(sum: Vec4, space: SpaceName, color: Vec4, share: number): void {
  [...SPACES[space].toLinear(color.slice(0, 3) as Vec3), 1].forEach(
    (value, index) => (sum[index] += value * color[3] * share),
  );
}

const encodeLight = (light: Vec4, output: ColorSpace): Vec4 =>
  encodeColor(
    mapVec(light, (value, index) => (index < 3 ? value / Math.max(light[3], 1e-20) : value)),
    output,
  );

function printRampLayer(layer: RampLayer, pixel: Vec2, threshold: Vec2, plan: Plan): Vec4 {
  const { ramp, tiles, halftoneLayout } = layer;
  const [x, y, light] = layer.warp ? warp(layer.warp, ...giveWayIn(plan, ...pixel)) : [...pixel, 0];
  const inTile = tiles ? placeInTile(tiles, [x, y]) : ([x, y] as Vec2);
  if (tiles && inTile.some((at, axis) => Math.abs(2 * at - tiles.size[axis]) >= tiles.size[axis])) return [0, 0, 0, 0];
  const [place, footprint] = shape(layer, ...inTile);
  const t = place + noiseAt(layer, ...pixel) + light * halftoneLayout!.lightShift;
  // Dots are antialiased, so the hard stops among them are too.
  const count = plan.layers.some(printsEdges) && !halftoneLayout!.look.hasCells ? 4 : 1;
  const sum: Vec4 = [0, 0, 0, 0];
  for (let index = 0; index < count; index++) {
    const at = repeat(ramp, across(layer, t, footprint, (index + 0.5) / count));
    const segment = findSegment(ramp, at);
    const weight = coverage(segmentWeight(segment, at), threshold);
    addLight(sum, ramp.space, segment.from, (1 - weight) / count);
    addLight(sum, ramp.space, segment.to, weight / count);
  }
  return encodeLight(sum, plan.colorSpace);
}

/** A point's weight in a halftone. It falls off faster than in a mesh, or a far point would leave stray specks. */
function printWeight(point: Vec4, at: Vec2): number {
  const weight = pointWeight(point, at);
  return Math.sqrt(weight / Math.max(point[2], 1e-9)) * weight;
}

/** Each point gets a range of thresholds as wide as its weight. */
function printMesh({ space, eddies, points, colors }: MeshLayer, pixel: Vec2, threshold: Vec2, plan: Plan): Vec4 {
  const [x, y] = giveWayIn(plan, ...pixel);
  const at = stir<Vec2>(eddies, [x / plan.width, y / plan.height]);
  const weights = points.map((point) => printWeight(point, at));
  const total = weights.reduce((sum, weight) => sum + weight);
  const light: Vec4 = [0, 0, 0, 0];
  for (let index = 0, sum = 0, covered = 0; covered < 1; index++) {
    sum += weights[index];
    const next = index < points.length - 1 ? coverage(sum / total, threshold) : 1;
    if (next > covered) addLight(light, space, colors[index], next - covered);
    covered = next;
  }
  return encodeLight(light, plan.colorSpace);
}

/** Each of a patch's four corners gets a range of thresholds as wide as its weight. */
function printGrid(layer: MeshLayer, pixel: Vec2, threshold: Vec2, plan: Plan): Vec4 {
  const { columns } = layer.grid!;
  const field = lookUpGrid(layer, giveWayIn(plan, ...pixel), plan);
  const last: Vec2 = [columns - 1, layer.colors.length / columns - 1];
  const cell = mapVec(last, (count, axis) => Math.min(Math.floor(field[axis] * count), count - 1));
  const [u, v] = mapVec(last, (count, axis) => smoothStep(field[axis] * count - cell[axis]));
  const light: Vec4 = [0, 0, 0, 0];
  for (let corner = 0, sum = 0, covered = 0; corner < 4; corner++) {
    sum += (corner % 2 ? u : 1 - u) * (corner > 1 ? v : 1 - v);
    const next = corner < 3 ? coverage(sum, threshold) : 1;
    addLight(
      light,
      layer.space,
      layer.colors[(cell[1] + (corner >> 1)) * columns + cell[0] + (corner % 2)],
      next - covered,
    );
    covered = next;
  }
  return mapVec(encodeLight(light, plan.colorSpace), (each) => each * field[2]);
}

/** `alpha` is that of the layer's glow. Thresholds above it are clear, and the colours divide those below it. */
export function printLayer(layer: Layer, pixel: Vec2, alpha: number, plan: Plan): [color: Vec4, lit: number] {
  const { look, cell } = layer.halftoneLayout!;
  const lit = (alpha - FAINT) / (1 - FAINT);
  const whole = mapVec(look.threshold(...pixel, cell), (end, index) => Math.min(end, HIGHEST[index]));
  const threshold = mapVec(whole, (end, index) => Math.min(end / Math.max(lit, 1e-6), HIGHEST[index]));
  return [
    layer.type === 'mesh'
      ? (layer.grid ? printGrid : printMesh)(layer, pixel, threshold, plan)
      : printRampLayer(layer, pixel, threshold, plan),
    coverage(lit, whole),
  ];
}
