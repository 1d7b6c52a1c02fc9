// The uniform blocks of a context, which hold the numbers of a plan with more than one layer.
import { GradientError } from '../error.ts';
import type { Glow, Plan, Warp } from '../resolve/plan.ts';
import { BLOCKS, ROW_CAPACITY } from './constants.ts';
import { copyRows, needsExtras, packExtra, rowsOfGlow, sharesWarp } from './pack.ts';

export interface Blocks {
  /**
   * Packs a plan, whose layers' own numbers are given. The result uploads it as of its last update.
   */
  load(plan: Plan, packed: number[][]): () => void;
  /** Call this when the blocks may no longer be bound. */
  invalidate(): void;
  destroy(): void;
}

/** The index of the weight among a layer's numbers. */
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
  const buffers = BLOCKS.map(() => gl.createBuffer());
  /**
   * What each block last got. Layers and their extras do not change with time, so they are uploaded only when they are
   * new.
   */
  const held: number[][][] = [];

  function upload(rows: number[][], binding: number): void {
    if (binding < 2 && rows === held[binding]) return;
    copyRows((held[binding] = rows), numbers);
    // Safari 16.4 to 17 misses new data unless the buffer is bound to its block again after it. Firefox on macOS stalls in
    // bufferSubData.
    gl.bindBuffer(gl.UNIFORM_BUFFER, buffers[binding]);
    gl.bufferData(gl.UNIFORM_BUFFER, numbers, gl.DYNAMIC_DRAW);
    gl.bindBufferBase(gl.UNIFORM_BUFFER, binding, buffers[binding]);
  }

  return {
    load({ stacks, layers, warps, glows }, packed) {
      const [warpStartOf, glowStartOf] = [startsOf(warps, rowsOfWarp, 'warps'), startsOf(glows, paddedRowsOf, 'glows')];
      const tops = stacks.map((stack) => packed[layers.indexOf(stack.layers.at(-1)!)]);
      const extras = needsExtras(layers)
        ? layers.map((layer) => packExtra(layer, warpStartOf(layer.warp), glowStartOf(layer.glow)))
        : [];
      const hasWarps = warps.length > 0 && !sharesWarp(layers);
      return () => {
        if (stacks.some(({ weight }, index) => tops[index][WEIGHT] !== weight)) held[0] = [];
        stacks.forEach(({ weight }, index) => (tops[index][WEIGHT] = weight));
        upload(packed, 0);
        upload(extras, 1);
        // A shader may declare a block that it never reads, and WebGL still wants a buffer there.
        if (hasWarps || !held[2]) upload(warps.flatMap(rowsOfWarp), 2);
        if (glows.length > 1 || !held[3]) upload(glows.flatMap(paddedRowsOf), 3);
      };
    },
    invalidate: () => void (held.length = 0),
    destroy: () => buffers.forEach((buffer) => gl.deleteBuffer(buffer)),
  };
}
