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
  /**
   * Its share in a morph. If the weights of a layer's glows sum to under 1, the rest shows the gradient with no glow.
   */
  weight: number;
  /** As fractions of the box. */
  origin?: readonly number[];
  /**
   * The radii of the box's corners in CSS pixels, across and down, clockwise from the top left. Four more numbers may
   * give their shapes: the argument of CSS's superellipse(), less 1.
   */
  radii?: readonly number[];
  /** The width of a border's line, and the distance from the box's edge in to that line, in CSS pixels. */
  width: number;
  inset: number;
}

/** A warp: it displaces each pixel before the shape gives t. */
export interface WarpLook {
  /** Makes its uniform rows: one for each shear and three for each fold, as maths/warp.ts reads them. */
  recipe(params: LookParams, box: Box, motion: Motion): { shears: Row[]; folds?: Row[][] };
  /**
   * Estimates of the displacement's first and second derivatives, which decide how few pixels a moving picture needs. A
   * warp with crests needs every pixel, and has no budget.
   */
  budget?(params: LookParams): { stretch: number; curvature: number };
}

/** The sizes of pixels, in units of the box's shorter side. */
export interface PixelSizes {
  css: number;
  device: number;
}

/** A glow: it gives a gradient its opacity. */
export interface GlowLook {
  name: GlowName;
  /** Defines a function of the look's name, after shaders/glow.glsl. */
  glsl: string;
  /**
   * Makes its uniform rows. The first two take a place to x and y, with two factors and an offset each. The rest are
   * the look's own.
   */
  recipe(params: GlowParams, box: Box, motion: Motion, pixels: PixelSizes): Row[];
  /**
   * For a glow with a part that varies along lines only, and so can be cached. Its GLSL then defines `<name>Strip` too.
   */
  strip?: { lines: number; samplesFor(rows: Vec4[]): number };
  /** True if it follows the box's outline, so that the pointer must not displace it. */
  isPinned?: boolean;
  /** The TypeScript reference for its GLSL function. */
  alpha(rows: Vec4[], x: number, y: number): number;
  /** An estimate of alpha's largest second derivative, in units. It decides how few pixels a moving picture needs. */
  curvature(params: GlowParams, box: Box): number;
}

export interface HalftoneParams {
  name: HalftoneName;
  /** In CSS pixels. */
  size: number;
}

/** A halftone: it picks one of two colours where they would mix. */
export interface HalftoneLook {
  name: HalftoneName;
  /** Defines a function of the look's name. */
  glsl: string;
  /** Its cells are squares of whole pixels, each of one colour. */
  hasCells?: boolean;
  /**
   * The reference for its GLSL function. Gives the weights at which a colour starts to cover a pixel, and covers it
   * all.
   */
  threshold(x: number, y: number, cell: number): Vec2;
}

/** The looks that have been loaded, by name. */
export type Looks = Partial<
  Record<WarpName, WarpLook> & Record<GlowName, GlowLook> & Record<HalftoneName, HalftoneLook>
>;
