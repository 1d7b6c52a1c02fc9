// The layouts that the shaders read numbers in.
import type { SpaceName } from '../color/spaces.ts';
import { HALFTONE_NAMES, type HalftoneName } from '../looks/names.ts';
import type { Vec4 } from '../maths/numbers.ts';
import type { Ramp } from '../maths/stops.ts';
import { CREST_WIDTH } from '../maths/warp.ts';
import type { Glow, Layer, RampLayer, Warp } from '../resolve/plan.ts';
import { blendModeOf } from '../resolve/scene.ts';
import { FORM_ROWS, GROUPED, modeId } from './constants.ts';

export function copyRows(rows: number[][], packed: Float32Array): void {
  let length = 0;
  for (let row = 0; row < rows.length; row++)
    for (let index = 0; index < rows[row].length; index++) packed[length++] = rows[row][index];
}

export const spaceOf = (layer: Layer): SpaceName => (layer.type === 'mesh' ? layer : layer.ramp).space;

/** Sixteen numbers each, as shaders/stops.glsl reads them. */
export function packSegments({ segments }: Ramp, packed: Float32Array): void {
  segments.forEach(({ start, end, exponent, nextEdge, from, to, slopes }, index) => {
    packed.set([start, end, exponent, nextEdge], 16 * index);
    packed.set(from, 16 * index + 4);
    packed.set(to, 16 * index + 8);
    packed.set(slopes, 16 * index + 12);
  });
}

/** The different warps of some layers. */
export const warpsOf = (layers: Layer[]): Warp[] => [...new Set(layers.flatMap((layer) => layer.warp ?? []))];

/** Whether one warp bends every ramp. */
export const sharesWarp = (layers: Layer[]): boolean =>
  warpsOf(layers).length === 1 && layers.every((layer) => layer.type === 'mesh' || layer.warp);

export const glowsOf = (layers: Layer[]): Glow[] => [...new Set(layers.flatMap(({ glow }) => glow ?? []))];

export const needsExtras = (layers: Layer[]): boolean =>
  (layers.length > 1 && layers.some(({ glow }) => glow)) ||
  layers.some(({ halftoneLayout }) => halftoneLayout) ||
  layers.some((layer) => layer.type !== 'mesh' && (layer.tiles || layer.scatter || blendModeOf(layer) !== 'normal')) ||
  (warpsOf(layers).length > 0 && !sharesWarp(layers));

const EMPTY_ROW = [0, 0, 0, 0];

/** A glow's uniform rows. Several forms are padded to one length, and end with a form of no weight. */
export const rowsOfGlow = ({ forms }: Glow, isLone = forms.length === 1): number[][] =>
  isLone
    ? forms[0].rows
    : [...forms.flatMap(({ rows }) => Object.assign(Array(FORM_ROWS).fill(EMPTY_ROW), rows)), EMPTY_ROW];

/**
 * A layer's rarely used numbers: `Extra` in shaders/layers.glsl. `warpStart` and `glowStart` are rows in their blocks.
 */
export function packExtra(layer: Layer, warpStart = 0, glowStart = 0): number[] {
  const { tiles, warp, scatter = 0 } = layer as Partial<RampLayer>;
  const { origin = [0, 0], size = [0, 0], stride = [0, 0] } = tiles ?? {};
  const looks = [warpStart, warp?.shears.length ?? 0, warp?.folds.length ?? 0, layer.isGrouped ? GROUPED : glowStart];
  const { look, cell = 1, lightShift = 0 } = layer.halftoneLayout ?? {};
  const halftone = [HALFTONE_NAMES.indexOf(look?.name as HalftoneName), cell, lightShift, Number(!!look?.hasCells)];
  return [...origin, ...size, ...stride, modeId(blendModeOf(layer)), scatter, ...looks, ...halftone];
}

/** As shaders/warp.glsl has it, from a warp's first row. */
export const toPixelsOf = ([across, down]: Vec4): number[] => [1 / across, 1 / down, 1 / (CREST_WIDTH * across)];

export const isGrid = (layer: Layer): boolean => layer.type === 'mesh' && !!layer.grid;
