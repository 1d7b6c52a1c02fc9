// What the stages know of a look. A look's lengths are in units of the box's shorter side, from the box's centre.
import type { Box } from '../maths/geometry.ts';
import type { Motion, MotionSpec, Row } from '../maths/motion.ts';
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import type { GlowName, HalftoneName, WarpName } from './names.ts';

/** A warp or a glow as one layer asks for it. A morph holds several, each with its share. */
export interface LookParams<Name = string> {
  name: Name;
  amount: number;
  scale: number;
  /** In degrees. A warp has the gradient's own angle, since only bends across that would show. */
  angle: number;
  motion: MotionSpec;
}

export type WarpParams = LookParams<WarpName>;

export interface GlowParams extends LookParams<GlowName> {
  /** What the weights of a layer's glows leave of 1 goes to no glow at all. */
  weight: number;
  /** As fractions of the box. */
  origin?: readonly number[];
  /**
   * Of the box's corners in CSS pixels, across and down, clockwise from the top left. Four more may give their shapes: the
   * argument of CSS's superellipse(), less 1.
   */
  radii?: readonly number[];
  /** Of a border's line, and from the box's edge in to that line, in CSS pixels. */
  width: number;
  inset: number;
}

/** Bends the plane before a shape gives t. */
export interface WarpLook {
  /** One row for each shear and three for each fold, as maths/warp.ts reads them. */
  recipe(params: LookParams, box: Box, motion: Motion): { shears: Row[]; folds?: Row[][] };
  /**
   * About how much it stretches a step, and bends one for each unit squared. They decide how few pixels a moving
   * picture needs. A warp with crests needs them all, and gives none.
   */
  budget?(params: LookParams): { stretch: number; curvature: number };
}

/** In units. */
export interface PixelSizes {
  css: number;
  device: number;
}

/** Gives a gradient its opacity. */
export interface GlowLook {
  name: GlowName;
  /** Defines a function of the look's name, after shaders/glow.glsl. */
  glsl: string;
  /** The first two rows take a place to x and y: two factors and an offset each. The rest are the look's own. */
  recipe(params: GlowParams, box: Box, motion: Motion, pixels: PixelSizes): Row[];
  /** Its GLSL also defines a function named with `Strip`: what varies along each of some lines, which may be cached. */
  strip?: { lines: number; samplesFor(rows: Vec4[]): number };
  /** It keeps to the box, where a pointer would bend it. */
  isPinned?: boolean;
  /** The reference for that function. */
  alpha(rows: Vec4[], x: number, y: number): number;
  /** About the most that alpha bends, for each unit squared. It decides how few pixels a moving picture needs. */
  curvature(params: GlowParams, box: Box): number;
}

export interface HalftoneParams {
  name: HalftoneName;
  /** In CSS pixels. */
  size: number;
}

/** Picks between colours where they would mix. */
export interface HalftoneLook {
  name: HalftoneName;
  /** Defines a function of the look's name. */
  glsl: string;
  /** Its cells are squares of whole pixels, each of one colour. */
  hasCells?: boolean;
  /** The reference for that function: the weights at which a colour starts to cover a pixel, and covers it all. */
  threshold(x: number, y: number, cell: number): Vec2;
}

/** Those that are at hand, by name. */
export type Looks = Partial<
  Record<WarpName, WarpLook> & Record<GlowName, GlowLook> & Record<HalftoneName, HalftoneLook>
>;
