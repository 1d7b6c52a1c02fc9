import type { GlowName, HalftoneName, WarpName } from './looks/names.ts';

/** Any CSS colour, or 0xRRGGBB. */
export type Color = string | number;

/** A fraction (0.5 is 50%), or a CSS length, percentage, angle or calc(). */
type Distance = number | string;

/** `hint` is where the mix towards the next stop is half done. `offset` and `position`, from 0 to 1, stand for `at`. */
export type Stop = Color | { color: Color; at?: Distance; hint?: Distance; offset?: number; position?: number };

type PolarSpace = 'hsl' | 'hwb' | 'lch' | 'oklch';
export type HueMethod = 'shorter' | 'longer' | 'increasing' | 'decreasing';

/**
 * How colours are mixed: 'perceptual' has no dark middle, 'css' is what a browser picks, and the rest are CSS's
 * methods.
 */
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
  /** As background-origin. Only an element has these boxes. */
  origin?: TileBox;
  /** As background-clip. Only an element has these boxes. Default: the element's own. */
  clip?: TileBox | 'text' | 'border-area';
}

/** How a mesh, a warp or a glow moves. */
interface Motion {
  /** How fast a warp, a glow, a mesh or a grid moves, from 0 (still, the default) to 1. */
  flow?: number;
  /** Any number or text. Each gives other bends and lights. Default 0. */
  seed?: number | string;
  /** Seconds, from 0.1, after which the motion repeats exactly. Default: it never repeats. */
  loop?: number;
}

interface Glowing extends Motion {
  /** Turns the gradient into light: the gradient gives the colours, and the glow their opacity. Default: none. */
  glow?: GlowName;
  /** How much is lit, from 0 (off) to 1. For 'orb' it is a sound level, and 0 is a calm ball. Default 0.5. */
  glowAmount?: number;
  /**
   * The size of the glow's forms, from 0.05 to 20. Default 1. The spots of an 'edge' stop growing at about 1.2, and
   * from 3 a 'border' is an even line.
   */
  glowScale?: number;
  /** The direction of an 'aurora' or of 'rays', in degrees as in CSS. Default 180: down from the top. */
  glowAngle?: number;
  /**
   * For 'edge' and 'border': the corner radius in CSS pixels, from 0. Default: under `mount` the element's own, and
   * elsewhere 0.
   */
  glowRadius?: number;
  /** For 'border': the width of its line in CSS pixels, from 0.5 to 64. Default 2. */
  glowWidth?: number;
  /** For 'border': CSS pixels from the box's edge in to the line, from 0 (the default). The bloom also falls there. */
  glowInset?: number;
  /** For 'rays': a source to shine all round, as fractions of the box from -10 to 10. Default: behind a side. */
  glowOrigin?: readonly [number, number];
}

interface Printed {
  /** Prints the gradient in its own colours only: in square cells, or in round dots. Default: none. */
  halftone?: HalftoneName;
  /** The size of a cell in CSS pixels, from 1 to 64. Default 3 for 'bayer' and 8 for 'dots'. */
  halftoneSize?: number;
}

/** Options, and also fields of linear, radial, conic and layers objects. A gradient's own field wins. */
export interface Look extends Glowing, Printed {
  /** Eases the colour through each stop, which removes the creases that a warp or 'blobs' would show. Default false. */
  smooth?: boolean;
  /** Bends the gradient, by displacing each pixel. Default: none. */
  warp?: WarpName;
  /** The strength of the warp, from 0 (the plain gradient) to 1. Default 0.5. */
  warpAmount?: number;
  /** The size of the bends, from 0.05 to 20, relative to the box's shorter side. Default 1. */
  warpScale?: number;
  /** Still noise that sprays colours into each other, from 0 (the default) to 1. */
  scatter?: number;
}

interface Stops extends Look {
  /** The size and place of the image in its box. Default: one tile that fills it. */
  tile?: Tile;
  /** As background-blend-mode: how a layer mixes with those under it. Default 'normal'. */
  blendMode?: string;
  /** From 1 to 4,096. Those with no place are spaced evenly, as in CSS. */
  stops: readonly Stop[];
  /** True for the repeating form. Default false. */
  repeat?: boolean;
  /** How its colours are mixed. Default: the `interpolation` option. */
  interpolation?: Interpolation;
}

