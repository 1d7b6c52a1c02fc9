// Lays a scene onto device pixels.
import type { LookParams } from '../looks/look.ts';
import { shape } from '../maths/footprint.ts';
import { mapVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import type { Shape } from '../maths/shape.ts';
import type { Tiles } from '../maths/tile.ts';
import type { ColorSpace } from '../types.ts';
import type { Finish } from '../validate/options.ts';
import { isLayerOpaque } from './opacity.ts';
import { blendModeOf, hasEdges, type Layer, type Plan, type RampLayer, type View, type Warp } from './plan.ts';
import { buildRamp } from './ramp.ts';
import type { Pose, RampPose, Scene } from './scene.ts';
import { toSegment } from './segments.ts';
import { layOutShape } from './shape-layout.ts';
import { coveringStart, isEmpty, tileBox } from './tiling.ts';
import { layOutWarp } from './warp-layout.ts';

/** The least and greatest t that a shape may have in a rectangle. */
function rangeOf(laidOut: Shape, [left, top, right, bottom]: Vec4): Vec2 {
  if (laidOut.type === 'conic') return [0, 1];
  // Float noise would make a gradient that only turns look like a new ramp.
  const corners = [left, right].flatMap((x) => [top, bottom].map((y) => snap(shape(laidOut, x, y)[0])));
  return [laidOut.type === 'radial' ? 0 : Math.min(...corners), Math.max(...corners)];
}

/** Drops the float noise from a whole number. */
const snap = (value: number): number => (Math.abs(value - Math.round(value)) < 1e-9 ? Math.round(value) + 0 : value);

function tilesOf(tiling: RampPose['tiling'], sides: Vec2): Tiles {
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

type WarpFor = (poses: LookParams[]) => Warp | undefined;

function layOutLayer(pose: Pose, view: View, warpFor: WarpFor, output: ColorSpace): Layer {
  if (pose.type === 'mesh') return pose;
  const { type, tiling, blendMode } = pose;
  const [left, top] = tiling.map(coveringStart);
  const tiles = left === undefined || top === undefined ? tilesOf(tiling, [view.width, view.height]) : undefined;
  const area = {
    left: tiles ? 0 : left! * view.width,
    top: tiles ? 0 : top! * view.height,
    width: tiling[0].size * view.width,
    height: tiling[1].size * view.height,
    box: tileBox(tiling, view.box),
  };
  const { geometry, pixelsPerUnit } = layOutShape(pose, area);
  const { width, height } = tiles ? area : view;
  const warp = warpFor(pose.warp);
  const reach = warp && !tiles && type !== 'conic' ? WARP_REACH * Math.min(width, height) : 0;
  const scatter =
    pose.scatter * SCATTER_SIZE * (pose.repeat ? pose.spans[pose.spans.length - 1].end - pose.spans[0].start : 1);
  const [low, high] = rangeOf({ type, geometry }, [-reach, -reach, width + reach, height + reach]);
  const range: Vec2 = type === 'conic' ? [low, high] : [low - scatter, high + scatter];
  return {
    type,
    geometry,
    range,
    tiles,
    warp,
    scatter,
    blendMode,
    glows: pose.glows,
    ramp: buildRamp(pose, [range[0], reach ? Infinity : range[1]], pixelsPerUnit, output),
  };
}

const CLEAR: Layer = {
  type: 'linear',
  geometry: [0, 1, 0, 0],
  range: [0, 1],
  scatter: 0,
  blendMode: 'normal',
  ramp: { space: 'perceptual', segments: [toSegment(0, 1, [0, 0, 0, 0])], period: 0 },
};

/** Leaves out what cannot show: tiles of no size, and all that is under an opaque layer. */
function layOutStack(poses: Pose[], view: View, warpFor: WarpFor, output: ColorSpace): Layer[] {
  const drawn = poses.filter((pose) => pose.type === 'mesh' || !isEmpty(pose.tiling));
  const lowest = drawn.map((pose) => blendModeOf(pose) === 'normal' && isLayerOpaque(pose)).lastIndexOf(true);
  return drawn.length
    ? drawn.slice(Math.max(lowest, 0)).map((pose) => layOutLayer(pose, view, warpFor, output))
    : [{ ...CLEAR }];
}

/** Straight edges that cross never lie on each other, so a plain grid of lines is spared the cost. */
function interlocks(layers: Layer[]): boolean {
  const ramps = layers.filter((layer) => layer.type !== 'mesh');
  const edged = ramps.filter(({ type, ramp }) => type === 'conic' || hasEdges(ramp));
  const cross = ({ type, geometry: [a, b] }: RampLayer, { type: otherType, geometry: [c, d] }: RampLayer): boolean =>
    type === 'linear' && otherType === 'linear' && Math.abs(a * d - b * c) > 0.02 * Math.hypot(a, b) * Math.hypot(c, d);
  return (
    ramps.some(({ tiles }) => tiles) &&
    edged.some((layer, index) => edged.slice(0, index).some((other) => !cross(layer, other)))
  );
}

export const viewOf = (width: number, height: number, pixelRatio = 1): View => ({
  width,
  height,
  box: { width: width / pixelRatio, height: height / pixelRatio },
});

export function layOut(scene: Scene, view: View, finish: Finish): Plan {
  const warps = new Map<string, Warp>();
  const warpFor: WarpFor = (poses) => {
    if (!poses.length) return undefined;
    const key = JSON.stringify(poses);
    return warps.get(key) ?? warps.set(key, layOutWarp(poses, view)).get(key);
  };
  const stacks = scene.map(({ weight, layers }) => ({
    weight,
    layers: layOutStack(layers, view, warpFor, finish.colorSpace),
  }));
  return {
    ...finish,
    width: view.width,
    height: view.height,
    stacks,
    update: (time) => warps.forEach((warp) => warp.update(time)),
    isInterlocked: stacks.some(({ layers }) => interlocks(layers)),
  };
}
