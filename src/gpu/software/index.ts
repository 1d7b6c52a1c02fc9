// On a software driver, pixels are dear and the main thread's time is cheap. On a GPU it is the other way round.
import inputs from '../../../shaders/software/flat-inputs.glsl';
import vertexShader from '../../../shaders/software/flat-inputs.vert.glsl';
import type { Variant } from '../program.ts';
import type { Tuning } from '../tuning.ts';
import { flatInputsOf } from './flat-inputs.ts';

/** The last is WARP, on Windows. */
const SOFTWARE_DRIVERS = /swiftshader|llvmpipe|basic render/i;

function driverOf(gl: WebGL2RenderingContext): string {
  // Firefox gives the name without the extension, and warns when asked for it.
  const name: string = gl.getParameter(gl.RENDERER);
  const details = /webkit/i.test(name) && gl.getExtension('WEBGL_debug_renderer_info');
  return details ? gl.getParameter(details.UNMASKED_RENDERER_WEBGL) : name;
}

/** Undefined for a GPU. */
export function tuneForSoftware(gl: WebGL2RenderingContext): Tuning | undefined {
  if (!SOFTWARE_DRIVERS.test(driverOf(gl))) return undefined;
  const maxVaryings: number = gl.getParameter(gl.MAX_VARYING_VECTORS);
  const constantsFor = (variant: Variant): Variant => flatInputsOf(variant, maxVaryings);
  return { vertexShader, inputs, constantsFor };
}
