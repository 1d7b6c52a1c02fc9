import glsl from '../../shaders/field-color.glsl';
import type { Vec4 } from '../maths/numbers.ts';
import type { Grid, View } from '../resolve/plan.ts';
import type { Uniforms } from './program.ts';
import { createFramebuffer, createTexture, type Texture } from './texture.ts';

/** Colours at the nodes of a grid, which the sampler filters. */
export interface Field {
  framebuffer: WebGLFramebuffer;
  /** What reads it. */
  glsl: string;
  uniforms: Uniforms;
  reserve(width: number, height: number): void;
  /** The scale and offset from a pixel to its place in the texture, for nodes that start at a row. */
  geometryFor(view: View, grid: Grid, firstRow: number): Vec4;
  destroy(): void;
}

export function createField(gl: WebGL2RenderingContext): Field {
  // The finest format that WebGL2 can both render and filter with no extension. Its own alpha has two bits.
  const create = (): Texture => createTexture(gl, [gl.RGB10_A2, gl.RGBA, gl.UNSIGNED_INT_2_10_10_10_REV], gl.LINEAR);
  const [color, alpha] = [create(), create()];
  const framebuffer = createFramebuffer(gl, [color, alpha]);
  return {
    framebuffer,
    glsl,
    uniforms: { fieldColor: color.handle, fieldAlpha: alpha.handle },
    reserve: (width, height) => [color, alpha].forEach((texture) => texture.reserve(width, height)),
    geometryFor: (view, { columns, rows }, firstRow) => [
      columns / view.width / color.width,
      rows / view.height / color.height,
      0.5 / color.width,
      (firstRow + 0.5) / color.height,
    ],
    destroy() {
      gl.deleteFramebuffer(framebuffer);
      for (const { handle } of [color, alpha]) gl.deleteTexture(handle);
    },
  };
}
