// The textures of a program, and framebuffers on them. twgl's would add 6 kB of image loading.
import type { TextureSpec } from './program.ts';

export interface Textures {
  /** By the names of their samplers. */
  handles: Record<string, WebGLTexture>;
  /**
   * Makes or resizes the textures that a program names, and keeps the others for the next. False if one has lost its
   * contents.
   */
  fit(specs: Record<string, TextureSpec>): boolean;
  /** Uploads the data that has changed. */
  upload(): void;
  framebufferOn(names: string[]): WebGLFramebuffer;
  destroy(): void;
}

/** No pass reads this texture unit, so an upload through it leaves their textures in place. WebGL2 has at least 16. */
const UPLOAD_UNIT = 15;

export function createTexture(
  gl: WebGL2RenderingContext,
  { format, width, height, isFiltered }: TextureSpec,
): WebGLTexture {
  const texture = gl.createTexture();
  gl.bindTexture(gl.TEXTURE_2D, texture);
  gl.texStorage2D(gl.TEXTURE_2D, 1, gl[format], width, height);
  for (const name of [gl.TEXTURE_MIN_FILTER, gl.TEXTURE_MAG_FILTER])
    gl.texParameteri(gl.TEXTURE_2D, name, isFiltered ? gl.LINEAR : gl.NEAREST);
  for (const name of [gl.TEXTURE_WRAP_S, gl.TEXTURE_WRAP_T]) gl.texParameteri(gl.TEXTURE_2D, name, gl.CLAMP_TO_EDGE);
  return texture;
}

/** Into the texture that is bound. */
export const uploadData = (gl: WebGL2RenderingContext, { width, height, data }: TextureSpec): void =>
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, width, height, gl.RGBA, gl.FLOAT, data!);

export function createFramebuffer(gl: WebGL2RenderingContext, textures: WebGLTexture[]): WebGLFramebuffer {
  const target = gl.createFramebuffer();
  gl.bindFramebuffer(gl.FRAMEBUFFER, target);
  textures.forEach((texture, index) =>
    gl.framebufferTexture2D(gl.FRAMEBUFFER, gl.COLOR_ATTACHMENT0 + index, gl.TEXTURE_2D, texture, 0),
  );
  gl.drawBuffers(textures.map((_, index) => gl.COLOR_ATTACHMENT0 + index));
  return target;
}

export function createTextures(gl: WebGL2RenderingContext): Textures {
  const handles: Textures['handles'] = {};
  /** By the name of the first texture of each. */
  const framebuffers: Record<string, WebGLFramebuffer> = {};
  const specs: Record<string, TextureSpec> = {};
  let uploads: { name: string; version?: number }[] = [];

  function free(name: string): void {
    gl.deleteTexture(handles[name]);
    if (framebuffers[name]) gl.deleteFramebuffer(framebuffers[name]);
    delete handles[name];
    delete framebuffers[name];
  }

  return {
    handles,
    fit(next) {
      const names = Object.keys(next);
      const stale = names.filter(
        (name) => specs[name] && (specs[name].width !== next[name].width || specs[name].height !== next[name].height),
      );
      stale.forEach(free);
      gl.activeTexture(gl.TEXTURE0 + UPLOAD_UNIT);
      for (const name of names) handles[name] ??= createTexture(gl, next[name]);
      uploads = names.flatMap((name) => (next[name].data ? { name } : []));
      Object.assign(specs, next);
      return stale.every((name) => specs[name].data);
    },
    destroy: () => Object.keys(handles).forEach(free),
    upload() {
      for (const upload of uploads) {
        const spec = specs[upload.name];
        if (upload.version === spec.version) continue;
        upload.version = spec.version;
        gl.activeTexture(gl.TEXTURE0 + UPLOAD_UNIT);
        gl.bindTexture(gl.TEXTURE_2D, handles[upload.name]);
        uploadData(gl, spec);
      }
    },
    framebufferOn: (names) =>
      (framebuffers[names[0]] ??= createFramebuffer(
        gl,
        names.map((name) => handles[name]),
      )),
  };
}
