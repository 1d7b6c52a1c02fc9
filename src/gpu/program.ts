// A plan becomes a list of draws, so that all its programs are known before any of them runs.
import type { Vec4 } from '../maths/numbers.ts';
import type { Layer, Plan } from '../resolve/plan.ts';
import type { Shader } from './shader-cache.ts';

/** The constants that a program is compiled with. What a plan does not use folds away. */
export type Variant = Record<string, number | string>;
export type Uniforms = Record<string, number | ArrayLike<number> | WebGLTexture>;

export interface Pass {
  /** With the variant, this names the program. */
  pass: 'table' | 'field' | 'strip' | 'paint' | 'enlarge';
  variant: Variant;
  /** The fragment shader's files, after shaders/common.glsl. */
  sources: string[];
  uniforms: Uniforms;
  /** Those that are set again on every frame. */
  moving?: Uniforms;
  /** Left out for the canvas. */
  target?: { framebuffer: WebGLFramebuffer; viewport: Vec4 };
  /** In clip space, four numbers each. Left out for the whole viewport. */
  rectangles?: Float32Array;
  /** Kept here by `ShaderCache`, to save looking them up on every frame. */
  program?: Shader;
  textures?: Uniforms;
}

/** A pass that works out the colours of one kind of layer ahead of the pixels, into a texture of its own. */
export interface CachePass<Loaded = ColorCache> {
  load(plan: Plan, toneUniforms: Uniforms): Loaded;
  destroy(): void;
}

export interface ColorCache {
  /** All that `run` may draw. */
  draws: Pass[];
  /** It holds a pixel's whole colour, with the tone curve applied. That costs several times what a plain ramp does. */
  isToned: boolean;
  /** What the paint pass reads it with: its GLSL, its textures, and each layer's numbers as shaders/layers.glsl has them. */
  sources: string[];
  uniforms: Uniforms;
  pack(layer: Layer): number[];
  /** Brings it up to date. */
  run(): void;
}
