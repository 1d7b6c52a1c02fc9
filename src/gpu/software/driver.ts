/** There pixels are dear and planning is cheap. On a GPU it is the other way round. */
export function isSoftwareDriver(gl: WebGL2RenderingContext): boolean {
  // Firefox gives the name without the extension, and warns when asked for it.
  const name: string = gl.getParameter(gl.RENDERER);
  const details = /webkit/i.test(name) && gl.getExtension('WEBGL_debug_renderer_info');
  return /swiftshader|llvmpipe/i.test(details ? gl.getParameter(details.UNMASKED_RENDERER_WEBGL) : name);
}
