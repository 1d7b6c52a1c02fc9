// A gradient at one moment, in plain numbers relative to its box. Two scenes can be morphed.
import type { BlendMode } from '../color/blend-names.ts';
import type { Contrast } from '../color/contrast.ts';
import type { SpaceName } from '../color/spaces.ts';
import type { GlowParams, LookParams } from '../looks/look.ts';
import type { Box } from '../maths/geometry.ts';
import type { MeshPose } from '../maths/mesh.ts';
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import type { ShapeType } from '../maths/shape.ts';
import type { ColorSpace, Tile } from '../types.ts';

/** In CSS pixels. */
export type Insets = [top: number, right: number, bottom: number, left: number];

export interface ResolveContext {
  /** For an element, its padding box. */
  box: Box;
  /** An element's, which lie outside and inside the box. */
  borders?: Insets;
  paddings?: Insets;
  /** Its background-origin, for a gradient that has no tiles. */
  origin?: string;
  /** In seconds. */
  time: number;
  output: ColorSpace;
  /** For CSS to keep. */
  contrast?: Contrast;
  /** Given, and not imported, since `mount` loads it on demand. */
  morph(from: Scene, to: Scene, amount: number, output: ColorSpace): Scene;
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
  /** As on a segment. */
  slopes: Vec2;
}

/** Tiles along one side of the box, as fractions of that side. */
export interface TileRun {
  start: number;
  size: number;
  /** From one tile's start to the next, or 0 for a single tile. */
  stride: number;
}

export interface RampPose {
  glows?: GlowParams[];
  warp: LookParams[];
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

export type Pose = (RampPose | MeshPose) & { glows?: GlowParams[] };

/** Layers composited bottom first. */
export interface Stack {
  weight: number;
  layers: Pose[];
}

/** Stacks cross-faded by weights that sum to 1. */
export type Scene = Stack[];
