// How far apart the pixels of a moving picture may be, given that the compositor will scale it up.
import { encodeColor } from '../../color/encode.ts';
import { mixColors } from '../../color/mix.ts';
import { steepestFootprint } from '../../gpu/patches.ts';
import { WARPS } from '../../looks/warps/index.ts';
import { unitsOf } from '../../maths/geometry.ts';
import { createMemo } from '../../maths/memo.ts';
import { firstIndex, largestGap, lerp, lerpVec } from '../../maths/numbers.ts';
import { repeat } from '../../maths/repeat.ts';
import { rampColor } from '../../maths/stops.ts';
import type { RampLayout } from '../../resolve/plan.ts';
import { layOutRamp } from '../../resolve/ramp-layout.ts';
import type { SceneLayer } from '../../resolve/scene.ts';
import type { ColorSpace } from '../../types.ts';
import { features } from '../features.ts';
import type { Picture } from '../picture/picture.ts';

/** The sampling error allowed, in levels. The rest of the 3 levels go to dither and to the compositor's rounding. */
const TOLERANCE = 1.1;
/** In device pixels. */
const SPACINGS = [30, 20, 16, 12, 8, 6, 4, 3, 2];

/** A ramp with more would take long to measure, and is seldom smooth. */
const MAX_SEGMENTS = 64;
/**
 * A cross-fade or a tone curve bends even a straight ramp. The error is the rise across a cell, squared, over this many
 * levels.
 */
const FADE_RADIUS = 100;

/** The worst error in levels of a ramp that is sampled every `width` of t. `bend` is the share of that by which a warp curves it. */
function samplingError(
  { type, ramp, range }: RampLayout,
  width: number,
  bend: number,
  isCurved: boolean,
  output: ColorSpace,
): number {
  function errorAt(t: number): number {
    const start = Math.max(Math.min(t - width / 2, range[1] - width), range[0]);
    const [from, middle, to] = [0, 0.5, 1].map((part) => rampColor(ramp, repeat(ramp, start + part * width), output));
    const rise = 255 * largestGap(from, to);
    // The rings of a radial gradient curve more as they shrink, up to the tip at its centre.
    const ring = type === 'radial' ? width / Math.max(t, width / 6) : 0;
    return (
      255 * largestGap(middle, lerpVec(from, to, 0.5)) +
      (rise * (ring + bend)) / 8 +
      (isCurved ? rise ** 2 / FADE_RADIUS : 0)
    );
  }

  // A ramp bends most at its stops and just beside them.
  const places = ramp.segments.flatMap(({ start, end }) => [
    start,
    start + width / 2,
    ...[0.25, 0.5, 0.75].map((part) => lerp(start, end, part)),
    end - width / 2,
  ]);
  return Math.max(...[...places, ...range].map(errorAt));
}

/** A cycle comes back to its ramps, and a glow's options leave them alone, so each ramp keeps the errors found for it. */
const knownErrors = createMemo<Record<string, number>>();

/** A layer's worst error in levels, for a spacing. */
function errorOf(
  { fill, warps }: SceneLayer,
  { view, finish, pointer }: Picture,
  isCurved: boolean,
): (spacing: number) => number {
  if (fill.type === 'mesh') return () => (fill.grid?.isSoft === false ? Infinity : 0);
  let [stretch, bend] = [1, 0];
  for (const budget of [
    ...(pointer ? [pointer.budget(view.box)] : []),
    ...warps.map((params) => WARPS[params.name].budget?.(params)),
  ]) {
    if (!budget) return () => Infinity;
    bend = Math.max(bend * budget.stretch, (budget.curvature * stretch) / Math.min(view.width, view.height));
    stretch *= budget.stretch;
  }
  const layout = layOutRamp(fill, view, warps.length > 0, finish.colorSpace);
  // These need every pixel: all the colours of a conic gradient meet at its centre, and the rest have seams, corners or
  // noise.
  const isRough = fill.type === 'conic' || layout.tiles || fill.blendMode !== 'normal' || fill.scatter;
  if (isRough || layout.ramp.segments.length > MAX_SEGMENTS) return () => Infinity;
  const known = knownErrors(fill, [view, finish.colorSpace, warps.length, stretch, bend], () => ({}));
  return (spacing) =>
    (known[`${spacing} ${isCurved}`] ??= samplingError(
      layout,
      spacing * stretch * steepestFootprint(layout),
      (bend * spacing) / stretch,
      isCurved,
      finish.colorSpace,
    ));
}

/** The widest spacing, up to `most`, at which these layers look the same. 1 if they need every pixel. */
export function neededSpacing(layers: SceneLayer[], picture: Picture, isCurved: boolean, most: number): number {
  const { width, height, box } = picture.view;
  const errors = layers.map((layer) => errorOf(layer, picture, isCurved));
  const curvatures = layers.flatMap(({ glows }) =>
    glows.map((glow) => features[glow.name]!.curvature(glow, unitsOf(box))),
  );
  const widest = Math.min(
    most,
    (Math.min(width, height) * Math.sqrt((8 * TOLERANCE) / 255 / Math.max(0, ...curvatures))) /
      (picture.pointer?.budget(box).stretch ?? 1),
  );
  function isFineEnough(spacing: number): boolean {
    // Layers seldom have their worst errors at the same place, so the errors are not simply summed.
    const [worst = 0, next = 0] = errors.map((error) => error(spacing)).sort((first, second) => second - first);
    return worst + next / 2 <= TOLERANCE;
  }
  const spacings = SPACINGS.filter((spacing) => spacing <= widest);
  return spacings[firstIndex(spacings.length, (index) => isFineEnough(spacings[index]))] ?? 1;
}

/** From 0 to 1: how much a layer's colours differ, which is the most that its motion can change a pixel. */
export function colorRangeOf({ fill, glows }: SceneLayer, output: ColorSpace): number {
  if (glows.length) return 1;
  const pairs = fill.type === 'mesh' ? fill.colors.map((color) => ({ from: color, to: color })) : fill.spans;
  const colors = pairs.flatMap(({ from, to }) =>
    [0, 0.5, 1].map((weight) => encodeColor(mixColors(fill.space, from, to, weight), output)),
  );
  // No two colours are further apart than twice the largest gap from the first.
  return Math.min(2 * colors.reduce((most, color) => Math.max(most, largestGap(color, colors[0])), 0), 1);
}
