// Software drivers read a flat input far quicker than a uniform, so there the vertex shader passes the uniforms on. A
// GPU does not get this: on Metal a flat input costs an extra pass.
import type { Variant } from '../program.ts';

/** The flat inputs that are always in use, in vec4s: the lone layer, the origin, the tone curve and gl_FragCoord. */
const ALWAYS_TAKEN = 7;

/** The constants that say what is passed on. A glow or a warp is, if it is the only one and its rows fit. */
export function flatInputsOf(variant: Variant, maxVaryings: number): Variant {
  const { WARP_ROWS = 0, GLOW_ROWS = 0, LONE_FORM } = variant as Record<string, number>;
  const room = maxVaryings - ALWAYS_TAKEN;
  const glowRows = LONE_FORM && GLOW_ROWS <= room ? GLOW_ROWS : 0;
  return { FLAT_GLOW: Number(glowRows > 0), FLAT_WARP: Number(WARP_ROWS > 0 && glowRows + WARP_ROWS <= room) };
}
