// The uniform blocks of a context, which hold the numbers of a plan with more than one layer.
import { GradientError } from '../error.ts';
import type { Plan } from '../resolve/plan.ts';
import { BLOCKS, ROW_CAPACITY } from './constants.ts';
import { copyRows, needsExtras, packExtra, rowsOfGlow, sharesWarp } from './pack.ts';

export interface Blocks {
  /** Packs a plan, whose layers' own numbers are given. The result uploads it, as of its last update. */
  load(plan: Plan, packed: number[][]): () => void;
  destroy(): void;
}

/** Among a layer's numbers. */
const WEIGHT = 10;

/** The rows of all the items, and where each one's start: -1 for none. */
function joinRows<T>(items: T[], rowsOf: (item: T) => number[][], name: string): [number[][], (item?: T) => number] {
  const rows: number[][] = [];
  const starts: number[] = [];
  for (const item of items) {
    starts.push(rows.length);
    rows.push(...rowsOf(item));
  }
  if (rows.length > ROW_CAPACITY)
    throw new GradientError(
      'limit',
      `gradient: ${items.length} different ${name} are more than the GPU can hold in one picture`,
    );
  return [rows, (item) => starts[items.indexOf(item!)] ?? -1];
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
      const [warpRows, warpStartOf] = joinRows(warps, ({ rows }) => rows, 'warps');
      const [glowRows, glowStartOf] = joinRows(glows, (glow) => rowsOfGlow(glow, false), 'glows');
      const tops = stacks.map((stack) => packed[layers.indexOf(stack.layers.at(-1)!)]);
      const extras = needsExtras(layers)
        ? layers.map((layer) => packExtra(layer, warpStartOf(layer.warp), glowStartOf(layer.glow)))
        : [];
      const blocks = [packed, extras, sharesWarp(layers) ? [] : warpRows, glows.length > 1 ? glowRows : []];
      return () => {
        if (stacks.some(({ weight }, index) => tops[index][WEIGHT] !== weight)) held[0] = [];
        stacks.forEach(({ weight }, index) => (tops[index][WEIGHT] = weight));
        blocks.forEach(upload);
      };
    },
    destroy: () => buffers.forEach((buffer) => gl.deleteBuffer(buffer)),
  };
}
