/** Renderer names of software GL. The last is WARP, on Windows. */
const SOFTWARE_DRIVERS = /swiftshader|llvmpipe|basic render/i;

function driverOf(gl: WebGL2RenderingContext): string {
  // Firefox gives the name without the extension, and warns when asked for it.
  const name: string = gl.getParameter(gl.RENDERER);
  const details = /webkit/i.test(name) && gl.getExtension('WEBGL_debug_renderer_info');
  return details ? gl.getParameter(details.UNMASKED_RENDERER_WEBGL) : name;
}

export const isSoftware = (gl: WebGL2RenderingContext): boolean => SOFTWARE_DRIVERS.test(driverOf(gl));
