import type { Variant } from './program.ts';

/** The one way in which a driver may be treated differently. It changes how fast a picture comes, and not the picture. */
export interface Tuning {
  /** In place of shaders/rectangle.vert.glsl and shaders/inputs.glsl, with the constants that they need. */
  vertexShader: string;
  inputs: string;
  constantsFor(variant: Variant): Variant;
}
