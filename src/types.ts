import type { GlowName, HalftoneName, WarpName } from './looks/names.ts';

/** Any CSS colour, or 0xRRGGBB. */
export type Color = string | number;

/** A fraction (0.5 is 50%), or a CSS length, percentage, angle or calc(). */
type Distance = number | string;

/** `hint` is where the mix towards the next stop is half done. `offset` and `position`, from 0 to 1, stand for `at`. */
export type Stop = Color | { color: Color; at?: Distance; hint?: Distance; offset?: number; position?: number };

type PolarSpace = 'hsl' | 'hwb' | 'lch' | 'oklch';
export type HueMethod = 'shorter' | 'longer' | 'increasing' | 'decreasing';

export type Interpolation =
  | 'perceptual'
  | 'css'
  | 'srgb'
  | 'srgb-linear'
  | 'display-p3'
  | 'display-p3-linear'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'lab'
  | 'oklab'
  | 'xyz'
  | 'xyz-d50'
  | 'xyz-d65'
  | PolarSpace
  | `${PolarSpace} ${HueMethod} hue`;

export type ColorSpace = 'srgb' | 'display-p3';
export type Corner = `${'top' | 'bottom'} ${'left' | 'right'}`;
export type Extent = `${'closest' | 'farthest'}-${'side' | 'corner'}`;

export type TileRepeat = 'repeat' | 'space' | 'round' | 'no-repeat';
export type TileBox = `${'border' | 'padding' | 'content'}-box`;

/** Where a gradient's image goes in its box. A text is read as the CSS property's value. */
export interface Tile {
  /** As background-size: a width and a height, either of which may be 'auto'. */
  size?: readonly [Distance, Distance] | string;
  /** As background-position: a fraction is of the room that the tile leaves. */
  position?: readonly [Distance, Distance] | string;
  /** As background-repeat. */
  repeat?: TileRepeat | `repeat-${'x' | 'y'}` | `${TileRepeat} ${TileRepeat}`;
  /** As background-origin and background-clip. Only an element has these boxes. */
  origin?: TileBox;
  clip?: TileBox | 'text' | 'border-area';
}

/** How a mesh, a warp or a glow moves. */
interface Motion {
  /** From 0 (still, the default) to 1. */
  flow?: number;
  /** Picks the bends and the lights. Default 0. */
  seed?: number | string;
  /** In seconds. The motion repeats exactly after this long. */
  loop?: number;
}

interface Glowing extends Motion {
  /** The gradient gives the colours, and the glow their opacity. */
  glow?: GlowName;
  /** How much of the box is lit, from 0 to 1. Default 0.5. */
  glowAmount?: number;
  /** The size of its forms: for 'edge', the length of its spots. Default 1. */
  glowScale?: number;
  /** The way that the light runs, in degrees as in CSS. Default 180: down from the top. */
  glowAngle?: number;
  /** For 'edge': the radius of its corners, in CSS pixels. Under `mount` they are the element's own, and elsewhere 0. */
  glowRadius?: number;
  /** For 'border': the width of its line in CSS pixels, from 0.5 to 64. Default 2. */
  glowWidth?: number;
  /** For 'border': CSS pixels from the box's edge in to the line, from 0 (the default). The bloom also falls there. */
  glowInset?: number;
  /** For 'rays': their source, as fractions of the box. They then shine all round it. By default it is behind a side. */
  glowOrigin?: readonly [number, number];
}

interface Printed {
  /** Prints the gradient in its own colours only: in square cells, or in round dots. */
  halftone?: HalftoneName;
  /** Of a cell, in CSS pixels, from 1 to 64. Default 3 for 'bayer' and 8 for 'dots'. */
  halftoneSize?: number;
}

/** Options, and also fields of linear, radial, conic and layers objects. A gradient's own field wins. */
export interface Look extends Glowing, Printed {
  /** No crease at any stop. Default false. */
  smooth?: boolean;
  /** Bends the plane before the shape gives t. */
  warp?: WarpName;
  /** From 0 (the plain gradient) to 1. Default 0.5. */
  warpAmount?: number;
  /** The size of the bends, relative to the box's shorter side. Default 1. */
  warpScale?: number;
  /** Still noise on t, from 0 (the default) to 1, so that colours spray into each other. */
  scatter?: number;
}

interface Stops extends Look {
  tile?: Tile;
  /** As background-blend-mode: how a layer mixes with those under it. */
  blendMode?: string;
  stops: readonly Stop[];
  repeat?: boolean;
  interpolation?: Interpolation;
}

