export const MAX_TEXT_LENGTH = 262_144;
/** The deepest nesting of brackets in text, of var() inside var(), and of blends inside blends. */
export const MAX_NESTING = 64;
/** The most stops in one layer. A double position counts as two. */
export const MAX_STOPS = 4096;
/** Only the last so many declarations of a pasted text are tried. */
export const MAX_DECLARATIONS = 256;
export const MAX_LAYERS = 32;
export const MAX_MESH_POINTS = 64;
/** Points in a row of a grid, and rows. */
export const MAX_GRID_SIDE = 16;
/** In one tree of blends. */
export const MAX_BLENDS = 256;
/** Unlike pictures in one cross-fade. Their layers must fit the 16 kB uniform block that WebGL2 guarantees. */
export const MAX_STACKS = 6;
export const MAX_SIDE = 65_536;
export const MAX_PIXELS = 2 ** 27;
/** Larger numbers, infinity included, are clamped to this so that they stay finite in 32-bit floats. */
export const MAX_NUMBER = 1e9;
