// A scene laid onto device pixels: all that either painter needs.
import type { BlendMode } from '../color/blend-names.ts';
import type { GlowLook, GlowParams, LookParams } from '../looks/look.ts';
import type { Box } from '../maths/geometry.ts';
import type { MeshPose } from '../maths/mesh.ts';
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import type { Shape } from '../maths/shape.ts';
import { NO_EDGE, type Ramp } from '../maths/stops.ts';
import type { Tiles } from '../maths/tile.ts';
import type { Tone } from '../maths/tone.ts';
import type { Bends } from '../maths/warp.ts';
import type { Finish } from '../validate/options.ts';
import type { Pose } from './scene.ts';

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

/** Holds numbers that change with time. */
export interface Animated {
  /** Rewrites them in place, for a time in seconds. */
  update(time: number): void;
}

export interface Warp extends Bends, Animated {
  params: LookParams[];
  /** All its arrays, in the order that the GLSL reads them. */
  rows: Vec4[];
}

export interface Glow extends Animated {
  params: GlowParams[];
  /** One for each of the params. Rows 0 and 1 take a pixel to the look's x and y. */
  forms: { look: GlowLook; weight: number; rows: Vec4[] }[];
  /** About the most that alpha bends, for each pixel squared. */
  curvature: number;
}

export interface RampLayer extends Shape {
  /** Left out when one tile covers the picture. Otherwise the geometry is within a tile. */
  tiles?: Tiles;
  /** Layers that are bent alike share one. */
  warp?: Warp;
  /** The most that noise moves t. */
  scatter: number;
  blendMode: BlendMode;
  ramp: Ramp;
  /** The least and greatest t in view. A warp or scatter may bring more. */
  range: Vec2;
}

/** Neighbours with the same glow are stacked first, and then lit as one. */
export interface Lit {
  glows?: GlowParams[];
  /** On the topmost of such a group. */
  glow?: Glow;
  /** On the others. */
  isGrouped?: boolean;
}

export type Layer = (RampLayer | MeshPose) & Lit;

export interface Plan extends Finish, Animated {
  width: number;
  height: number;
  /** Sample at the corners of the pixels, not their centres. That gives one more column and row, for scaling up. */
  atCorners?: boolean;
  /** Edges of different layers may lie on each other, as the pieces of a pattern do. */
  isInterlocked: boolean;
  tone?: Tone;
  stacks: { weight: number; layers: Layer[] }[];
}

export const layersOf = ({ stacks }: Plan): Layer[] => stacks.flatMap((stack) => stack.layers);

/** The size of the canvas that holds a plan. */
export const canvasSizeOf = ({ width, height, atCorners }: Plan): Vec2 =>
  atCorners ? [width + 1, height + 1] : [width, height];

/** Grain must not be scaled up with a picture, so the page lays it over the top. */
export const isGrainApart = ({ grain, atCorners }: Plan): boolean => grain > 0 && !!atCorners;

export const blendModeOf = (layer: Layer | Pose): BlendMode => (layer.type === 'mesh' ? 'normal' : layer.blendMode);

/** Whether a pixel's t may be far from the one that its shape gives. */
export const isDisplaced = ({ warp, scatter }: RampLayer): boolean => !!warp || scatter > 0;

export const hasGlow = (stacks: Plan['stacks']): boolean =>
  stacks.some(({ layers }) => layers.some(({ glows }) => glows));

export const hasEdges = ({ segments }: Ramp): boolean => segments[0].nextEdge !== NO_EDGE;

export const isEased = ({ slopes }: { slopes: Vec2 }): boolean => slopes[0] !== 1 || slopes[1] !== 1;
