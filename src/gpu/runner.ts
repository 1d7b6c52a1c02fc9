// Runs the program of a plan, and owns its textures. Each moving gradient has its own runner.
import { isSameList, type Vec4 } from '../maths/numbers.ts';
import { canvasSizeOf, type Plan } from '../resolve/plan.ts';
import { describeProgram } from './describe.ts';
import type { Painter, Place } from './painter.ts';
import type { Pass, Program } from './program.ts';
import { createTextures } from './texture.ts';

export interface Runner {
  /** Takes a plan, or the new numbers of the one that it has. False while a shader for it is being linked. */
  load(plan: Plan): boolean;
  /**
   * Paints the plan as of its last update, by default at the canvas's bottom left. `rectangle` is counted from there.
   * It may be a band of the picture, which starts at `firstRow`.
   */
  draw(rectangle?: Vec4, firstRow?: number): void;
  destroy(): void;
}

const areSameLists = (first: ArrayLike<number>[], second: ArrayLike<number>[]): boolean =>
  first.every((list, index) => isSameList(list, second[index]));

export function createRunner(painter: Painter): Runner {
  const { gl, features, shaders } = painter;
  const textures = createTextures(gl);
  let loaded: { plan: Plan; revision: number; program: Program; whole: Vec4; uploadBlocks?(): void } | undefined;
  let place: (Place & { firstRow: number }) | undefined;
  /** The contents of each pass, as of the last draw. */
  const drawn: Pass['contents'][] = [];

  function build(plan: Plan): NonNullable<typeof loaded> {
    const program = describeProgram(plan, features, painter);
    // Packing may throw for a plan that is too large, so it comes before any state is changed.
    const uploadBlocks =
      plan.layers.length > 1 ? (painter.blocks ??= features.createBlocks!(gl)).load(plan, program.layers) : undefined;
    drawn.length = textures.fit(program.textures) ? Math.min(drawn.length, program.passes.length) : 0;
    place = undefined;
    return { plan, revision: plan.revision, program, whole: [0, 0, ...canvasSizeOf(plan)], uploadBlocks };
  }

  const request = (isReady: boolean, pass: Pass): boolean => shaders.request(pass) && isReady;

  return {
    load(plan) {
      if (plan !== loaded?.plan || (plan.revision !== loaded.revision && !loaded.program.rewrite()))
        loaded = build(plan);
      // The tone curve is the only uniform that a rewrite changes and a frame does not set.
      if (plan.tone && plan.revision !== loaded.revision) painter.invalidate();
      loaded.revision = plan.revision;
      // Every shader is asked for, so that they link side by side.
      return loaded.program.passes.reduce(request, true);
    },
    draw(scissor = loaded!.whole, firstRow = 0) {
      const { plan, program, whole, uploadBlocks } = loaded!;
      if (place?.firstRow !== firstRow || !isSameList(scissor, place.scissor)) {
        const top = scissor[1] + scissor[3] + firstRow;
        const inset = plan.atCorners ? 0.5 : 0;
        place = { firstRow, scissor, viewport: [scissor[0], top - whole[3], whole[2], whole[3]] };
        Object.assign(program.origin, [scissor[0] + inset, top - inset]);
        painter.invalidate();
      }
      program.update();
      uploadBlocks?.();
      textures.upload();
      for (let index = 0; index < program.passes.length; index++) {
        const pass = program.passes[index];
        const before = drawn[index];
        const { contents } = pass;
        const isKept = contents && before && (contents === before || areSameLists(contents, before));
        if (!isKept) painter.run(pass, textures, place);
        drawn[index] = contents;
      }
    },
    destroy: textures.destroy,
  };
}
