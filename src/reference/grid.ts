// Draws a grid's triangles into its field, as the GPU does, and reads that field.
import { encodeColor } from '../color/encode.ts';
import { amountsOf, coons, drift, finishAmounts, patchAmounts } from '../maths/grid.ts';
import { gridFieldLimit, gridFieldSize, type Mesh } from '../maths/mesh.ts';
import { clamp, lerpVec, mapVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import type { MeshLayer, Plan } from '../resolve/plan.ts';
import type { ColorSpace } from '../types.ts';

interface Vertex {
  /** In texels. */
  x: number;
  y: number;
  /** What is interpolated: the quads to the outline, across and down, and then the amounts of its colour. */
  values: number[];
}

/** Gives a texel's colour. */
type Field = (column: number, row: number) => Vec4;

const CLEAR: Vec4 = [0, 0, 0, 0];
/** A larger field has a texel for each pixel, which is read just once. */
const MAX_CACHED = 2 ** 21;
const fields = new WeakMap<Mesh, { time: number; revision: number; texelAt: Field }>();

/** Three vertices each, in the order in which they are drawn. */
function trianglesOf({ grid, space, colors, eddies, halftoneLayout }: MeshLayer, size: Vec2): Vertex[][] {
  const [last, steps] = [[grid!.columns - 1, colors.length / grid!.columns - 1], grid!.steps];
  const points = colors.map((color) => amountsOf(space, color));
  const triangles: Vertex[][] = [];
  for (let patch = 0; patch < last[0] * last[1]; patch++) {
    const cell: Vec2 = [patch % last[0], Math.floor(patch / last[0])];
    const vertices = Array.from({ length: (steps + 1) ** 2 }, (_, index): Vertex => {
      const node = [index % (steps + 1), Math.floor(index / (steps + 1))];
      const [u, v] = node.map((each) => each / steps);
      const place = drift(eddies, coons(grid!, cell[1] * grid!.columns + cell[0], u, v));
      const quads = node.map((each, axis) =>
        Math.min(cell[axis] * steps + each, (last[axis] - cell[axis]) * steps - each),
      );
      const amounts = halftoneLayout
        ? [(cell[0] + u) / last[0], (cell[1] + v) / last[1]]
        : patchAmounts(grid!, points, ...cell, u, v);
      const [x, y] = place.map((share, axis) => Math.round(share * size[axis] * 16) / 16);
      return { x, y, values: [...quads, ...amounts] };
    });
    for (let quad = 0; quad < steps * steps; quad++) {
      const [a, b, c, d] = [0, steps + 1, 1, steps + 2].map((step) => vertices[quad + Math.floor(quad / steps) + step]);
      triangles.push([a, b, c], [b, c, d]);
    }
  }
  return triangles;
}

/** Twice the signed area of the triangle from a side to a place. */
const areaTo = (from: Vertex, to: Vertex, x: number, y: number): number =>
  (to.x - from.x) * (y - from.y) - (to.y - from.y) * (x - from.x);

function drawField(layer: MeshLayer, size: Vec2, output: ColorSpace): Field {
  const [triangles, [width, height]] = [trianglesOf(layer, size), size];
  /** The last triangle over each texel, counted from 1. */
  const owners = new Uint32Array(width * height);
  triangles.forEach(([a, b, c], index) => {
    const sign = Math.sign(areaTo(a, b, c.x, c.y));
    const [left, right] = [Math.max(Math.floor(Math.min(a.x, b.x, c.x)), 0), Math.min(Math.max(a.x, b.x, c.x), width)];
    const [top, bottom] = [Math.max(Math.floor(Math.min(a.y, b.y, c.y)), 0), Math.min(Math.max(a.y, b.y, c.y), height)];
    for (let y = top + 0.5; sign && y <= bottom; y++)
      for (let x = left + 0.5; x <= right; x++)
        if (sign * areaTo(a, b, x, y) >= 0 && sign * areaTo(b, c, x, y) >= 0 && sign * areaTo(c, a, x, y) >= 0)
          owners[(y - 0.5) * width + x - 0.5] = index + 1;
  });

  function shade(column: number, row: number): Vec4 {
    const owner = owners[row * width + column];
    if (!owner) return CLEAR;
    const [a, b, c] = triangles[owner - 1];
    const area = areaTo(a, b, c.x, c.y);
    const valueAt = (index: number, x: number, y: number): number =>
      (a.values[index] * areaTo(b, c, x, y) +
        b.values[index] * areaTo(c, a, x, y) +
        c.values[index] * areaTo(a, b, x, y)) /
      area;
    const [x, y] = [column + 0.5, row + 0.5];
    const [across, down, ...amounts] = a.values.map((_, index) => valueAt(index, x, y));
    const insideOf = (value: number, index: number): number =>
      clamp(value / Math.hypot(valueAt(index, x + 1, y) - value, valueAt(index, x, y + 1) - value, 1e-6));
    // Where the outline is the box's own side, it needs no antialiasing.
    const inside = layer.grid!.covers
      ? 1
      : (column % (width - 1) ? insideOf(across, 0) : 1) * (row % (height - 1) ? insideOf(down, 1) : 1);
    // A halftone would magnify the rounding to the field's ten bits.
    if (layer.halftoneLayout)
      return mapVec<Vec4>([amounts[0], amounts[1], inside, 1], (each) => Math.round(each * 1023) / 1023);
    return mapVec(encodeColor(finishAmounts(layer.space, amounts), output), (each) => each * inside);
  }

  const cache = new Array<Vec4>(owners.length > MAX_CACHED ? 0 : owners.length);
  return cache.length ? (column, row) => (cache[row * width + column] ??= shade(column, row)) : shade;
}

/** Filters between the four texels around a pixel. Under a halftone that gives the place in the grid, and the outline. */
export function lookUpGrid(layer: MeshLayer, pixel: Vec2, plan: Plan): Vec4 {
  const { time, revision, colorSpace } = plan;
  const size = gridFieldSize(plan, gridFieldLimit(layer));
  const known = fields.get(layer);
  if (known?.time !== time || known.revision !== revision)
    fields.set(layer, { time, revision, texelAt: drawField(layer, size, colorSpace) });
  const { texelAt } = fields.get(layer)!;
  const [x, y] = mapVec(pixel, (at, axis) =>
    clamp((at * size[axis]) / (axis ? plan.height : plan.width) - 0.5, 0, size[axis] - 1),
  );
  const between = (at: number, read: (index: number) => Vec4): Vec4 =>
    at % 1 ? lerpVec(read(Math.floor(at)), read(Math.ceil(at)), at % 1) : read(at);
  return between(y, (row) => between(x, (column) => texelAt(column, row)));
}
