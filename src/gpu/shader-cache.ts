// Compiles each variant of a pass once. Asking for a result waits for the driver, so linking is a step apart.
import { createUniformSetters, setUniforms } from 'twgl.js';
import { GradientError } from '../error.ts';
import { BLOCKS } from './constants.ts';
import type { Pass, Uniforms } from './program.ts';
import { shaderSources } from './sources.ts';
import type { Tuning } from './tuning.ts';

/** Far more variants than a page uses. Past it, the one unused for longest goes. */
const MAX_PROGRAMS = 64;

export interface Shader {
  key: string;
  pass: string;
  handle: WebGLProgram;
  shaders: WebGLShader[];
  /** There once the link is known to have worked. */
  setters?: ReturnType<typeof createUniformSetters>;
  lastUse: number;
}

export interface ShaderCache {
  /** Starts to link the draw's program if it is new. True if it can be used without waiting. */
  request(draw: Pass): boolean;
  /** Whether the driver says that it is still linking. Some never say. */
  isLinking(): boolean;
  /** Reads the result of one link that was started, and throws a GradientError if it failed. True if there are more. */
  finishNext(): boolean;
  /** Selects the draw's program, and sets its uniforms unless they are still in place. */
  use(draw: Pass): void;
  set(draw: Pass, uniforms: Uniforms): void;
  /** Uniforms and textures may no longer be in place. */
  invalidate(): void;
  destroy(): void;
}

export function createShaderCache(gl: WebGL2RenderingContext, tuning?: Tuning): ShaderCache {
  const programs = new Map<string, Shader>();
  const unfinished = new Set<Shader>();
  const parallel = gl.getExtension('KHR_parallel_shader_compile');
  let uses = 0;
  /** The draw whose uniforms each program holds, and the one whose textures are bound. */
  const held = new Map<Shader, Pass>();
  let bound: Pass | undefined;

  const set = ({ program }: Pass, uniforms: Uniforms): void => setUniforms(program!.setters!, uniforms);

  // twgl's createProgramAsync never settles on a lost context, and waits where the extension is missing.
  function link(draw: Pass, key: string): Shader {
    if (programs.size >= MAX_PROGRAMS)
      remove([...programs.values()].sort((first, second) => first.lastUse - second.lastUse)[0]);
    const handle = gl.createProgram();
    const shaders = shaderSources(draw, tuning).map((source, index) => {
      const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
      return shader;
    });
    gl.linkProgram(handle);
    const program = { key, pass: draw.pass, handle, shaders, lastUse: 0 };
    programs.set(key, program);
    unfinished.add(program);
    return program;
  }

  function remove(program: Shader): void {
    for (const shader of program.shaders) gl.deleteShader(shader);
    gl.deleteProgram(program.handle);
    programs.delete(program.key);
    unfinished.delete(program);
    held.delete(program);
    program.setters = undefined;
  }

  function finish(program: Shader): void {
    const { pass, handle, shaders } = program;
    unfinished.delete(program);
    if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) {
      const log = [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(handle)];
      remove(program);
      throw new GradientError(
        'shader',
        `The ${pass} shader failed to compile: ${log
          .join(' ')
          .replace(/[\s\0]+/g, ' ')
          .trim()}`,
      );
    }
    BLOCKS.forEach((name, binding) => {
      const index = gl.getUniformBlockIndex(handle, name);
      if (index !== gl.INVALID_INDEX) gl.uniformBlockBinding(handle, index, binding);
    });
    program.setters = createUniformSetters(gl, handle);
  }

  const isBusy = ({ handle }: Shader): boolean =>
    gl.getProgramParameter(handle, parallel!.COMPLETION_STATUS_KHR) === false;

  return {
    request(draw) {
      if (!draw.program?.setters) {
        const key = draw.pass + JSON.stringify(draw.variant);
        draw.program = programs.get(key) ?? link(draw, key);
      }
      draw.program.lastUse = ++uses;
      return !!draw.program.setters;
    },
    isLinking: () => !!parallel && unfinished.size > 0 && [...unfinished].some(isBusy),
    finishNext() {
      if (unfinished.size) finish([...unfinished][0]);
      return unfinished.size > 0;
    },
    use(draw) {
      const program = draw.program!;
      const textures = (draw.textures ??= Object.fromEntries(
        Object.entries(draw.uniforms).filter(([, value]) => value instanceof WebGLTexture),
      ));
      const hasTextures = Object.keys(textures).length > 0;
      gl.useProgram(program.handle);
      if (held.get(program) !== draw) set(draw, draw.uniforms);
      else if (hasTextures && draw !== bound) set(draw, textures);
      held.set(program, draw);
      if (hasTextures) bound = draw;
    },
    set,
    invalidate: () => held.clear(),
    destroy() {
      gl.useProgram(null);
      programs.forEach(remove);
    },
  };
}
