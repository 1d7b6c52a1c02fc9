// A gradient as background properties.
import { createProbe } from '../resolve/probe.ts';
import { resolve, resolveLayers } from '../resolve/resolve.ts';
import type { RampFill, ResolveContext, Scene, SceneLayer, TileRun } from '../resolve/scene.ts';
import { withoutWarp, type Spec, type TileSpec } from '../validate/spec.ts';
import { formatNumber, formatPercent, type BackgroundStyle } from './format.ts';
import { glowToCSS } from './glow.ts';
import { meshToCSS } from './mesh.ts';
import { rampToCSS, relativeNotation } from './ramp.ts';
import { scrimToCSS } from './scrim.ts';
import { formatDistance, symbolicNotation } from './symbolic.ts';
import { veil } from './veil.ts';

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

const underText = (layers: BackgroundStyle[], context: ResolveContext): BackgroundStyle[] => [
  ...scrimToCSS(context).map((backgroundImage) => ({ backgroundImage })),
  ...veil(layers, context),
];

/** Whether CSS can paint the scene itself, and not just something like it. */
export const isPlainCss = (scene: Scene): boolean =>
  scene.length === 1 &&
  scene[0].layers.every(
    ({ fill, warps, glows, halftone }) =>
      fill.type !== 'mesh' && !fill.scatter && !warps.length && !glows.length && !halftone,
  );

/** Exact in the box that the fill was resolved for. */
function fillToStyle(fill: RampFill, { box, output }: ResolveContext, opacity: number): BackgroundStyle {
  const [across, down] = fill.tiling;
  const offset = ({ start }: TileRun, side: number): string => (start ? `${formatNumber(start * side)}px` : '0%');
  const repeat = ({ size, stride }: TileRun): string =>
    !stride ? 'no-repeat' : stride > size + 1e-9 ? 'space' : 'repeat';
  return {
    backgroundImage: rampToCSS(fill, relativeNotation(fill), output, opacity),
    backgroundSize: fill.tiling.map(({ size }) => (size === 1 ? 'auto' : formatPercent(size))).join(' '),
    backgroundPosition: `${offset(across, box.width)} ${offset(down, box.height)}`,
    backgroundRepeat: fill.tiling.map(repeat).join(' '),
    backgroundClip: fill.clip,
    backgroundBlendMode: fill.blendMode,
  };
}

/** Topmost first. */
function layerToStyles(layer: SceneLayer, context: ResolveContext, opacity: number): BackgroundStyle[] {
  const { fill, glows } = layer;
  const spots = glows.flatMap((glow) => glowToCSS(layer, glow, context, opacity));
  const unlit = opacity * glows.reduce((rest, { weight }) => rest - weight, 1);
  const plain =
    unlit < 1e-6
      ? []
      : fill.type === 'mesh'
        ? meshToCSS(createProbe(layer, context.box, context), context.output, unlit)
        : [fillToStyle(fill, context, unlit)];
  return [...spots, ...plain].map((each) => (typeof each === 'string' ? { backgroundImage: each } : each));
}

/** A cross-fade is approximated by laying each stack over the heavier ones, partly clear. */
export function sceneToStyle(scene: Scene, context: ResolveContext): BackgroundStyle {
  let total = 0;
  const bottomFirst = scene.flatMap(({ weight, layers }) => {
    total += weight;
    return layers.map((layer) => layerToStyles(layer, context, weight / total));
  });
  return joinLayers(underText(bottomFirst.reverse().flat(), context));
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
  const layers = resolveLayers(spec, context).flatMap((resolved, index) => {
    if (resolved.glows.length) return layerToStyles(resolved, context, 1);
    const { fill } = resolved;
    const layer = spec.layers[index];
    return {
      backgroundImage: rampToCSS(fill, symbolicNotation(layer, relativeNotation(fill)), context.output),
      backgroundBlendMode: layer.blendMode,
      ...(layer.tile && tileToStyle(layer.tile)),
    };
  });
  return joinLayers(underText(layers, context));
}
