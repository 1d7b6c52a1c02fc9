// Textures that grow on demand, and framebuffers on them. twgl's would add 6 kB of image loading.

export interface Texture {
  handle: WebGLTexture;
  width: number;
  height: number;
  /** Selects the texture and makes it this wide and at least this high. True when that emptied it. */
  reserve(width: number, height: number): boolean;
}

export function createTexture(
  gl: WebGL2RenderingContext,
  [internalFormat, format, type]: [GLenum, GLenum, GLenum],
  filter: GLenum = gl.NEAREST,
): Texture {
  const texture: Texture = {
    handle: gl.createTexture(),
    width: 0,
    height: 0,
    reserve(width, height) {
      gl.bindTexture(gl.TEXTURE_2D, texture.handle);
      if (width === texture.width && height <= texture.height) return false;
      gl.texImage2D(gl.TEXTURE_2D, 0, internalFormat, width, height, 0, format, type, null);
      Object.assign(texture, { width, height });
      return true;
    },
  };
  texture.reserve(1, 1);
  for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER]) gl.texParameteri(gl.TEXTURE_2D, name, filter);
  for (const name of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, name, gl.CLAMP_TO_EDGE);
  return texture;
}

export function createFramebuffer(gl: WebGL2RenderingContext, textures: Texture[]): WebGLFramebuffer {
  const target = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  textures.forEach(({ handle }, index) =>
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + index, gl.TEXTURE_2D, handle, 0),
  );
  gl.drawBuffers(textures.map((_, index) => gl.COLOR_ATTACHMENT0 + index));
  return target;
}
