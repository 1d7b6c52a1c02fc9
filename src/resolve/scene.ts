// A gradient in a box, in plain numbers relative to that box. It holds for all time. Two scenes can be morphed.
import type { BlendMode } from '../color/blend-names.ts';
import type { Contrast } from '../color/contrast.ts';
import type { Method } from '../color/method.ts';
import type { SpaceName } from '../color/spaces.ts';
import type { GlowParams, HalftoneParams, WarpParams } from '../looks/look.ts';
import type { Box } from '../maths/geometry.ts';
import type { Lattice, MeshRows } from '../maths/mesh.ts';
import type { Animated, MotionSpec } from '../maths/motion.ts';
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import type { ShapeType } from '../maths/shape.ts';
import type { ColorSpace, Tile } from '../types.ts';
import type { MeshSpec } from '../validate/spec.ts';

/** In CSS pixels. */
export type Insets = [top: number, right: number, bottom: number, left: number];

export interface ResolveContext {
  /** For an element, its padding box. */
  box: Box;
  /** An element's borders and padding, which lie outside and inside the box. */
  borders?: Insets;
  paddings?: Insets;
  /** The corner radii of its padding box, as in `GlowParams.radii`. */
  corners?: number[];
  /** Its background-origin, for a gradient that has no tiles. */
  origin?: string;
  /** In seconds. Only CSS, and a morph between meshes that move differently, depend on it. */
  time: number;
  output: ColorSpace;
  /** The contrast that a scene written as CSS must keep. */
  contrast?: Contrast;
  scrim?: Vec4;
  textArea?: Vec4;
  /**
   * These are passed in, and not imported, since `mount` loads them on demand. Until then a mesh stands in for a grid.
   */
  resolveGrid?(spec: MeshSpec, motion: MotionSpec, box: Box, output: ColorSpace): MeshFill;
  morph(from: Scene, to: Scene, amount: number, context: ResolveContext, method?: Method): Scene;
}

/**
 * x and y place the centre, and width and height are the radii, as fractions of the box.
 * For a linear gradient, x is the offset of its middle and width its length, as fractions of CSS's gradient line.
 */
export type Placement = [x: number, y: number, width: number, height: number];

/** The stretch between two stops. Colours are coordinates in the layer's space, and alpha. */
export interface Span {
  start: number;
  end: number;
  from: Vec4;
  to: Vec4;
  /** How far along the mix is half done. */
  halfway: number;
  /** As `Segment.slopes`. */
  slopes: Vec2;
}

/** Tiles along one side of the box, as fractions of that side. */
export interface TileRun {
  start: number;
  size: number;
  /** From one tile's start to the next, or 0 for a single tile. */
  stride: number;
}

/** A linear, radial or conic gradient. */
export interface RampFill {
  scatter: number;
  /** Across and down. The angle and the placement are within one tile. */
  tiling: [TileRun, TileRun];
  clip?: Tile['clip'];
  blendMode: BlendMode;
  type: ShapeType;
  angle: number;
  placement: Placement;
  repeat: boolean;
  space: SpaceName;
  spans: Span[];
  coarseHints?: boolean;
}

export interface MeshFill {
  type: 'mesh';
  space: SpaceName;
  colors: Vec4[];
  /** A mesh is smooth, so it is worked out on a field of this many cells a side, and filtered up. */
  cells: number;
  grid?: Lattice;
  /** For a grid: about its premultiplied colour at a place. */
  probe?(fill: MeshFill, at: Vec2, output: ColorSpace): Vec4;
  /** The inputs of its motion. A morph between unlike motions has none, and stands still. */
  source?: { motion: MotionSpec; places: string };
  /** Makes moving uniform rows. Each caller gets its own. */
  animate(): MeshRows & Animated;
}

export interface SceneLayer {
  /** What is painted. The same object means the same fill, so what was worked out for it can be used again. */
  fill: RampFill | MeshFill;
  /** Applied one after the other. */
  warps: WarpParams[];
  glows: GlowParams[];
  halftone?: HalftoneParams;
}

export type RampSceneLayer = SceneLayer & { fill: RampFill };

/** Layers composited bottom first. */
export interface Stack {
  weight: number;
  layers: SceneLayer[];
  /** The colour space of the cross-fade, if one was chosen. It is the same for all the stacks of a scene. */
  fadeSpace?: SpaceName;
}

/** Stacks cross-faded by weights that sum to 1. */
export type Scene = Stack[];

export const fadeSpaceOf = (scene: Scene): SpaceName => scene[0].fadeSpace ?? 'perceptual';

export const blendModeOf = ({ fill }: SceneLayer): BlendMode => (fill.type === 'mesh' ? 'normal' : fill.blendMode);

/** How fast a layer moves, from 0 to 1. */
export const flowOf = ({ fill, warps, glows }: SceneLayer): number =>
  Math.max(
    fill.type === 'mesh' ? (fill.source?.motion.flow ?? 0) : 0,
    ...[...warps, ...glows].map(({ motion }) => motion.flow),
  );

export const hasHalftone = (scene: Scene): boolean =>
  scene.some(({ layers }) => layers.some(({ halftone }) => halftone));
