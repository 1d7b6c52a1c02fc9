// An 8x8 Bayer matrix of square cells.
import glsl from '../../../shaders/looks/bayer.glsl';
import type { HalftoneLook } from '../look.ts';

export const bayer: HalftoneLook = {
  name: 'bayer',
  glsl,
  hasCells: true,
  threshold(x, y, cell) {
    const row = Math.floor(y / cell);
    const mixed = Math.floor(x / cell) ^ row;
    // The bits of the two are interleaved and reversed, so that neighbours are far apart in rank.
    const rank =
      ((mixed & 1) << 5) |
      ((row & 1) << 4) |
      ((mixed & 2) << 2) |
      ((row & 2) << 1) |
      ((mixed & 4) >> 1) |
      ((row & 4) >> 2);
    return [(rank + 0.5) / 64, (rank + 0.5) / 64];
  },
};
