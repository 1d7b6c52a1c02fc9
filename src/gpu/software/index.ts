// On a software driver, pixels are expensive and the main thread's time is cheap. On a GPU it is the other way round.
import inputs from '../../../shaders/software/flat-inputs.glsl';
import vertexShader from '../../../shaders/software/flat-inputs.vert.glsl';
import type { Variant } from '../program.ts';
import type { Tuning } from '../tuning.ts';
import { isSoftware } from './driver.ts';
import { flatInputsOf } from './flat-inputs.ts';

/** Undefined for a GPU. */
export function tuneForSoftware(gl: WebGL2RenderingContext): Tuning | undefined {
  if (!isSoftware(gl)) return undefined;
  const maxVaryings: number = gl.getParameter(gl.MAX_VARYING_VECTORS);
  const constantsFor = (variant: Variant): Variant => flatInputsOf(variant, maxVaryings);
  return { vertexShader, inputs, constantsFor };
}
