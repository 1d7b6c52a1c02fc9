// Compiles each variant of a pass once. Asking for a result waits for the driver, so linking is a step apart.
import { createUniformSetters, setUniforms } from 'twgl.js';
import { GradientError } from '../error.ts';
import { BLOCKS, sharedConstants } from './constants.ts';
import type { Draw } from './draw.ts';
import { flatInputsOf } from './software/flat-inputs.ts';
import { shaderSources, type Pass } from './sources.ts';

/** Far more variants than a page uses. Past it, the one unused for longest goes. */
const MAX_PROGRAMS = 64;

interface Program {
  pass: Pass;
  handle: WebGLProgram;
  shaders: WebGLShader[];
  /** There once the link is known to have worked. */
  setters?: ReturnType<typeof createUniformSetters>;
  hasDrawn?: boolean;
}

export interface Programs {
  /** Starts to link the draw's program if it is new. True if it can be used without waiting. */
  request(draw: Draw): boolean;
  /** Whether the driver says that it is still linking. Some never say. */
  isLinking(): boolean;
  /** Reads the result of one link that was started, and throws a GradientError if it failed. True if there are more. */
  finishNext(): boolean;
  /** Drivers finish compiling a program at its first draw. */
  hasDrawn(draw: Draw): boolean;
  use(draw: Draw): void;
  destroy(): void;
}

const keyOf = ({ pass, variant }: Draw): string => pass + Object.values(variant);

export function createPrograms(gl: WebGL2RenderingContext, isSoftware: boolean): Programs {
  const programs = new Map<string, Program>();
  const parallel = gl.getExtension('KHR_parallel_shader_compile');
  const maxFlatInputs = isSoftware ? gl.getParameter(gl.MAX_VARYING_VECTORS) : 0;
  const unfinished = (): [string, Program][] => [...programs].filter(([, { setters }]) => !setters);

  // twgl's createProgramAsync never settles on a lost context, and waits where the extension is missing.
  function link({ pass, variant }: Draw): Program {
    const handle = gl.createProgram();
    const constants = { ...sharedConstants(), ...variant, ...flatInputsOf(variant, maxFlatInputs) };
    const shaders = shaderSources(pass, constants).map((source, index) => {
      const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
      gl.shaderSource(shader, source);
      gl.compileShader(shader);
      gl.attachShader(handle, shader);
      return shader;
    });
    gl.linkProgram(handle);
    return { pass, handle, shaders };
  }

  function remove(key: string): void {
    const { handle, shaders } = programs.get(key)!;
    for (const shader of shaders) gl.deleteShader(shader);
    gl.deleteProgram(handle);
    programs.delete(key);
  }

  function finish(key: string, program: Program): void {
    const { pass, handle, shaders } = program;
    if (!gl.getProgramParameter(handle, gl.LINK_STATUS)) {
      const log = [...shaders.map((shader) => gl.getShaderInfoLog(shader)), gl.getProgramInfoLog(handle)];
      remove(key);
      throw new GradientError(
        'shader',
        `The ${pass} shader failed to compile: ${log
          .join(' ')
          .replace(/[\s\0]+/g, ' ')
          .trim()}`,
      );
    }
    Object.keys(BLOCKS).forEach((name, binding) => {
      const index = gl.getUniformBlockIndex(handle, name);
      if (index !== gl.INVALID_INDEX) gl.uniformBlockBinding(handle, index, binding);
    });
    program.setters = createUniformSetters(gl, handle);
  }

  return {
    request(draw) {
      const key = keyOf(draw);
      const program = programs.get(key) ?? link(draw);
      programs.delete(key);
      programs.set(key, program);
      if (programs.size > MAX_PROGRAMS) remove(programs.keys().next().value!);
      return !!program.setters;
    },
    isLinking: () =>
      !!parallel &&
      unfinished().some(([, { handle }]) => gl.getProgramParameter(handle, parallel.COMPLETION_STATUS_KHR) === false),
    finishNext() {
      const [next, ...rest] = unfinished();
      if (next) finish(...next);
      return rest.length > 0;
    },
    hasDrawn: (draw) => !!programs.get(keyOf(draw))?.hasDrawn,
    use(draw) {
      const program = programs.get(keyOf(draw))!;
      gl.useProgram(program.handle);
      setUniforms(program.setters!, draw.uniforms);
      program.hasDrawn = true;
    },
    destroy() {
      gl.useProgram(null);
      for (const key of programs.keys()) remove(key);
    },
  };
}
