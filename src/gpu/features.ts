import type { Layouts } from '../resolve/layouts.ts';
import type { Blocks } from './blocks.ts';
import type { HalftonePass } from './halftone-pass.ts';
import type { Painter } from './painter.ts';
import type { CachePass } from './program.ts';
import type { StripPass } from './strip-pass.ts';
import type { Tables } from './table-pass.ts';

/** The code that a runner is given: as for `compile`, only the parts that a plan needs. */
export interface Features extends Layouts {
  createTablePass?(painter: Painter): CachePass<Tables>;
  createFieldPass?(painter: Painter): CachePass;
  createBlocks?(gl: WebGL2RenderingContext): Blocks;
  glows?: Layouts['glows'] & { glsl: string; createPass(painter: Painter): StripPass };
  halftones?: Layouts['halftones'] & { glsl: string; createPass(painter: Painter): HalftonePass };
  warps?: { glsl: string; foldsGlsl?: string };
  layers?: Layouts['layers'] & { dataGlsl: string; tileGlsl: string; glsl: string };
  tone?: Layouts['tone'] & { glsl: string };
}
