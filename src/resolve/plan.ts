// A scene laid onto device pixels: all that either painter needs. From frame to frame, only `update` runs.
import type { blendOver } from '../color/blend-modes.ts';
import type { SpaceName } from '../color/spaces.ts';
import type { GlowLook, GlowParams, HalftoneLook, WarpParams } from '../looks/look.ts';
import type { Box } from '../maths/geometry.ts';
import type { Mesh } from '../maths/mesh.ts';
import type { Animated } from '../maths/motion.ts';
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import type { giveWay } from '../maths/pointer.ts';
import type { Shape } from '../maths/shape.ts';
import { NO_EDGE, type Ramp } from '../maths/stops.ts';
import type { Tiles } from '../maths/tile.ts';
import type { ToneCurve } from '../maths/tone.ts';
import type { Bends } from '../maths/warp.ts';
import type { Finish } from '../validate/options.ts';
import type { SceneLayer } from './scene.ts';

/** The most that full grain moves a colour. */
export const GRAIN_SIZE = 32 / 255;

/** A size in device pixels, and the box that it shows. */
export interface View {
  width: number;
  height: number;
  box: Box;
}

/** Cells across and down a box. The outer nodes lie on its sides. */
export interface Grid {
  columns: number;
  rows: number;
}

export interface Warp extends Bends, Animated {
  params: WarpParams[];
  /** The warp's uniform rows, in the order that the GLSL reads them. */
  rows: Vec4[];
}

export interface Glow extends Animated {
  params: GlowParams[];
  /**
   * One form for each look in a morph. Rows 0 and 1 take a pixel to the look's x and y, and end in its weight and its
   * id.
   */
  forms: { look: GlowLook; weight: number; rows: Vec4[] }[];
}

/** A halftone on device pixels. */
export interface HalftoneLayout {
  look: HalftoneLook;
  cell: number;
  /** How far the light of folds moves t. */
  lightShift: number;
}

/** Bends the whole picture, before any warp. Its owner keeps the rows up to date. */
export interface Pointer {
  rows: Vec4[];
  giveWay: typeof giveWay;
  glsl: string;
}

/** Opaque colours that about enclose those of one stack, at any time. */
export interface ColorBounds {
  /** All that the bounds depend on. */
  key: unknown[];
  colors: Vec4[];
  /** How far the farthest of the colours is from black, and from white. */
  distances: number[];
}

/** The toning is full within some radius of a rectangle, in pixels, and eases away outside that. */
export interface TextArea {
  rectangle: Vec4;
  /** As shares of the falloff's width: a pixel across, a pixel down, and the corner radius. */
  falloff: number[];
  /** The grain that was asked for. The plan's own `grain` is reduced to keep the text's contrast. */
  grainOutside: number;
  /** How much a pixel is toned: 1 in the area, falling to 0 outside it. */
  toneShare(x: number, y: number): number;
}

export interface Tone {
  curve: ToneCurve;
  area?: TextArea;
  /** For each stack. */
  bounds: ColorBounds[];
  apply(color: Vec4): Vec4;
  guard(levels: Vec4, exact: Vec4): Vec4;
}

/** A ramp on device pixels. */
export interface RampLayout extends Shape {
  /** Left out when one tile covers the picture. Otherwise the geometry is within a tile. */
  tiles?: Tiles;
  /** The most that noise moves t. */
  scatter: number;
  ramp: Ramp;
  /** The least and greatest t in view. Under a warp it is an estimate. */
  range: Vec2;
}

/** Layers with the same looks share one warp and one glow. */
interface Looks extends SceneLayer {
  /**
   * Under a pointer every ramp has a warp, even an empty one, since the pointer needs the same antialiasing and table
   * range.
   */
  warp?: Warp;
  /** Neighbours with the same glow are stacked first, and then lit as one. The topmost of them has the glow. */
  glow?: Glow;
  /** True for a layer that is lit by the glow of a layer above it. */
  isGrouped: boolean;
  halftoneLayout?: HalftoneLayout;
}

export type RampLayer = RampLayout & Looks;
export type MeshLayer = Mesh & Animated & Looks;
export type Layer = RampLayer | MeshLayer;

export interface Plan extends Finish, View, Animated {
  /** Sample at the corners of the pixels, not their centres. That gives one more column and row, for scaling up. */
  atCorners?: boolean;
  /** Edges of different layers may lie on each other, as the pieces of a pattern do. */
  isInterlocked: boolean;
  isOpaque: boolean;
  tone?: Tone;
  pointer?: Pointer;
  stacks: { weight: number; layers: Layer[] }[];
  /** The layers of all the stacks, and their distinct warps and glows. */
  layers: Layer[];
  warps: Warp[];
  glows: Glow[];
  fadeSpace: SpaceName;
  /** Set if the plan has more than one layer. */
  blendOver?: typeof blendOver;
  /** How often it has been given new colours, weights or amounts. */
  revision: number;
  /** The time of the last update. */
  time: number;
}

export const viewOf = (width: number, height: number, pixelRatio = 1): View => ({
  width,
  height,
  box: { width: width / pixelRatio, height: height / pixelRatio },
});

export const isSameView = (first: View, second: View): boolean =>
  first.width === second.width &&
  first.height === second.height &&
  first.box.width === second.box.width &&
  first.box.height === second.box.height;

/** The size of the canvas that holds a plan. */
export const canvasSizeOf = ({ width, height, atCorners }: Plan): Vec2 =>
  atCorners ? [width + 1, height + 1] : [width, height];

export const hasGrain = ({ grain, tone }: Plan): boolean => (tone?.area?.grainOutside ?? grain) > 0;

/** Whether a colour is toned alike wherever it is, so that a cache may hold it toned. */
export const isTonedEvenly = ({ tone }: Plan): boolean => !!tone && !tone.area;

/** Grain must not be scaled up with a picture, so the page lays it over the top. */
export const isGrainApart = ({ grain, atCorners }: Plan): boolean => grain > 0 && !!atCorners;

export const hasEdges = ({ segments }: Ramp): boolean => segments[0].nextEdge !== NO_EDGE;

/** Whether a layer has hard stops under a halftone that is antialiased. */
export const printsEdges = (layer: Layer): boolean =>
  !!layer.halftoneLayout &&
  !layer.halftoneLayout.look.hasCells &&
  layer.type !== 'mesh' &&
  (layer.type === 'conic' || hasEdges(layer.ramp));

/** The side of the squares that a whole picture is made of, each of one colour. 1 for most. */
export function cellSizeOf(plan: Plan): number {
  const { layers } = plan;
  const cell = layers[0].halftoneLayout?.cell ?? 1;
  return !hasGrain(plan) &&
    !plan.scrim &&
    layers.every(({ halftoneLayout }) => halftoneLayout?.look.hasCells && halftoneLayout.cell === cell)
    ? cell
    : 1;
}
