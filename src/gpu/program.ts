// How a plan is drawn, as plain data. Nothing here holds a WebGL object, so a program can be run or printed.
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import type { Layer, Plan } from '../resolve/plan.ts';
import type { spaceId, typeId } from './constants.ts';
import type { copyRows } from './pack.ts';

/** The constants that a shader is compiled with. What a plan does not use folds away. */
export type Variant = Record<string, number | string>;
export type Uniforms = Record<string, number | ArrayLike<number>>;

export interface TextureSpec {
  format: 'RGBA8' | 'RGB10_A2' | 'RGBA16F' | 'RGBA16UI' | 'RGBA32F';
  width: number;
  height: number;
  isFiltered?: boolean;
  /** For a texture that no pass fills. It is uploaded again whenever `version` changes. */
  data?: Float32Array;
  version?: number;
}

export interface Pass {
  /** With the variant, this names the shader. */
  name: 'table' | 'field' | 'grid' | 'strip' | 'paint' | 'enlarge';
  variant: Variant;
  /** The fragment shader's files, after shaders/common.glsl. */
  sources: string[];
  uniforms: Uniforms;
  /** Uniforms that are set again on every frame. */
  moving?: Record<string, Float32Array>;
  /** Left out for the canvas. */
  target?: { textures: string[]; viewport: Vec4 };
  /** In clip space, four numbers each. Left out for the whole viewport. */
  rectangles?: Float32Array;
  /** In place of rectangles: a vertex shader that makes its own triangle strips. The target is cleared first. */
  strips?: { vertex: string; vertices: number; count: number };
  /**
   * All that the pass's result depends on. If given, the pass runs only when this changes. Otherwise it runs on every
   * frame.
   */
  contents?: ArrayLike<number>[];
}

/** Keeps the numbers of some passes in step with their plan. */
export interface Frame {
  /** Takes the plan's new colours and amounts. False if they need other passes. */
  rewrite?(): boolean | void;
  /** Copies in the uniform rows that change with time. */
  update?(): void;
}

/** What the device can do, as far as that shapes a program. */
export interface Capabilities {
  /** The longest side of a texture or a canvas. */
  maxSide: number;
  /** Whether a filtered texture of half floats can be rendered to, and is quick to read. */
  hasHalfFloats(): boolean;
  /** For a program that must suit every size, and so can have no patches: whether every pixel takes the full maths. */
  isExact?: boolean;
}

/** Passes that fill textures before the paint pass, and what the paint pass needs to read those. */
export interface Prepass extends Frame {
  passes: Pass[];
  /** By the names of the samplers that read them. */
  textures: Record<string, TextureSpec>;
  uniforms?: Uniforms;
}

/** A prepass that holds the colours of one kind of layer. */
export interface ColorCache extends Prepass {
  /**
   * True if the cache holds finished colours, with the tone curve applied. Toning each pixel costs several times a
   * plain ramp.
   */
  isToned: boolean;
  /** The GLSL that reads it. */
  sources: string[];
  /** A layer's numbers, as shaders/layers.glsl has them. */
  pack(layer: Layer): number[];
}

export interface Program extends Required<Frame> {
  passes: Pass[];
  textures: Record<string, TextureSpec>;
  /** The numbers of each layer. */
  layers: number[][];
  /** Where the picture's top left corner is in the canvas. Every pass shares this array, and the runner fills it. */
  origin: Vec2;
}

/** The pieces of GLSL that only some plans need, and so are fetched apart. */
export interface Snippets {
  glows?: { glsl: string };
  halftones?: { glsl: string };
  warps?: { glsl: string; foldsGlsl: string };
  layers?: { dataGlsl: string; tileGlsl: string; glsl: string };
  tone?: { glsl: string };
}

/** What every part of a program is described from. */
export interface ProgramInputs extends Capabilities {
  plan: Plan;
  snippets: Snippets;
  /** A uniform that every pass shares. */
  toneCurve: number[];
  /** Handed to the passes that are fetched apart, which must share no code with the painter. */
  spaceId: typeof spaceId;
  typeId: typeof typeId;
  copyRows: typeof copyRows;
}
