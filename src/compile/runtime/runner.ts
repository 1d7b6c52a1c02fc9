// The bare runner of a compiled file. It has one fixed program, and sets uniforms without twgl.js.
import { GradientError } from '../../error.ts';
import { copyRows } from '../../gpu/pack.ts';
import type { Pass, TextureSpec, Uniforms } from '../../gpu/program.ts';
import { createFramebuffer, createTexture, uploadData } from '../../gpu/texture.ts';
import type { Vec2, Vec4 } from '../../maths/numbers.ts';
import type { View } from '../../resolve/plan.ts';

/** Some of a picture's numbers, for one size. */
export interface Part {
  uniforms?: Uniforms;
  /** Uniforms that are set again on every frame, as rows of four. */
  moving?: Record<string, number[][]>;
  /** The sizes of the textures that depend on the canvas's size. */
  sizes?: Record<string, Vec2>;
  update?(time: number): void;
}

export interface PrintedPass {
  glsl: string;
  /** The uniforms that are the same at every size. */
  uniforms: Uniforms;
  /** With no viewport, it fills a texture that goes by the canvas's size. */
  target?: { textures: string[]; viewport?: Vec4 };
  strips?: Pass['strips'];
  isOnce?: boolean;
}

export interface PrintedProgram {
  passes: PrintedPass[];
  textures: Record<string, Omit<TextureSpec, 'data'> & { data?: number[] }>;
}

export interface BareRunner {
  /** False while its shaders are being linked. */
  isReady(): boolean;
  load(view: View, parts: Part[]): void;
  draw(time: number): void;
  destroy(): void;
}

const VERTEX_SHADER = '#version 300 es\nvoid main(){gl_Position=vec4(gl_VertexID%2*4-1,gl_VertexID/2*4-1,0,1);}';

function link(gl: WebGL2RenderingContext, { glsl, strips }: PrintedPass): WebGLProgram {
  const program = gl.createProgram();
  [strips?.vertex ?? VERTEX_SHADER, glsl].forEach((source, index) => {
    const shader = gl.createShader(index ? gl.FRAGMENT_SHADER : gl.VERTEX_SHADER)!;
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
    gl.deleteShader(shader);
  });
  gl.linkProgram(program);
  return program;
}

function uniformsOf(
  gl: WebGL2RenderingContext,
  program: WebGLProgram,
): { name: string; set(value: number[] | Float32Array): void }[] {
  if (!gl.getProgramParameter(program, gl.LINK_STATUS))
    throw new GradientError('shader', `A shader failed to compile: ${gl.getProgramInfoLog(program)}`);
  return Array.from({ length: gl.getProgramParameter(program, gl.ACTIVE_UNIFORMS) }, (_, index) => {
    const { name, type } = gl.getActiveUniform(program, index)!;
    const location = gl.getUniformLocation(program, name);
    const length = ([gl.FLOAT, gl.FLOAT_VEC2, gl.FLOAT_VEC3, gl.FLOAT_VEC4] as number[]).indexOf(type) + 1;
    const setter = length ? (`uniform${length}fv` as 'uniform4fv') : 'uniform1iv';
    return {
      name: name.split('[')[0],
      set: (value) =>
        type === gl.FLOAT_MAT4 ? gl.uniformMatrix4fv(location, false, value) : gl[setter](location, value as number[]),
    };
  });
}

export function createBareRunner(gl: WebGL2RenderingContext, { passes, textures }: PrintedProgram): BareRunner {
  const parallel = gl.getExtension('KHR_parallel_shader_compile');
  const programs = passes.map((pass) => link(gl, pass));
  const names = Object.keys(textures);
  let uniforms: ReturnType<typeof uniformsOf>[] | undefined;
  let handles: WebGLTexture[] = [];
  let framebuffers: (WebGLFramebuffer | null)[] = [];
  let loadedView: View | undefined;
  /** All that a frame does, in order. */
  let steps: ((time: number) => void)[] = [];

  function freeTextures(): void {
    for (const handle of handles) gl.deleteTexture(handle);
    for (const framebuffer of framebuffers) if (framebuffer) gl.deleteFramebuffer(framebuffer);
  }

  function makeTextures(sizes: Record<string, Vec2>): void {
    freeTextures();
    handles = names.map((name, unit) => {
      const [width, height] = sizes[name] ?? [];
      const spec = Object.assign({ width, height }, textures[name], {
        data: new Float32Array(textures[name].data ?? []),
      });
      gl.activeTexture(gl.TEXTURE0 + unit);
      const handle = createTexture(gl, spec);
      if (spec.data.length) uploadData(gl, spec);
      return handle;
    });
    framebuffers = passes.map(({ target }) =>
      target
        ? createFramebuffer(
            gl,
            target.textures.map((name) => handles[names.indexOf(name)]),
          )
        : null,
    );
  }

  gl.disable(gl.DITHER);
  return {
    isReady() {
      const isLinking = (program: WebGLProgram): boolean =>
        !!parallel && !gl.getProgramParameter(program, parallel.COMPLETION_STATUS_KHR);
      if (!uniforms && !programs.some(isLinking)) uniforms = programs.map((program) => uniformsOf(gl, program));
      return !!uniforms;
    },
    load(view, parts) {
      const canvasSize: Vec2 = [view.width, view.height];
      const sizes = Object.assign({}, ...parts.map((part) => part.sizes));
      const values = Object.assign(
        { origin: [0, view.height], pictureSize: canvasSize },
        ...parts.map((part) => part.uniforms),
      );
      const moving = Object.assign({}, ...parts.map((part) => part.moving));
      const isNewSize = view !== loadedView;
      if (isNewSize) makeTextures(sizes);
      loadedView = view;
      steps = parts.flatMap(({ update }) => update ?? []);

      passes.forEach(({ uniforms: fixed, target, strips, isOnce }, index) => {
        const viewport = target?.viewport ?? [0, 0, ...(target ? sizes[target.textures[0]] : canvasSize)];
        function select(): void {
          gl.useProgram(programs[index]);
          gl.bindFramebuffer(gl.FRAMEBUFFER, framebuffers[index]);
          gl.viewport(...(viewport as Vec4));
        }
        function draw(): void {
          if (strips) gl.clear(gl.COLOR_BUFFER_BIT);
          gl.drawArraysInstanced(gl.TRIANGLE_STRIP, 0, strips?.vertices ?? 3, strips?.count ?? 1);
        }
        select();
        if (passes.filter((pass) => !pass.isOnce).length > 1 && !isOnce) steps.push(select);
        for (const { name, set } of uniforms![index]) {
          const rows: number[][] | undefined = moving[name];
          const packed = new Float32Array(4 * (rows?.length ?? 0));
          if (rows)
            steps.push(
              () => copyRows(rows, packed),
              () => set(packed),
            );
          // Any other uniform is a sampler, and takes its texture's unit.
          else set([fixed[name] ?? values[name] ?? names.indexOf(name)].flat() as number[]);
        }
        if (!isOnce) steps.push(draw);
        else if (isNewSize) draw();
      });
    },
    draw(time) {
      for (let index = 0; index < steps.length; index++) steps[index](time);
    },
    destroy() {
      freeTextures();
      gl.useProgram(null);
      for (const program of programs) gl.deleteProgram(program);
    },
  };
}
