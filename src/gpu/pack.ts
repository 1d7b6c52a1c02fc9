// The layouts that the shaders read numbers in.
import type { SpaceName } from '../color/spaces.ts';
import { GradientError } from '../error.ts';
import type { Ramp } from '../maths/stops.ts';
import type { Glow, Layer, Plan, RampLayer, Warp } from '../resolve/plan.ts';
import { blendModeOf } from '../resolve/scene.ts';
import { BLOCKS, FORM_ROWS, GROUPED, modeId, type Block } from './constants.ts';

/** Returns how many numbers that was. */
export function copyRows(rows: number[][], packed: Float32Array): number {
  let length = 0;
  for (let row = 0; row < rows.length; row++)
    for (let index = 0; index < rows[row].length; index++) packed[length++] = rows[row][index];
  return length;
}

export const spaceOf = (layer: Layer): SpaceName => (layer.type === 'mesh' ? layer : layer.ramp).space;

export const packSegments = ({ segments }: Ramp): number[] =>
  segments.flatMap(({ start, end, exponent, nextEdge, from, to, slopes }) => [
    start,
    end,
    exponent,
    nextEdge,
    ...from,
    ...to,
    ...slopes,
    0,
    0,
  ]);

/** The different warps of some layers. */
export const warpsOf = (layers: Layer[]): Warp[] => [...new Set(layers.flatMap((layer) => layer.warp ?? []))];

/** Whether one warp bends every ramp. */
export const sharesWarp = (layers: Layer[]): boolean =>
  warpsOf(layers).length === 1 && layers.every((layer) => layer.type === 'mesh' || layer.warp);

export const glowsOf = (layers: Layer[]): Glow[] => [...new Set(layers.flatMap(({ glow }) => glow ?? []))];

export const needsExtras = (layers: Layer[]): boolean =>
  (layers.length > 1 && layers.some(({ glow }) => glow)) ||
  layers.some((layer) => layer.type !== 'mesh' && (layer.tiles || layer.scatter || blendModeOf(layer) !== 'normal')) ||
  (warpsOf(layers).length > 0 && !sharesWarp(layers));

/** Among a layer's numbers. */
const WEIGHT = 10;
const EMPTY_ROW = [0, 0, 0, 0];

/** Each form takes the same room, and one of no weight comes last. */
const rowsOfGlow = ({ forms }: Glow): number[][] => [
  ...forms.flatMap(({ weight, rows }) => (weight > 1e-6 ? Object.assign(Array(FORM_ROWS).fill(EMPTY_ROW), rows) : [])),
  EMPTY_ROW,
];

/** The rows of all the items, and where each one's start. */
function joinRows<T>(
  items: T[],
  rowsOf: (item: T) => number[][],
  block: 'Warps' | 'Glows',
): [number[][], (item?: T) => number] {
  const rows: number[][] = [];
  const starts: number[] = [];
  for (const item of items) {
    starts.push(rows.length);
    rows.push(...rowsOf(item));
  }
  if (16 * rows.length > BLOCKS[block])
    throw new GradientError(
      'limit',
      `gradient: ${items.length} different ${block.toLowerCase()} are more than one picture can hold`,
    );
  return [rows, (item) => starts[items.indexOf(item!)] ?? -1];
}

/** What goes in each uniform block. The rows of warps and glows are the plan's own, which move. */
export function packBlocks(plan: Plan, packed: number[][]): Record<Block, number[][]> {
  const [Warps, warpStartOf] = joinRows(plan.warps, ({ rows }) => rows, 'Warps');
  const [Glows, glowStartOf] = joinRows(plan.glows, rowsOfGlow, 'Glows');
  function packExtra(layer: Layer): number[] {
    const { tiles, warp, scatter = 0 } = layer as Partial<RampLayer>;
    const { origin = [0, 0], size = [0, 0], stride = [0, 0] } = tiles ?? {};
    const counts = [warpStartOf(warp), warp?.shears.length ?? 0, warp?.folds.length ?? 0];
    const glow = layer.isGrouped ? GROUPED : glowStartOf(layer.glow);
    return [...origin, ...size, ...stride, modeId(blendModeOf(layer)), scatter, ...counts, glow];
  }
  for (const { weight, layers } of plan.stacks) packed[plan.layers.indexOf(layers[layers.length - 1])][WEIGHT] = weight;
  return {
    Layers: packed.length > 1 ? packed : [],
    Extras: needsExtras(plan.layers) ? plan.layers.map(packExtra) : [],
    Warps,
    Glows,
  };
}
