// Compiles a scene into a plan. A later scene of the same structure only rewrites its numbers.
import type { GlowParams, LookParams } from '../looks/look.ts';
import type { Mesh } from '../maths/mesh.ts';
import { movesAlike, type Animated } from '../maths/motion.ts';
import { isSameValue } from '../maths/numbers.ts';
import { STRAIGHT } from '../maths/stops.ts';
import type { ColorSpace } from '../types.ts';
import type { Finish } from '../validate/options.ts';
import type { Layouts } from './layouts.ts';
import { isLayerOpaque, isOpaque } from './opacity.ts';
import {
  hasEdges,
  type Glow,
  type Layer,
  type Plan,
  type Pointer,
  type RampLayer,
  type RampLayout,
  type View,
  type Warp,
} from './plan.ts';
import { blendModeOf, fadeSpaceOf, type RampFill, type Scene, type SceneLayer, type Stack } from './scene.ts';
import { isEmpty, WHOLE_SIDE } from './tiling.ts';

export interface CompileOptions {
  atCorners?: boolean;
  /** The browser will enlarge the picture, which has too few pixels for the edges in it. */
  blursEdges?: boolean;
  pointer?: Pointer;
}

const CLEAR: RampFill = {
  type: 'linear',
  angle: 0,
  placement: [0, 0, 1, 0],
  tiling: [WHOLE_SIDE, WHOLE_SIDE],
  repeat: false,
  scatter: 0,
  blendMode: 'normal',
  space: 'perceptual',
  spans: [{ start: 0, end: 1, from: [0, 0, 0, 0], to: [0, 0, 0, 0], halfway: 0.5, slopes: STRAIGHT }],
};

/** Leaves out what cannot show: tiles of no size, and all that is under an opaque layer. */
export function visibleOf(layers: SceneLayer[]): SceneLayer[] {
  const drawn = layers.filter(({ fill }) => fill.type === 'mesh' || !isEmpty(fill.tiling));
  const lowest = drawn.map((layer) => blendModeOf(layer) === 'normal' && isLayerOpaque(layer)).lastIndexOf(true);
  return drawn.length ? drawn.slice(Math.max(lowest, 0)) : [{ fill: CLEAR, warps: [], glows: [] }];
}

/**
 * Whether edges of different layers may coincide. Straight edges that cross never do, so a plain grid of lines is
 * spared the cost.
 */
function interlocks(layers: Layer[]): boolean {
  const ramps = layers.filter((layer) => layer.type !== 'mesh');
  const edged = ramps.filter(
    ({ type, ramp, halftoneLayout }) => !halftoneLayout && (type === 'conic' || hasEdges(ramp)),
  );
  const cross = ({ type, geometry: [a, b] }: RampLayer, { type: otherType, geometry: [c, d] }: RampLayer): boolean =>
    type === 'linear' && otherType === 'linear' && Math.abs(a * d - b * c) > 0.02 * Math.hypot(a, b) * Math.hypot(c, d);
  return (
    ramps.some(({ tiles }) => tiles) &&
    edged.some((layer, index) => edged.slice(0, index).some((other) => !cross(layer, other)))
  );
}

const isSameLook = (first: LookParams & Partial<Omit<GlowParams, 'name'>>, second: typeof first): boolean =>
  first.name === second.name &&
  first.amount === second.amount &&
  first.scale === second.scale &&
  first.angle === second.angle &&
  first.weight === second.weight &&
  first.width === second.width &&
  first.inset === second.inset &&
  isSameValue(first.origin, second.origin) &&
  isSameValue(first.radii, second.radii) &&
  movesAlike(first.motion, second.motion);

export const areSameLooks = (first: LookParams[], second: LookParams[]): boolean =>
  first.length === second.length && first.every((look, index) => isSameLook(look, second[index]));

/** Finds a warp or a glow among those `inUse`, or else lays it out and adds it. */
function share<T extends Warp | Glow>(params: T['params'], inUse: T[], layOut: () => T): T {
  const found = inUse.find((each) => areSameLooks(each.params, params)) ?? layOut();
  if (!inUse.includes(found)) inUse.push(found);
  return found;
}

/**
 * Sorts the stacks of a cross-fade. Their order does not show, and a fixed one lets one program serve a fade both ways.
 */
function byShape({ layers: first }: Stack, { layers: second }: Stack): number {
  const [one, other] = [first[0].fill.type, second[0].fill.type];
  return first.length - second.length || Number(one > other) - Number(one < other);
}

