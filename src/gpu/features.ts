import type { Layouts } from '../resolve/layouts.ts';
import type { createBlocks } from './blocks.ts';
import { describeFields } from './field-pass.ts';
import { describeGrids } from './grid-pass.ts';
import { describeHalftones } from './halftone-pass.ts';
import type { Snippets } from './program.ts';
import { describeStrip } from './strip-pass.ts';
import { describeTables } from './table-pass.ts';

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
