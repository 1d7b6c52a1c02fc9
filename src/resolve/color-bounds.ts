// Bounds on the darkest and lightest colours that a plan can show at any time, for fitting the tone curve.
import { distanceOf } from '../color/contrast.ts';
import { encodeColor, unpremultiply } from '../color/encode.ts';
import { mixColors } from '../color/mix.ts';
import type { Mesh } from '../maths/mesh.ts';
import { clamp, isSameList, lerp, lerpVec, type Vec4 } from '../maths/numbers.ts';
import { isFlat, rampColor } from '../maths/stops.ts';
import { shade } from '../maths/warp.ts';
import type { ColorSpace } from '../types.ts';
import type { ColorBounds, Layer, Plan, RampLayer } from './plan.ts';
import { blendModeOf } from './scene.ts';

const CLEAR: Vec4 = [0, 0, 0, 0];
/** The samples of a ramp, divided among its segments. */
const SAMPLES = 24;
/** Of a mesh's points, so many are also mixed in pairs. */
const PAIRED_POINTS = 6;
/** Folds may lie on each other, and then their light adds up. */
const OVERLAP = 1.3;

/** Fainter colours round to nothing. */
const isSeen = (color: Vec4): boolean => color[3] > 0.4 / 255;

/** The brightest and the darkest light that a warp casts. */
function lightsOf({ warp, halftoneLayout }: Layer): number[] {
  if (!warp?.folds.length || halftoneLayout) return [0];
  const strongest = (index: number): number =>
    Math.min(OVERLAP * Math.max(...warp.folds.map(([, , lighting]) => lighting[index])), 1);
  return [strongest(2), -strongest(3)];
}

/** How much of a layer its glow can take away. */
const depthOf = ({ glow }: Layer): number => glow?.forms.reduce((sum, { weight }) => sum + weight, 0) ?? 0;

function rampColors(layer: RampLayer, output: ColorSpace): Vec4[] {
  const { ramp, tiles } = layer;
  // The range of t to bound. Under a warp it changes with time, and a halftone shows stops that are out of view, so
  // those take all.
  const [low, high] =
    ramp.period || layer.warps.length || layer.scatter || layer.halftoneLayout ? [-Infinity, Infinity] : layer.range;
  const colors = ramp.segments.flatMap((segment) => {
    const [start, end] = [segment.start, segment.end].map((t) => clamp(t, low, high));
    const count = isFlat(segment) ? 1 : Math.ceil(SAMPLES / ramp.segments.length);
    const alone = { ...ramp, segments: [segment] };
    const sample = (_: unknown, index: number): Vec4 => rampColor(alone, lerp(start, end, index / count), output);
    return start < end ? Array.from({ length: count + 1 }, sample) : [];
  });
  if (!colors.length) colors.push(rampColor(ramp, low, output));
  const lights = lightsOf(layer);
  const hasGaps = tiles?.size.some((size, axis) => size !== tiles.stride[axis]);
  return [...lights.flatMap((light) => colors.map((color) => shade(color, light))), ...(hasGaps ? [CLEAR] : [])];
}

const meshColors = ({ space, colors }: Mesh, output: ColorSpace): Vec4[] =>
  colors.flatMap((color, index) =>
    colors
      .slice(index, Math.max(index + 1, PAIRED_POINTS))
      .map((other) => encodeColor(mixColors(space, color, other, 0.5), output)),
  );

/** Keeps only the extreme colours by a few measures, so that their number does not multiply with each layer. */
export function outermost(colors: Vec4[], output: ColorSpace): Vec4[] {
  const scales = colors.map((color) => {
    const own = distanceOf(unpremultiply(color), 0, output);
    return [...color, isSeen(color) ? own : NaN, own * color[3], (1 - own) * color[3]];
  });
  const endOf = (scale: number, sign: number): Vec4 =>
    colors[
      scales.reduce(
        (best, each, index) =>
          sign * each[scale] > sign * scales[best][scale] || isNaN(scales[best][scale]) ? index : best,
        0,
      )
    ];
  return [...new Set(scales[0].flatMap((_, scale) => [endOf(scale, 1), endOf(scale, -1)]))];
}

function stackColors(layers: Layer[], { colorSpace: output, blendOver }: Plan): Vec4[] {
  let [stack, below] = [[CLEAR], [CLEAR]];
  for (const layer of layers) {
    const own = layer.type === 'mesh' ? meshColors(layer, output) : rampColors(layer, output);
    if (layers.length === 1) return own;
    const [over, mode] = [outermost(own, output), blendModeOf(layer)];
    stack = outermost(
      stack.flatMap((under) => over.map((color) => blendOver!(mode, under, color))),
      output,
    );
    if (layer.glow) {
      const depth = depthOf(layer);
      stack = outermost(
        [...stack, ...below.flatMap((under) => stack.map((color) => lerpVec(color, under, depth)))],
        output,
      );
    }
    if (!layer.isGrouped) below = stack;
  }
  return stack;
}

export const farthestOf = (colors: Vec4[], polarity: number, output: ColorSpace): number =>
  colors.reduce((most, color) => Math.max(most, distanceOf(color, polarity, output)), 0);

/** The bounds of each stack. Those that are `known` are not worked out again. */
export const boundsOf = (plan: Plan, known: ColorBounds[] = []): ColorBounds[] =>
  plan.stacks.map(({ layers }) => {
    const key = layers.flatMap((layer) => [
      layer.fill,
      layer.isGrouped,
      depthOf(layer),
      !layer.halftoneLayout,
      ...lightsOf(layer),
    ]);
    const same = known.find((bounds) => isSameList(bounds.key, key));
    if (same) return same;
    const colors = stackColors(layers, plan).filter(isSeen).map(unpremultiply);
    return { key, colors, distances: [0, 1].map((polarity) => farthestOf(colors, polarity, plan.colorSpace)) };
  });
