// What all the runners on one context share. It lives as long as the context is not lost.
import type { Vec4 } from '../maths/numbers.ts';
import type { Blocks } from './blocks.ts';
import type { Features } from './features.ts';
import type { Pass } from './program.ts';
import { createShaderCache, type ShaderCache } from './shader-cache.ts';
import { createFramebuffer, createTexture } from './texture.ts';
import type { Tuning } from './tuning.ts';

export interface Painter {
  gl: WebGL2RenderingContext;
  features: Features;
  shaders: ShaderCache;
  tuning?: Tuning;
  /** Of a texture or a canvas. */
  maxSide: number;
  /** For passes that are fetched later, which may import nothing that came with the painter. */
  createTexture: typeof createTexture;
  createFramebuffer: typeof createFramebuffer;
  /** Made when a plan first has layers. */
  blocks?: Blocks;
  /** For a draw to the canvas, `place` says where. One that repeats the last sets nothing up. */
  run(draw: Pass, place?: Place): void;
  /** Call this when the context's state, or a draw's uniforms, may have changed. */
  invalidate(): void;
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
  gl.enableVertexAttribArray(0);
  gl.vertexAttribDivisor(0, 1);
  gl.disable(gl.DITHER);
  gl.enable(gl.SCISSOR_TEST);
  let lastDraw: Pass | undefined;
  let lastRectangles: Float32Array | undefined;
  let uploaded: Float32Array | undefined;

  function setUp(draw: Pass, place: Place | undefined): void {
    const { target, rectangles = WHOLE_VIEWPORT } = draw;
    gl.bindFramebuffer(gl.FRAMEBUFFER, target?.framebuffer ?? null);
    gl.viewport(...(target ?? place!).viewport);
    gl.scissor(...(target?.viewport ?? place!.scissor));
    shaders.use(draw);
    if (rectangles !== lastRectangles) {
      gl.bindBuffer(gl.ARRAY_BUFFER, vertices);
      // The buffer always starts with the whole viewport, so draws with and without patches can take turns.
      if (!uploaded || (draw.rectangles && rectangles !== uploaded))
        gl.bufferData(
          gl.ARRAY_BUFFER,
          new Float32Array([...WHOLE_VIEWPORT, ...(uploaded = rectangles)]),
          gl.DYNAMIC_DRAW,
        );
      gl.vertexAttribPointer(0, 4, gl.FLOAT, false, 0, draw.rectangles ? WHOLE_VIEWPORT.byteLength : 0);
    }
    lastDraw = draw;
    lastRectangles = rectangles;
  }

  return {
    gl,
    features,
    shaders,
    tuning,
    maxSide,
    createTexture,
    createFramebuffer,
    run(draw, place) {
      if (draw !== lastDraw) setUp(draw, place);
      if (draw.moving) shaders.set(draw, draw.moving);
      gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, draw.rectangles ? 4 : 3, lastRectangles!.length / 4);
    },
    invalidate() {
      lastDraw = undefined;
      shaders.invalidate();
    },
    destroy() {
      shaders.destroy();
      gl.disable(gl.SCISSOR_TEST);
      gl.deleteBuffer(vertices);
      this.blocks?.destroy();
    },
  };
}
