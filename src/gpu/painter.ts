// What all the runners on one context share. It lives as long as the context is not lost.
import type { Vec4 } from '../maths/numbers.ts';
import type { Blocks } from './blocks.ts';
import type { Features } from './features.ts';
import type { Capabilities, Pass } from './program.ts';
import { createShaderCache, type ShaderCache } from './shader-cache.ts';
import type { Textures } from './texture.ts';
import type { Tuning } from './tuning.ts';

export interface Painter extends Capabilities {
  gl: WebGL2RenderingContext;
  features: Features;
  shaders: ShaderCache;

  /** Made when a plan first has layers. */
  blocks?: Blocks;
  /** Runs a pass. If it paints the canvas, `place` says where. Running the same pass again sets no GL state. */
  run(pass: Pass, textures: Textures, place: Place): void;
  /** Call this when a pass's uniforms may have changed. */
  invalidate(): void;
  /** Call this when someone else may have used the context. */
  reclaim(): void;
  destroy(): void;
}

/** Counted from the canvas's bottom left. The viewport is the whole picture, of which only the scissor is painted. */
export interface Place {
  viewport: Vec4;
  scissor: Vec4;
}

/** Oversized, so that its first triangle covers the viewport with no seam along the diagonal. */
const WHOLE_VIEWPORT = new Float32Array([-1, -1, 3, 3]);

export function createPainter(gl: WebGL2RenderingContext, features: Features, tuning?: Tuning): Painter {
  const shaders = createShaderCache(gl, tuning);
  const maxSide = Math.min(gl.getParameter(gl.MAX_TEXTURE_SIZE), gl.getParameter(gl.MAX_RENDERBUFFER_SIZE));
  const vertices = gl.createBuffer();
  const vertexArray = gl.createVertexArray();
  let lastPass: Pass | undefined;
  let lastRectangles: Float32Array | undefined;
  let uploaded: Float32Array | undefined;

  function invalidate(): void {
    lastPass = undefined;
    shaders.invalidate();
  }

  function claim(): void {
    gl.bindVertexArray(vertexArray);
    gl.enableVertexAttribArray(0);
    gl.vertexAttribDivisor(0, 1);
    gl.disable(gl.DITHER);
    gl.enable(gl.SCISSOR_TEST);
    invalidate();
  }

  function setUp(pass: Pass, textures: Textures, place: Place): void {
    const { target, rectangles = WHOLE_VIEWPORT } = pass;
    gl.bindFramebuffer(gl.FRAMEBUFFER, target ? textures.framebufferOn(target.textures) : null);
    gl.viewport(...(target ?? place).viewport);
    gl.scissor(...(target?.viewport ?? place.scissor));
    shaders.use(pass, textures.handles);
    if (rectangles !== lastRectangles) {
      gl.bindBuffer(gl.ARRAY_BUFFER, vertices);
      // The buffer always starts with the whole viewport, so passes with and without patches can take turns.
      if (!uploaded || (pass.rectangles && rectangles !== uploaded))
        gl.bufferData(
          gl.ARRAY_BUFFER,
          new Float32Array([...WHOLE_VIEWPORT, ...(uploaded = rectangles)]),
          gl.DYNAMIC_DRAW,
        );
      gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, pass.rectangles ? WHOLE_VIEWPORT.byteLength : 0);
    }
    lastPass = pass;
    lastRectangles = rectangles;
  }

  claim();
  return {
    gl,
    features,
    shaders,
    maxSide,
    // WebGL2 filters half floats everywhere, but needs one of these to render them. Software filters them very slowly.
    hasHalfFloats: () =>
      !tuning && !!(gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float')),
    run(pass, textures, place) {
      if (pass !== lastPass) setUp(pass, textures, place);
      if (pass.moving) shaders.set(pass.moving);
      const { strips, rectangles } = pass;
      if (strips) gl.clear(gl.COLOR_BUFFER_BIT);
      gl.drawArraysInstanced(
        gl.TRIANGLE_STRIP,
        0,
        strips?.vertices ?? (rectangles ? 4 : 3),
        strips?.count ?? lastRectangles!.length / 4,
      );
    },
    invalidate,
    reclaim() {
      claim();
      this.blocks?.invalidate();
    },
    destroy() {
      shaders.destroy();
      gl.disable(gl.SCISSOR_TEST);
      gl.deleteBuffer(vertices);
      gl.deleteVertexArray(vertexArray);
      this.blocks?.destroy();
    },
  };
}
