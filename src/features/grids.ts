import { describeGrids } from '../gpu/grid-pass.ts';
import { resolveGrid } from '../resolve/grid.ts';

export const grids = { resolve: resolveGrid, describe: describeGrids };
