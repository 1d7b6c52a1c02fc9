// Makes and frees the buffers, textures and framebuffers of a context.
import { BLOCKS } from './constants.ts';
import type { Draw } from './draw.ts';
import { createPrograms, type Programs } from './programs.ts';
import { isSoftwareDriver } from './software/driver.ts';
import { createTarget, createTexture, type Texture } from './texture.ts';

/** Colours at the nodes of a grid, which the sampler filters. */
export interface Field {
  color: Texture;
  alpha: Texture;
  target: WebGLFramebuffer;
}

/** Every GL object of one context. Apart from programs, they are made once and only ever resized. */
export interface Resources {
  gl: WebGL2RenderingContext;
  isSoftware: boolean;
  programs: Programs;
  segments: Texture;
  table: Texture;
  tableTarget: WebGLFramebuffer;
  tableWidth: number;
  /** Every mesh of a frame, one above the other. */
  meshes: Field;
  /** A whole frame. */
  grid: Field;
  fillBlock(name: keyof typeof BLOCKS, numbers: number[]): void;
  run(draw: Draw): void;
  destroy(): void;
}

function createBuffers(gl: WebGL2RenderingContext): [whole: WebGLBuffer, patches: WebGLBuffer] {
  const [whole, patches] = [gl.createBuffer(), gl.createBuffer()];
  gl.bindBuffer(gl.ARRAY_BUFFER, whole);
  // Oversized, so that its first triangle covers the viewport with no seam along the diagonal.
  gl.bufferData(gl.ARRAY_BUFFER, new Float32Array([-1, -1, 3, 3]), gl.STATIC_DRAW);
  gl.enableVertexAttribArray(0);
  gl.vertexAttribDivisor(0, 1);
  return [whole, patches];
}

function createBlock(gl: WebGL2RenderingContext, bytes: number, binding: number): WebGLBuffer {
  const buffer = gl.createBuffer();
  gl.bindBufferBase(gl.UNIFORM_BUFFER, binding, buffer);
  gl.bufferData(gl.UNIFORM_BUFFER, bytes, gl.DYNAMIC_DRAW);
  return buffer;
}

function createField(gl: WebGL2RenderingContext): Field {
  // The finest format that WebGL2 can both render and filter with no extension. Its own alpha has two bits.
  const create = (): Texture => createTexture(gl, [gl.RGB10_A2, gl.RGBA, gl.UNSIGNED_INT_2_10_10_10_REV], gl.LINEAR);
  const [color, alpha] = [create(), create()];
  return { color, alpha, target: createTarget(gl, [color, alpha]) };
}

export function createResources(gl: WebGL2RenderingContext): Resources {
  gl.disable(gl.DITHER);
  const isSoftware = isSoftwareDriver(gl);
  const programs = createPrograms(gl, isSoftware);
  const tableWidth = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), 8192);
  const buffers = createBuffers(gl);
  const blocks = new Map(
    Object.entries(BLOCKS).map(([name, bytes], binding) => [name, createBlock(gl, bytes, binding)]),
  );
  const segments = createTexture(gl, [gl.RGBA32F, gl.RGBA, gl.FLOAT]);
  const table = createTexture(gl, [gl.RGBA16UI, gl.RGBA_INTEGER, gl.UNSIGNED_SHORT]);
  const tableTarget = createTarget(gl, [table]);
  const [meshes, grid] = [createField(gl), createField(gl)];

  return {
    gl,
    isSoftware,
    programs,
    segments,
    table,
    tableTarget,
    tableWidth,
    meshes,
    grid,
    fillBlock(name, numbers) {
      gl.bindBuffer(gl.UNIFORM_BUFFER, blocks.get(name)!);
      gl.bufferSubData(gl.UNIFORM_BUFFER, 0, new Float32Array(numbers));
    },
    run(draw) {
      const { target, viewport, scissor, rectangles } = draw;
      gl.bindFramebuffer(gl.FRAMEBUFFER, target);
      gl.viewport(...viewport);
      if (scissor) gl.scissor(...scissor);
      gl[scissor ? 'enable' : 'disable'](gl.SCISSOR_TEST);
      programs.use(draw);
      gl.bindBuffer(gl.ARRAY_BUFFER, buffers[rectangles ? 1 : 0]);
      if (rectangles) gl.bufferData(gl.ARRAY_BUFFER, new Float32Array(rectangles), gl.DYNAMIC_DRAW);
      gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, 0);
      gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, rectangles ? 4 : 3, rectangles ? rectangles.length / 4 : 1);
    },
    destroy() {
      programs.destroy();
      for (const buffer of [...buffers, ...blocks.values()]) gl.deleteBuffer(buffer);
      for (const target of [tableTarget, meshes.target, grid.target]) gl.deleteFramebuffer(target);
      for (const { handle } of [segments, table, meshes.color, meshes.alpha, grid.color, grid.alpha])
        gl.deleteTexture(handle);
    },
  };
}