export interface LinearGradient extends Stops {
  type: 'linear';
  /** Degrees: 0 points up and 90 right. Default 180. */
  angle?: number;
  /** Instead of an angle, as in CSS's `to top right`. */
  to?: Corner;
  /** With `to`: run along the box's diagonal, as prefixed CSS does. */
  diagonal?: boolean;
  /** Instead of an angle: the middle line, and the distance from it to each end, in CSS pixels. */
  line?: { through: readonly [readonly [number, number], readonly [number, number]]; distance?: number };
}

export interface RadialGradient extends Stops {
  type: 'radial';
  center?: readonly [Distance, Distance];
  shape?: 'circle' | 'ellipse';
  /** A keyword, a circle's radius, or an ellipse's two radii. Default 'farthest-corner'. */
  size?: Extent | Distance | readonly [Distance, Distance];
}

export interface ConicGradient extends Stops {
  type: 'conic';
  center?: readonly [Distance, Distance];
  /** Where the sweep starts, in degrees clockwise from the top. */
  angle?: number;
}

export interface MeshGradient extends Glowing, Printed {
  type: 'mesh';
  /** x and y run from 0 to 1. The seed places the points that are only a colour. */
  points: readonly (Color | { color: Color; x: number; y: number })[];
  /** How much its eddies stir the colours, from 0 to 1 (the default). */
  swirl?: number;
  /** A plain colour underneath, which a glow leaves alone. */
  color?: Color;
  interpolation?: Interpolation;
}

/** A Bézier handle, as an offset from its point. */
type Handle = readonly [Distance, Distance];

export interface GridPoint {
  color: Color;
  /** Fractions of the box. By default the points are evenly spaced, from 0 to 1. */
  x?: Distance;
  y?: Distance;
  /** Handles, in the same fractions. By default each follows the line between the point's neighbours. */
  top?: Handle;
  right?: Handle;
  bottom?: Handle;
  left?: Handle;
}

/** A grid of points that bends, as SwiftUI's MeshGradient and CSS's mesh-gradient() are. */
export interface GridGradient extends Glowing, Printed {
  type: 'grid';
  /** The points in a row, from 2 to 16. There are from 2 to 16 rows. */
  columns: number;
  /** Row after row. */
  points: readonly (Color | GridPoint)[];
  /** Bicubic colour, with no crease at a seam. False gives bilinear. Default true. */
  smooth?: boolean;
  /** A plain colour underneath, and outside the grid. Default: clear. */
  color?: Color;
  interpolation?: Interpolation;
}

export type StopGradient = LinearGradient | RadialGradient | ConicGradient;

export interface LayeredGradient extends Look {
  type: 'layers';
  /** Topmost first, as in CSS. */
  layers: readonly (StopGradient | string)[];
  /** A plain colour under them all. */
  color?: Color;
  interpolation?: Interpolation;
}

export interface BlendedGradient {
  type: 'blend';
  from: Gradient;
  to: Gradient;
  amount: number;
  /** How a colour of one turns into that of the other. Default 'perceptual'. */
  interpolation?: Interpolation;
}

/** CSS text, or its plain JSON form. */
export type Gradient = string | StopGradient | MeshGradient | GridGradient | LayeredGradient | BlendedGradient;

export interface Options extends Look {
  /** For gradients that name no method of their own. Default 'perceptual'. */
  interpolation?: Interpolation;
  /** Noise of under half a level, which hides bands. Default true. */
  dither?: boolean;
  /** Film grain, from 0 (the default) to 1. */
  grain?: number;
  /** Every pixel keeps its contrast with this colour. */
  textColor?: Color;
  /** The WCAG 2 ratio for `textColor`, from 1 to 21. Default 4.5. */
  minContrast?: number;
  /**
   * Where the text is, so that only that part gives way to `textColor`: fractions of the box or, under `mount`, an
   * element or a selector within the element. Default: everywhere.
   */
  textArea?: readonly [left: number, top: number, right: number, bottom: number] | string | Element | null;
  /**
   * An opaque colour that fills the `textArea`, out to three sides of the box, and eases into the gradient. Nothing is then
   * toned. Default: none.
   */
  scrim?: Color;
  /** The canvas's colour space. Default 'srgb'. */
  colorSpace?: ColorSpace;
  /** Device pixels per CSS pixel. Default 1; for `mount`, the device's. */
  pixelRatio?: number;
}

export type PixelOrder = 'rgba' | 'bgra';

/** Laid out as ImageData: rows from the top, alpha not premultiplied. */
export interface Pixels {
  width: number;
  height: number;
  data: Uint8ClampedArray<ArrayBuffer>;
}

/** A shape or a look, from `evenlight/core`. */
export type Feature = object;
