// Numbers that TypeScript and GLSL must agree on.
import { BLEND_NAMES, type BlendMode } from '../color/blend-names.ts';
import { MATRICES } from '../color/matrices.ts';
import { SPACES, type SpaceName } from '../color/spaces.ts';
import { MAX_LAYERS, MAX_STACKS } from '../limits.ts';
import { EDDY_COUNT } from '../resolve/mesh.ts';
import type { Layer } from '../resolve/plan.ts';

const TYPES: Layer['type'][] = ['linear', 'radial', 'conic', 'mesh'];

export const LAYER_CAPACITY = (MAX_LAYERS + 1) * MAX_STACKS;
/** In vec4s: all that WebGL2 guarantees a block. */
export const ROW_CAPACITY = 1024;
/** In vec4s: the room for each form of a glow. */
export const FORM_ROWS = 15;
/** Stands in for the row where a layer's glow starts, if it shares the glow of the layer above. No glow is -1. */
export const GROUPED = -2;
/** The uniform blocks, by binding point. */
export const BLOCKS = ['Layers', 'Extras', 'Warps', 'Glows'];
export const SEGMENTS_PER_ROW = 512;

export const typeId = (type: Layer['type']): number => TYPES.indexOf(type);
export const spaceId = (space: SpaceName): number => Object.keys(SPACES).indexOf(space);

export const modeId = (mode: BlendMode): number => BLEND_NAMES.indexOf(mode);

/** A set of ids as bits. */
export const setOf = (ids: number[]): number => ids.reduce((set, id) => set | (1 << id), 0);

const numbered = (names: readonly string[]): Record<string, number> =>
  Object.fromEntries(names.map((name, id) => [name.toUpperCase().replaceAll('-', '_'), id]));

export const sharedConstants = (): Record<string, number | string> => ({
  ...Object.fromEntries(Object.entries(MATRICES).map(([name, matrix]) => [name, `mat3(${matrix})`])),
  ...numbered(TYPES),
  ...numbered(Object.keys(SPACES)),
  ...numbered(BLEND_NAMES),
  LAYER_CAPACITY,
  ROW_CAPACITY,
  FORM_ROWS,
  GROUPED,
  SEGMENTS_PER_ROW,
  EDDY_COUNT,
  // A field keeps four steps to a level in its ten bits, so that flat colours stay exact.
  FIELD_SCALE: 1023 / 1020,
});
