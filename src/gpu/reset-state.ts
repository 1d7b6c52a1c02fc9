/** Undoes whatever the owner of a context may have set that would change a draw, an upload or a read. */
export function resetState(gl: WebGL2RenderingContext): void {
  const tests = [gl.SCISSOR_TEST, gl.DEPTH_TEST, gl.STENCIL_TEST, gl.CULL_FACE, gl.RASTERIZER_DISCARD];
  for (const name of [...tests, gl.BLEND, gl.SAMPLE_COVERAGE, gl.SAMPLE_ALPHA_TO_COVERAGE]) gl.disable(name);
  gl.clearColor(0, 0, 0, 0);
  gl.colorMask(true, true, true, true);
  gl.bindFramebuffer(gl.FRAMEBUFFER, null);
  gl.drawBuffers([gl.BACK]);
  gl.readBuffer(gl.BACK);

  for (const target of [gl.PIXEL_PACK_BUFFER, gl.PIXEL_UNPACK_BUFFER]) gl.bindBuffer(target, null);
  const packing = [gl.PACK_ROW_LENGTH, gl.PACK_SKIP_PIXELS, gl.PACK_SKIP_ROWS];
  const unpacking = [gl.UNPACK_ROW_LENGTH, gl.UNPACK_SKIP_PIXELS, gl.UNPACK_SKIP_ROWS];
  for (const name of [...packing, ...unpacking, gl.UNPACK_FLIP_Y_WEBGL, gl.UNPACK_PREMULTIPLY_ALPHA_WEBGL])
    gl.pixelStorei(name, 0);
  gl.pixelStorei(gl.PACK_ALIGNMENT, 4);
  // No pass reads more textures than this.
  for (let unit = 0; unit < 12; unit++) gl.bindSampler(unit, null);
}
