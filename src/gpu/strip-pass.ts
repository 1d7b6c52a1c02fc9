// Caches, on every frame, the part of a glow that varies along one line. A pixel then reads it and skips the waves.
import main from '../../shaders/strip.frag.glsl';
import type { Plan } from '../resolve/plan.ts';
import type { Painter } from './painter.ts';
import type { Pass, Uniforms, Variant } from './program.ts';

export interface StripPass {
  /** For a plan whose first glow has a strip: whether that serves it well enough, and is worth its draw. */
  suits(plan: Plan): boolean;
  /** `variant` and `uniforms` are for the draws that read it. */
  load(plan: Plan): { draw: Pass; variant: Variant; uniforms: Uniforms };
  destroy(): void;
}

/** A smaller picture has fewer than this many pixels for each texel, and would gain little. */
const LEAST_GAIN = 10;

export function createStripPass({
  gl,
  features,
  tuning,
  maxSide,
  createTexture,
  createFramebuffer,
}: Painter): StripPass {
  // WebGL2 filters half floats everywhere, but needs one of these to render them. Software filters them so slowly
  // that the waves are cheaper.
  const isUsable =
    !tuning && !!(gl.getExtension('EXT_color_buffer_float') ?? gl.getExtension('EXT_color_buffer_half_float'));
  const texture = createTexture(gl, [gl.RGBA16F, gl.RGBA, gl.HALF_FLOAT], gl.LINEAR);
  const framebuffer = createFramebuffer(gl, [texture]);
  const width = Math.min(maxSide, 8192);
  return {
    suits({ glows, layers, width: across, height: down }) {
      const [{ look, rows }, otherForm] = glows[0].forms;
      // A halftone's threshold would magnify the small error.
      if (!isUsable || otherForm || glows[1] || layers.some(({ screen }) => screen)) return false;
      const { samplesFor, lines } = look.strip!;
      return samplesFor(rows) <= width && across * down >= LEAST_GAIN * width * lines;
    },
    load({ glows }) {
      const [{ look, rows }] = glows[0].forms;
      const { lines } = look.strip!;
      texture.reserve(width, lines);
      const constants = { WARP_ROWS: 0, GLOW_ROWS: rows.length, LONE_FORM: 1, TONED: 0, SPACES: 0, OUTPUT: 0 };
      const draw: Pass = {
        pass: 'strip',
        variant: { ...constants, 'EACH_GLOW(step)': '', STRIP_FUNCTION: `${look.name}Strip`, STRIP_WIDTH: width },
        sources: [features.glows!.glsl, look.glsl, main],
        uniforms: {},
        target: { framebuffer, viewport: [0, 0, width, lines] },
      };
      return {
        draw,
        variant: { STRIP_WIDTH: width, STRIP_HEIGHT: texture.height },
        uniforms: { strip: texture.handle },
      };
    },
    destroy() {
      gl.deleteFramebuffer(framebuffer);
      gl.deleteTexture(texture.handle);
    },
  };
}