export interface LinearGradient extends Stops {
  type: 'linear';
  /** Degrees: 0 points up and 90 right. Default 180. */
  angle?: number;
  /** Instead of an angle, as in CSS's `to top right`. */
  to?: Corner;
  /** With `to`: run along the box's diagonal, as prefixed CSS does. Default false. */
  diagonal?: boolean;
  /** Instead of an angle: the middle line, and the distance from it to each end, in CSS pixels. */
  line?: { through: readonly [readonly [number, number], readonly [number, number]]; distance?: number };
}

export interface RadialGradient extends Stops {
  type: 'radial';
  /** Default [0.5, 0.5]: the middle of the box. */
  center?: readonly [Distance, Distance];
  /** Default 'ellipse', or 'circle' if `size` is one radius. */
  shape?: 'circle' | 'ellipse';
  /** A keyword, a circle's radius, or an ellipse's two radii. Default 'farthest-corner'. */
  size?: Extent | Distance | readonly [Distance, Distance];
}

export interface ConicGradient extends Stops {
  type: 'conic';
  /** Default [0.5, 0.5]: the middle of the box. */
  center?: readonly [Distance, Distance];
  /** Where the sweep starts, in degrees clockwise from the top. Default 0. */
  angle?: number;
}

export interface MeshGradient extends Glowing, Printed {
  type: 'mesh';
  /**
   * From 2 to 64. x and y run from 0 to 1 across the box, and the seed places a point that is only a colour. Neighbours
   * tint each other: for exact colours, use a grid.
   */
  points: readonly (Color | { color: Color; x: number; y: number })[];
  /** How much its eddies stir the colours, from 0 to 1 (the default). */
  swirl?: number;
  /** A plain colour underneath, which a glow leaves alone. */
  color?: Color;
  /** How its colours are mixed. Default: the `interpolation` option. */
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
  /** How its colours are mixed. Default: the `interpolation` option. */
  interpolation?: Interpolation;
}

export type StopGradient = LinearGradient | RadialGradient | ConicGradient;

export interface LayeredGradient extends Look {
  type: 'layers';
  /** Topmost first, as in CSS. */
  layers: readonly (StopGradient | string)[];
  /** A plain colour under them all. */
  color?: Color;
  /** How its colours are mixed. Default: the `interpolation` option. */
  interpolation?: Interpolation;
}

export interface BlendedGradient {
  type: 'blend';
  from: Gradient;
  to: Gradient;
  /** From 0, which is `from`, to 1, which is `to`. */
  amount: number;
  /** How a colour of one turns into that of the other. Default 'perceptual'. */
  interpolation?: Interpolation;
}

/** CSS text, or its plain JSON form. */
export type Gradient = string | StopGradient | MeshGradient | GridGradient | LayeredGradient | BlendedGradient;

/** How a gradient is painted. Every entry point takes these. */
export interface Options extends Look {
  /** For gradients that name no method of their own. Default 'perceptual'. */
  interpolation?: Interpolation;
  /** Noise of under half a level, which hides bands. Default true. */
  dither?: boolean;
  /** Still film grain, from 0 (the default) to 1. */
  grain?: number;
  /**
   * The colour of the text on the gradient. The picture is darkened or lightened until every pixel has `minContrast`
   * with it. Default: none.
   */
  textColor?: Color;
  /** The WCAG 2 ratio for `textColor`, from 1 to 21. Default 4.5. */
  minContrast?: number;
  /**
   * Where the text is, so that the rest keeps its colours: fractions of the box or, under `mount`, an element or a
   * selector within the element. Default: everywhere.
   */
  textArea?: readonly [left: number, top: number, right: number, bottom: number] | string | Element | null;
  /**
   * An opaque colour that fills the `textArea`, out to three sides of the box, and eases into the gradient. Nothing is then
   * toned. Default: none.
   */
  scrim?: Color;
  /** The canvas's colour space. Default 'srgb'. */
  colorSpace?: ColorSpace;
  /**
   * Device pixels per CSS pixel, from 0.01 to 100. Default 1. For `mount` and `animate` it is the device's, and fewer in motion.
   */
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
