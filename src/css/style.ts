// A gradient as background properties.
import { resolve, resolveLayers } from '../resolve/resolve.ts';
import type { Pose, RampPose, Scene, ResolveContext, TileRun } from '../resolve/scene.ts';
import { withoutWarp, type Spec, type TileSpec } from '../validate/spec.ts';
import { formatNumber, formatPercent } from './format.ts';
import { glowToCSS } from './glow.ts';
import { meshToCSS } from './mesh.ts';
import { rampToCSS, relativeNotation } from './ramp.ts';
import { formatDistance, symbolicNotation } from './symbolic.ts';
import { veil } from './veil.ts';

/** A property that would say what CSS does anyway is left out. */
export interface BackgroundStyle {
  backgroundImage: string;
  backgroundSize?: string;
  backgroundPosition?: string;
  backgroundRepeat?: string;
  backgroundOrigin?: string;
  backgroundClip?: string;
  backgroundBlendMode?: string;
}

export const INITIAL_STYLE: Required<Omit<BackgroundStyle, 'backgroundImage'>> = {
  backgroundSize: 'auto auto',
  backgroundPosition: '0% 0%',
  backgroundRepeat: 'repeat repeat',
  backgroundOrigin: 'padding-box',
  backgroundClip: 'border-box',
  backgroundBlendMode: 'normal',
};

/** Joins the styles of single layers, topmost first. */
function joinLayers(layers: BackgroundStyle[]): BackgroundStyle {
  const style: BackgroundStyle = { backgroundImage: layers.map((layer) => layer.backgroundImage).join(', ') };
  for (const [name, initial] of Object.entries(INITIAL_STYLE) as [keyof BackgroundStyle, string][]) {
    const values = layers.map((layer) => layer[name] ?? initial);
    if (values.some((value) => value !== initial)) style[name] = values.join(', ');
  }
  return style;
}

/** Whether CSS can paint the scene itself, and not just something like it. */
export const isPlainCss = (scene: Scene): boolean =>
  scene.length === 1 &&
  scene[0].layers.every((pose) => pose.type !== 'mesh' && !pose.warp.length && !pose.scatter && !pose.glows);

/** Exact in the box that the pose was resolved for. */
function poseToStyle(pose: RampPose, { box, output }: ResolveContext, opacity: number): BackgroundStyle {
  const [across, down] = pose.tiling;
  const offset = ({ start }: TileRun, side: number): string => (start ? `${formatNumber(start * side)}px` : '0%');
  const repeat = ({ size, stride }: TileRun): string =>
    !stride ? 'no-repeat' : stride > size + 1e-9 ? 'space' : 'repeat';
  return {
    backgroundImage: rampToCSS(pose, relativeNotation(pose), output, opacity),
    backgroundSize: pose.tiling.map(({ size }) => (size === 1 ? 'auto' : formatPercent(size))).join(' '),
    backgroundPosition: `${offset(across, box.width)} ${offset(down, box.height)}`,
    backgroundRepeat: pose.tiling.map(repeat).join(' '),
    backgroundClip: pose.clip,
    backgroundBlendMode: pose.blendMode,
  };
}

/** Topmost first. */
function layerToStyles(pose: Pose, context: ResolveContext, opacity: number): BackgroundStyle[] {
  const { glows = [] } = pose;
  const spots = glows.flatMap((glow) => glowToCSS(pose, glow, context, opacity));
  const unlit = opacity * glows.reduce((rest, { weight }) => rest - weight, 1);
  const plain =
    unlit < 1e-6
      ? []
      : pose.type === 'mesh'
        ? meshToCSS(pose, context.output, unlit)
        : [poseToStyle(pose, context, unlit)];
  return [...spots, ...plain].map((each) => (typeof each === 'string' ? { backgroundImage: each } : each));
}

/** A cross-fade is approximated by laying each stack over the heavier ones, partly clear. */
export function sceneToStyle(scene: Scene, context: ResolveContext): BackgroundStyle {
  let total = 0;
  const bottomFirst = scene.flatMap(({ weight, layers }) => {
    total += weight;
    return layers.map((pose) => layerToStyles(pose, context, weight / total));
  });
  return joinLayers(veil(bottomFirst.reverse().flat(), context));
}

const tileToStyle = ({ size, position, repeat, origin, clip }: TileSpec): Partial<BackgroundStyle> => ({
  backgroundSize: size.map((side) => (side ? formatDistance(side) : 'auto')).join(' '),
  backgroundPosition: position.map(formatDistance).join(' '),
  backgroundRepeat: repeat.join(' '),
  backgroundOrigin: origin,
  backgroundClip: clip,
});

/** Keeps keywords and units where it can, so that the style suits a box of any size. */
export function specToStyle(whole: Spec, context: ResolveContext): BackgroundStyle {
  const spec = withoutWarp(whole);
  if (spec.type !== 'layers') return sceneToStyle(resolve(spec, context), context);
  const layers = resolveLayers(spec, context).flatMap((pose, index) => {
    if (pose.glows) return layerToStyles(pose, context, 1);
    const layer = spec.layers[index];
    return {
      backgroundImage: rampToCSS(pose, symbolicNotation(layer, relativeNotation(pose)), context.output),
      backgroundBlendMode: layer.blendMode,
      ...(layer.tile && tileToStyle(layer.tile)),
    };
  });
  return joinLayers(veil(layers, context));
}
