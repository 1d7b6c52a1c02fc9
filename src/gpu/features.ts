import type { Layouts } from '../resolve/layouts.ts';
import type { createBlocks } from './blocks.ts';
import type { describeFields } from './field-pass.ts';
import type { describeGrids } from './grid-pass.ts';
import type { describeHalftones } from './halftone-pass.ts';
import type { Snippets } from './program.ts';
import type { describeStrip } from './strip-pass.ts';
import type { describeTables } from './table-pass.ts';

/** The code that a painter is given: as for `compile`, only the parts that a plan needs. */
export type Features = Layouts &
  Snippets & {
    describeTables?: typeof describeTables;
    describeFields?: typeof describeFields;
    grids?: { describe: typeof describeGrids };
    createBlocks?: typeof createBlocks;
    glows?: { describeStrip: typeof describeStrip };
    halftones?: { describeHalftones: typeof describeHalftones };
  };
