// A scene laid onto device pixels: all that either painter needs.
import type { SpaceName } from '../color/spaces.ts';
import type { Vec2, Vec4 } from '../math.ts';
import type { Finish } from '../validate/options.ts';
import type { Box, MeshPose, ShapeType } from './scene.ts';

/** A size in device pixels, and the box that it shows. */
export interface View {
  width: number;
  height: number;
  box: Box;
}

export interface Shape {
  type: ShapeType;
  /**
   * linear: a, b and c of t = a x + b y + c.
   * radial: the centre, then one over each radius.
   * conic: the centre, the start in turns, and a pixel's height over its width.
   */
  geometry: Vec4;
}

/** A span with some width. */
export interface Segment {
  start: number;
  end: number;
  from: Vec4;
  to: Vec4;
  /** Bends the weight for a hint. */
  exponent: number;
  /** The first place, at or after `end`, where the colour jumps. */
  nextEdge: number;
}

export interface Ramp {
  space: SpaceName;
  segments: Segment[];
  /** 0 when the ramp does not repeat. */
  period: number;
}

export interface RampLayer extends Shape {
  ramp: Ramp;
  /** The least and greatest t that may be in view. */
  range: Vec2;
}

export type Layer = RampLayer | MeshPose;

export interface Frame extends Finish {
  width: number;
  height: number;
  stacks: { weight: number; layers: Layer[] }[];
}

/** Stands for infinity, which GLSL does not promise. */
export const NO_EDGE = 1e30;
