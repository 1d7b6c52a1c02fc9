// Lays a ramp onto device pixels.
import { mapVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import { shapeT, type Shape } from '../maths/shape.ts';
import type { Tiles } from '../maths/tile.ts';
import type { ColorSpace } from '../types.ts';
import type { RampLayout, View } from './plan.ts';
import { buildRamp } from './ramp.ts';
import type { RampFill } from './scene.ts';
import { layOutShape } from './shape-layout.ts';
import { coveringStart, tileBox } from './tiling.ts';

/** The least and greatest t that a shape may have in a rectangle. */
function rangeOf(laidOut: Shape, [left, top, right, bottom]: Vec4): Vec2 {
  if (laidOut.type === 'conic') return [0, 1];
  // The range is rounded, or float noise would make a gradient that only turns look like a new ramp.
  const corners = [left, right].flatMap((x) => [top, bottom].map((y) => snap(shapeT(laidOut, x, y))));
  return [laidOut.type === 'radial' ? 0 : Math.min(...corners), Math.max(...corners)];
}

/** Drops the float noise from a whole number. */
const snap = (value: number): number => (Math.abs(value - Math.round(value)) < 1e-9 ? Math.round(value) + 0 : value);

function tilesOf(tiling: RampFill['tiling'], sides: Vec2): Tiles {
  // Starting near the picture keeps the numbers small for 32-bit floats.
  const origin = mapVec(sides, (side, axis) => {
    const { start, stride } = tiling[axis];
    return snap((stride ? start % stride : start) * side);
  });
  const [size, stride] = (['size', 'stride'] as const).map((key) =>
    mapVec(sides, (side, axis) => snap(tiling[axis][key] * side)),
  );
  return { origin, size, stride };
}

/** At full scatter, as a share of the ramp's length. */
const SCATTER_SIZE = 0.4;
/** About how far beyond the box a warp looks, in units of its shorter side. */
const WARP_REACH = 0.5;

export function layOutRamp(fill: RampFill, view: View, isWarped: boolean, output: ColorSpace): RampLayout {
  const { type, tiling } = fill;
  const [left, top] = tiling.map(coveringStart);
  const tiles = left === undefined || top === undefined ? tilesOf(tiling, [view.width, view.height]) : undefined;
  const area = {
    left: tiles ? 0 : left! * view.width,
    top: tiles ? 0 : top! * view.height,
    width: tiling[0].size * view.width,
    height: tiling[1].size * view.height,
    box: tileBox(tiling, view.box),
  };
  const { geometry, pixelsPerUnit } = layOutShape(fill, area);
  const { width, height } = tiles ? area : view;
  const reach = isWarped && !tiles && type !== 'conic' ? WARP_REACH * Math.min(width, height) : 0;
  const scatter =
    fill.scatter * SCATTER_SIZE * (fill.repeat ? fill.spans[fill.spans.length - 1].end - fill.spans[0].start : 1);
  const [low, high] = rangeOf({ type, geometry }, [-reach, -reach, width + reach, height + reach]);
  const range: Vec2 = type === 'conic' ? [low, high] : [low - scatter, high + scatter];
  const ramp = buildRamp(fill, [range[0], reach ? Infinity : range[1]], pixelsPerUnit, output);
  return { type, geometry, range, tiles, scatter, ramp };
}
