// The layouts that shaders/layers.glsl and shaders/stops.glsl read.
import type { SpaceName } from '../color/spaces.ts';
import { GradientError } from '../error.ts';
import type { Vec4 } from '../maths/numbers.ts';
import type { Ramp } from '../maths/stops.ts';
import type { Glow, Layer, RampLayer, Warp } from '../resolve/plan.ts';
import { blendModeOf } from '../resolve/scene.ts';
import { BLOCKS, FORM_ROWS, glowId, GROUPED, modeId, SEGMENTS_PER_ROW, spaceId, typeId, UNLIT } from './constants.ts';
import type { Resources } from './resources.ts';

/** Where a layer's data lies on the GPU. */
export interface Slot {
  geometry: Vec4;
  firstSegment?: number;
  table?: Vec4;
  /** Of one row of the table, in its texture. */
  rowHeight?: number;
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

export function uploadSegments({ gl, segments }: Resources, packed: number[]): void {
  const count = packed.length / 16;
  const rows = Math.ceil(count / SEGMENTS_PER_ROW);
  const columns = 4 * Math.min(count, SEGMENTS_PER_ROW);
  const data = new Float32Array(rows * columns * 4);
  data.set(packed);
  segments.reserve(4 * SEGMENTS_PER_ROW, rows);
  gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, columns, rows, gl.RGBA, gl.FLOAT, data);
}

export function packLayer(layer: Layer, slot: Slot, weight: number): number[] {
  const { geometry, firstSegment = 0, table = [0, 0, 0, 0], rowHeight = 0 } = slot;
  const { segments = [], period = 0 } = layer.type === 'mesh' ? {} : layer.ramp;
  const whole = [typeId(layer.type), spaceId(spaceOf(layer)), firstSegment, segments.length];
  return [...geometry, ...whole, segments[0]?.start ?? 0, period, weight, rowHeight, ...table];
}

/** The different warps of some layers. */
export const warpsOf = (layers: Layer[]): Warp[] => [
  ...new Set(layers.flatMap((layer) => (layer.type !== 'mesh' && layer.warp) || [])),
];

/** Whether one warp bends every ramp. */
export const sharesWarp = (layers: Layer[]): boolean =>
  warpsOf(layers).length === 1 && layers.every((layer) => layer.type === 'mesh' || layer.warp);

export const glowsOf = (layers: Layer[]): Glow[] => [...new Set(layers.flatMap(({ glow }) => glow ?? []))];

export const needsExtras = (layers: Layer[]): boolean =>
  (layers.length > 1 && layers.some(({ glow }) => glow)) ||
  layers.some((layer) => layer.type !== 'mesh' && (layer.tiles || layer.scatter || blendModeOf(layer) !== 'normal')) ||
  (warpsOf(layers).length > 0 && !sharesWarp(layers));

const packWarp = ({ rows }: Warp): number[] => rows.flat();

/** Each form takes the same room, and one of no weight comes last. */
function packGlow({ forms }: Glow): number[] {
  const padded = (numbers: number[]): number[] => Object.assign(Array<number>(4 * FORM_ROWS).fill(0), numbers);
  const packed = forms
    .filter(({ weight }) => weight > 1e-6)
    .flatMap(({ look, weight, rows }) => Object.assign(padded(rows.flat()), { 3: weight, 7: glowId(look.name) }));
  return [...packed, 0, 0, 0, 0];
}

/** Where each warp and each glow starts in its block. */
type Starts = Map<Warp | Glow | undefined, number>;

function uploadAll<T extends Warp | Glow>(
  resources: Resources,
  block: 'Warps' | 'Glows',
  items: T[],
  pack: (item: T) => number[],
  starts: Starts,
): void {
  const packed: number[] = [];
  for (const item of items) {
    starts.set(item, packed.length / 4);
    packed.push(...pack(item));
  }
  if (4 * packed.length > BLOCKS[block])
    throw new GradientError(
      'limit',
      `gradient: ${items.length} different ${block.toLowerCase()} are more than one picture can hold`,
    );
  if (packed.length) resources.fillBlock(block, packed);
}

function packExtra(layer: Layer, starts: Starts): number[] {
  const { tiles, warp, scatter = 0 } = layer.type === 'mesh' ? ({} as Partial<RampLayer>) : layer;
  const { origin = [0, 0], size = [0, 0], stride = [0, 0] } = tiles ?? {};
  const counts = [starts.get(warp) ?? -1, warp?.shears.length ?? 0, warp?.folds.length ?? 0];
  const glow = starts.get(layer.glow) ?? (layer.isGrouped ? GROUPED : UNLIT);
  return [...origin, ...size, ...stride, modeId(blendModeOf(layer)), scatter, ...counts, glow];
}

export function uploadExtras(resources: Resources, layers: Layer[]): void {
  const starts: Starts = new Map();
  uploadAll(resources, 'Warps', warpsOf(layers), packWarp, starts);
  uploadAll(resources, 'Glows', glowsOf(layers), packGlow, starts);
  if (needsExtras(layers))
    resources.fillBlock(
      'Extras',
      layers.flatMap((layer) => packExtra(layer, starts)),
    );
}
