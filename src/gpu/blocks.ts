// The uniform blocks of a context, which hold the numbers of a plan with more than one layer.
import { GradientError } from '../error.ts';
import type { Glow, Plan, Warp } from '../resolve/plan.ts';
import { BLOCKS, ROW_CAPACITY } from './constants.ts';
import { copyRows, needsExtras, packExtra, rowsOfGlow, sharesWarp } from './pack.ts';

export interface Blocks {
  /**
   * Packs a plan, whose layers' own numbers are given. The result uploads it as of its last update, or another that
   * differs only in its weights, warps and glows.
   */
  load(plan: Plan, packed: number[][]): (plan: Plan) => void;
  destroy(): void;
}

/** Among a layer's numbers. */
const WEIGHT = 10;

const rowsOfWarp = ({ rows }: Warp): number[][] => rows;
const paddedRowsOf = (glow: Glow): number[][] => rowsOfGlow(glow, false);

/** Gives where an item's rows start among those of all the items: -1 for none. */
function startsOf<T>(items: T[], rowsOf: (item: T) => number[][], name: string): (item?: T) => number {
  const starts = [0];
  for (const item of items) starts.push(starts.at(-1)! + rowsOf(item).length);
  if (starts.at(-1)! > ROW_CAPACITY)
    throw new GradientError(
      'limit',
      `gradient: ${items.length} different ${name} are more than the GPU can hold in one picture`,
    );
  return (item) => starts[items.indexOf(item!)] ?? -1;
}

export function createBlocks(gl: WebGL2RenderingContext): Blocks {
  const numbers = new Float32Array(4 * ROW_CAPACITY);
  const buffers = BLOCKS.map((_, binding) => {
    const buffer = gl.createBuffer();
    gl.bindBufferBase(gl.UNIFORM_BUFFER, binding, buffer);
    gl.bufferData(gl.UNIFORM_BUFFER, numbers.byteLength, gl.DYNAMIC_DRAW);
    return buffer;
  });
  /** What each holds. Layers and their extras do not move, so they are uploaded only when they are new. */
  const held: number[][][] = [];

  function upload(rows: number[][], binding: number): void {
    if (!rows.length || (binding < 2 && rows === held[binding])) return;
    gl.bindBuffer(gl.UNIFORM_BUFFER, buffers[binding]);
    gl.bufferSubData(gl.UNIFORM_BUFFER, 0, numbers, 0, copyRows((held[binding] = rows), numbers));
  }

  return {
    load({ stacks, layers, warps, glows }, packed) {
      const [warpStartOf, glowStartOf] = [startsOf(warps, rowsOfWarp, 'warps'), startsOf(glows, paddedRowsOf, 'glows')];
      const tops = stacks.map((stack) => packed[layers.indexOf(stack.layers.at(-1)!)]);
      const extras = needsExtras(layers)
        ? layers.map((layer) => packExtra(layer, warpStartOf(layer.warp), glowStartOf(layer.glow)))
        : [];
      const hasWarps = warps.length > 0 && !sharesWarp(layers);
      return ({ stacks, warps, glows }) => {
        if (stacks.some(({ weight }, index) => tops[index][WEIGHT] !== weight)) held[0] = [];
        stacks.forEach(({ weight }, index) => (tops[index][WEIGHT] = weight));
        upload(packed, 0);
        upload(extras, 1);
        if (hasWarps) upload(warps.flatMap(rowsOfWarp), 2);
        if (glows.length > 1) upload(glows.flatMap(paddedRowsOf), 3);
      };
    },
    destroy: () => buffers.forEach((buffer) => gl.deleteBuffer(buffer)),
  };
}
