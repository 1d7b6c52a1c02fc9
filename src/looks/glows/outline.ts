// The outline of a box with corners, for the glows that follow it. x and y are from the box's centre.
import { excessOf, type Box } from '../../maths/geometry.ts';
import { lerp, mapVec, smoothStep, type Vec4 } from '../../maths/numbers.ts';

const LEAST_RADIUS = 1e-4;

export interface Outline {
  /** For each corner: its radii, and the length from the middle of one side round to that of the next. */
  across: Vec4;
  down: Vec4;
  quarters: Vec4;
  perimeter: number;
  /** A row of each corner's shape plus 5, if any is not round or reaches past the middle of a side. */
  shapes: Vec4[];
}

/** `corners` are as in `GlowParams`, and `css` is a CSS pixel. An `inset` moves the outline in, about the same centres. */
export function outlineOf(corners: readonly number[] = [], box: Box, css: number, inset = 0): Outline {
  const radii = Array.from({ length: 8 }, (_, index) => (corners[index] ?? 0) * css);
  const excess = excessOf(radii, box);
  const [halfWidth, halfHeight] = [box.width / 2 - inset, box.height / 2 - inset];
  const [across, down] = [0, 1].map((axis) =>
    mapVec<Vec4>([0, 2, 4, 6], (at) => Math.max(radii[at + axis] / excess - inset, LEAST_RADIUS)),
  );
  const quarters = mapVec(across, (x, corner) => {
    const y = down[corner];
    return halfWidth - x + halfHeight - y + (Math.PI / 4) * (3 * (x + y) - Math.sqrt((3 * x + y) * (x + 3 * y)));
  });
  const shapes = mapVec(across, (_, corner) => 6 + (corners[8 + corner] ?? 0));
  const isPlain = shapes.every(
    (shape, corner) => shape === 6 && across[corner] < 1.01 * halfWidth && down[corner] < 1.01 * halfHeight,
  );
  return {
    across,
    down,
    quarters,
    perimeter: quarters[0] + quarters[1] + quarters[2] + quarters[3],
    shapes: isPlain ? [] : [shapes],
  };
}

/** How far inside a round corner a place is, from its distances to the nearest two sides. */
function depthOf(gapX: number, gapY: number, radiusX: number, radiusY: number): number {
  const [x, y, least] = [gapX - radiusX, gapY - radiusY, Math.min(radiusX, radiusY)];
  if (x >= 0 && y >= 0) return least + Math.min(x, y);
  const [outX, outY] = [Math.min(x, 0) / radiusX, Math.min(y, 0) / radiusY];
  const out = Math.hypot(outX, outY);
  return (1 - out) / lerp(1 / least, Math.hypot(outX / radiusX, outY / radiusY) / out, Math.min(out, 1));
}

/** How far a place is outside a superellipse. x and y are in its radii. */
function beyondCurve(x: number, y: number, radiusX: number, radiusY: number, exponent: number): number {
  const most = Math.max(x, y, 1e-6);
  const [slopeX, slopeY] = [x, y].map((each) => Math.max(each / most, 1e-3) ** (exponent - 1));
  const sum = Math.max((slopeX * x + slopeY * y) / most, 1);
  const root = sum ** (1 / exponent);
  return ((most * root - 1) * sum) / (root * Math.hypot(slopeX / radiusX, slopeY / radiusY));
}

/** As `depthOf`, for a corner of any shape: from below -1 for a notch, through 0 for a bevel, to over 1 for a squircle. */
function shapedDepth(gapX: number, gapY: number, radiusX: number, radiusY: number, shape: number): number {
  const [x, y] = [gapX / radiusX, gapY / radiusY];
  const exponent = 2 ** Math.max(Math.abs(shape), 1);
  const bevel = (x + y - 1) / Math.hypot(1 / radiusX, 1 / radiusY);
  if (shape < 0) return lerp(bevel, beyondCurve(x, y, radiusX, radiusY, exponent), Math.min(-shape, 1));
  const round =
    Math.min(x, y) >= 1
      ? Math.min(gapX, gapY)
      : -beyondCurve(Math.max(1 - x, 0), Math.max(1 - y, 0), radiusX, radiusY, exponent);
  return lerp(bevel, round, Math.min(shape, 1));
}

/** A gap to a side. Outside the outline, both gaps are counted from the place's own side. */
const pullOf = (gap: number, other: number): number => gap - Math.min(gap, other, 0);

/**
 * How far inside the outline a place is, and how far round it in turns. The rows from the third on start with the half
 * sizes, the radii, the quarters, and one over the perimeter beside the length of the right half. The tenth has any shapes.
 */
export function placeOnOutline(
  [, , [halfWidth, halfHeight], across, down, quarters, path, , , shapes]: Vec4[],
  x: number,
  y: number,
): [depth: number, turns: number] {
  const corner = y < 0 ? Number(x >= 0) : 2 + Number(x < 0);
  const [outX, outY] = [Math.abs(x), Math.abs(y)];
  const [gapX, gapY] = [halfWidth - outX, halfHeight - outY];
  const depthAt = (shape: number, each: number): number =>
    shapedDepth(halfWidth + (each % 3 ? -x : x), halfHeight + (each < 2 ? y : -y), across[each], down[each], shape - 5);
  const depth = shapes
    ? Math.min(gapX, gapY, ...shapes.map(depthAt))
    : depthOf(gapX, gapY, across[corner], down[corner]);

  // Each side has its own measure of the way round, and near a corner the two are mixed.
  const [toSide, toTop] = [outX * (outY + 0.5) * pullOf(gapY, gapX), outY * (outX + 0.5) * pullOf(gapX, gapY)];
  const along = lerp(outX, quarters[corner] - outY, toSide / (toSide + toTop + 1e-12)) * (x < 0 ? -1 : 1);
  return [depth, path[0] * (y < 0 ? along : path[1] - along)];
}

/** The true depth has a crease from each corner's centre inwards. This smooths it out by a depth of one over `rate`. */
export const softenDepth = (depth: number, gapX: number, gapY: number, rate: number): number =>
  lerp(depth, (gapX * gapY) / Math.sqrt(gapX * gapX + gapY * gapY + 1e-12), smoothStep(depth * rate));