/** A scene as it is drawn: its stacks in order, with only the layers that show. */
export const drawnOf = (scene: Scene): Scene =>
  [...scene].sort(byShape).map((stack) => ({ ...stack, layers: visibleOf(stack.layers) }));

const layOutFill = (
  { fill, warps }: SceneLayer,
  view: View,
  output: ColorSpace,
  layouts: Layouts,
): RampLayout | (Mesh & Animated) =>
  fill.type === 'mesh' ? layouts.layOutMesh!(fill) : layouts.layOutRamp!(fill, view, warps.length > 0, output);

/** Not a closure, which would keep all that `compile` was given alive. */
function update(this: Plan, time: number): void {
  this.time = time;
  for (const warp of this.warps) warp.update(time);
  for (const glow of this.glows) glow.update(time);
  for (const layer of this.layers) if (layer.type === 'mesh') layer.update(time);
}

export function compile(
  scene: Scene,
  view: View,
  finish: Finish,
  layouts: Layouts,
  options: CompileOptions = {},
): Plan {
  const { atCorners, blursEdges = false, pointer } = options;
  const [layers, warps, glows]: [Layer[], Warp[], Glow[]] = [[], [], []];

  function layOutLayer(own: SceneLayer, index: number, stack: SceneLayer[]): Layer {
    const above = stack[index + 1];
    // A halftone divides the lit part of a pixel among its colours, so such layers cannot share one glow.
    const isGrouped =
      own.glows.length > 0 && areSameLooks(own.glows, above?.glows ?? []) && !own.halftone && !above.halftone;
    const warp =
      own.warps.length || (pointer && own.fill.type !== 'mesh')
        ? share(own.warps, warps, () => layouts.layOutWarp!(own.warps, view, layouts))
        : undefined;
    const isLit = own.glows.length > 0 && !isGrouped;
    const glow = isLit ? share(own.glows, glows, () => layouts.glows!.layOut(own.glows, view, layouts)) : undefined;
    const layer: Layer = {
      ...layOutFill(own, view, finish.colorSpace, layouts),
      ...own,
      halftone: own.halftone,
      warp,
      glow,
      isGrouped,
    };
    layer.halftoneLayout = own.halftone && layouts.halftones!.layOut(layer, view, layouts);
    layers.push(layer);
    return layer;
  }

  const stacks = drawnOf(scene).map(({ weight, layers }) => ({ weight, layers: layers.map(layOutLayer) }));
  const plan: Plan = {
    ...finish,
    // Dither would add colours to a halftone, which has no bands to hide unless it fades into a scrim.
    dither: finish.dither && (!!finish.scrim || !layers.every(({ halftoneLayout }) => halftoneLayout)),
    width: view.width,
    height: view.height,
    box: view.box,
    atCorners,
    pointer,
    stacks,
    layers,
    warps,
    glows,
    isInterlocked: stacks.some(({ layers }) => interlocks(layers)),
    isOpaque: isOpaque(scene),
    fadeSpace: fadeSpaceOf(scene),
    blendOver: layouts.layers?.blendOver,
    revision: 0,
    time: 0,
    update,
  };
  return finish.contrast ? Object.assign(plan, layouts.tone!.fit(plan, blursEdges)) : plan;
}

/** Gives a plan the numbers of a scene that has the same structure. `drawn` is from `drawnOf`. */
export function rewrite(
  plan: Plan,
  drawn: Scene,
  finish: Finish,
  layouts: Layouts,
  { blursEdges = false }: CompileOptions,
): void {
  function rewriteLayer(layer: Layer, own: SceneLayer): void {
    const { fill, warp, glow } = layer;
    // A mesh that moves as before keeps its rows, and takes only the new colours.
    const keepsMotion = fill.type === 'mesh' && own.fill.type === 'mesh' && fill.animate === own.fill.animate;
    if (own.fill !== fill)
      Object.assign(layer, keepsMotion ? own.fill : layOutFill(own, plan, plan.colorSpace, layouts));
    if (warp && !areSameLooks(warp.params, own.warps))
      Object.assign(warp, layouts.layOutWarp!(own.warps, plan, layouts));
    if (glow && !areSameLooks(glow.params, own.glows))
      Object.assign(glow, layouts.glows!.layOut(own.glows, plan, layouts));
    Object.assign(layer, own);
  }

  plan.stacks.forEach((stack, index) => {
    stack.weight = drawn[index].weight;
    stack.layers.forEach((layer, at) => rewriteLayer(layer, drawn[index].layers[at]));
  });
  plan.grain = finish.grain;
  if (plan.tone) Object.assign(plan, layouts.tone!.fit(plan, blursEdges, plan.tone.bounds));
  plan.revision++;
}
