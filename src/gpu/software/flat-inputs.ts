// Software drivers read a flat input far quicker than a uniform, so there the vertex shader passes on what every pixel
// reads. On Metal one costs an extra pass, so a GPU gets none.
import type { Variant } from '../draw.ts';

/** In vec4s: the lone layer, the origin, the tone curve and gl_FragCoord. */
const ALWAYS_TAKEN = 7;

/** The constants that say what is passed on. A glow or a warp is, if it is the only one and its rows fit. */
export function flatInputsOf(variant: Variant, maxVaryings: number): Variant {
  const { LONE_FORM_ROWS = 0, SHARED_WARP, SHEAR_COUNT, FOLD_COUNT } = variant as Record<string, number>;
  const warpRows = SHARED_WARP ? 3 + SHEAR_COUNT + 3 * FOLD_COUNT : 0;
  const room = maxVaryings - ALWAYS_TAKEN;
  const glowRows = LONE_FORM_ROWS <= room ? LONE_FORM_ROWS : 0;
  return {
    FLAT_GLOW_ROWS: glowRows,
    FLAT_WARP_ROWS: glowRows + warpRows <= room ? warpRows : 0,
  };
}
