// Compiles each variant of a pass once. Asking for a result waits for the driver, so linking is a step apart.
import { createUniformSetters, setUniforms } from 'twgl.js';
import { GradientError } from '../error.ts';
import { BLOCKS } from './constants.ts';
import type { Pass, Uniforms } from './program.ts';
import { shaderSources } from './sources.ts';
import type { Tuning } from './tuning.ts';

/** Far more variants than a page uses. Past this, the least recently used program is deleted. */
const MAX_PROGRAMS = 64;

interface Shader {
  key: string;
  pass: string;
  handle: WebGLProgram;
  shaders: WebGLShader[];
  /** Set once the link is known to have worked. */
  setters?: ReturnType<typeof createUniformSetters>;
  hasSamplers?: boolean;
  /** The pass whose uniform values the program now has. */
  held?: Pass;
  lastUse: number;
}

export interface ShaderCache {
  /** Starts to link the pass's program if it is new. True if it can be used without waiting. */
  request(pass: Pass): boolean;
  /** Whether the driver says that it is still linking. Some never say. */
  isLinking(): boolean;
  /** Reads the result of one link that was started, and throws a GradientError if it failed. True if there are more. */
  finishNext(): boolean;
  /** Selects the pass's program, and sets its uniforms unless they are still in place. */
  use(pass: Pass, textures: Record<string, WebGLTexture>): void;
  /** On the program that is selected. */
  set(uniforms: Uniforms): void;
  /** Uniforms and textures may no longer be in place. */
  invalidate(): void;
  destroy(): void;
}

export function createShaderCache(gl: WebGL2RenderingContext, tuning?: Tuning): ShaderCache {
  const programs = new Map<string, Shader>();
  const unfinished = new Set<Shader>();
  const parallel = gl.getExtension('KHR_parallel_shader_compile');
  let uses = 0;
  const ofPass = new WeakMap<Pass, Shader>();
  let current: Shader;
  /** The pass whose textures are bound. */
  let bound: Pass | undefined;
  const set = (uniforms: object): void => setUniforms(current.setters!, uniforms);

  // twgl's createProgramAsync never settles on a lost context, and waits where the extension is missing.
  function link(pass: Pass, key: string): Shader {
    if (programs.size >= MAX_PROGRAMS)
      remove([...programs.values()].sort((first, second) => first.lastUse - second.lastUse)[0]);
    const handle = gl.createProgram();
    const shaders = shaderSources(pass, tuning).map((source, index) => {
      const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
      return shader;
    });
    gl.linkProgram(handle);
    const program = { key, pass: pass.name, handle, shaders, lastUse: 0 };
    programs.set(key, program);
    unfinished.add(program);
    return program;
  }

  function remove(program: Shader): void {
    for (const shader of program.shaders) gl.deleteShader(shader);
    gl.deleteProgram(program.handle);
    programs.delete(program.key);
    unfinished.delete(program);

    program.setters = undefined;
  }

  function finish(program: Shader): void {
    const { pass, handle, shaders } = program;
    unfinished.delete(program);
    if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) {
      const log = [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(handle)];
      // Links that began with this one have likely failed too. They are dropped, or the next gradient would be blamed
      // for them.
      [program, ...unfinished].forEach(remove);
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
    request(pass) {
      let shader = ofPass.get(pass);
      if (!shader?.setters) {
        const key = pass.name + JSON.stringify(pass.variant);
        shader = programs.get(key) ?? link(pass, key);
        ofPass.set(pass, shader);
      }
      shader.lastUse = ++uses;
      return !!shader.setters;
    },
    isLinking: () => !!parallel && unfinished.size > 0 && [...unfinished].some(isBusy),
    finishNext() {
      if (unfinished.size) finish([...unfinished][0]);
      return unfinished.size > 0;
    },
    use(pass, textures) {
      current = ofPass.get(pass)!;
      current.hasSamplers ??= Object.keys(textures).some((name) => name in current.setters!);
      gl.useProgram(current.handle);
      if (current.held !== pass) set(pass.uniforms);
      if (current.hasSamplers && bound !== pass) set(textures);
      current.held = pass;
      if (current.hasSamplers) bound = pass;
    },
    set,
    invalidate() {
      programs.forEach((shader) => (shader.held = undefined));
      bound = undefined;
    },
    destroy() {
      gl.useProgram(null);
      programs.forEach(remove);
    },
  };
}
