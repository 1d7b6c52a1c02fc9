// The paint passes. One paints every pixel from lookup tables, and a second repaints, with the exact maths, the patches
// where a table is too coarse.
import main from '../../shaders/paint.frag.glsl';
import { DITHER_SIZE } from '../maths/dither.ts';
import { hasGrain, isGrainApart, type Layer } from '../resolve/plan.ts';
import { blendModeOf } from '../resolve/scene.ts';
import type { ColorCache, Pass, ProgramInputs, Uniforms, Variant } from './program.ts';
import type { Table, Tables } from './table-pass.ts';
import { compositeSources, compositeVariant } from './variant.ts';

/** If patches cover more than this share of the picture, one exact pass is cheaper than two passes. */
const MOSTLY_ROUGH = 0.85;

/** The other blend modes can magnify the small error of a table. */
const GENTLE_MODES = /^(normal|multiply|screen|darken|lighten|difference|exclusion)$/;

/** The first of the `caches` is the ramps', if the plan has any. */
export function describePaints(
  { plan, snippets, isExact }: ProgramInputs,
  caches: (ColorCache & Partial<Tables>)[],
  uniforms: Uniforms,
  constants?: Variant,
): Pass[] {
  const [{ tables = [], isToned, findRough }] = caches;
  const fills = caches.flatMap(({ sources }) => sources);
  const paint = (layers: Layer[], tables: Table[], exact: boolean): Pass => {
    const variant = {
      ...compositeVariant(plan, layers, tables, exact),
      ...constants,
      DITHER_SIZE: plan.dither ? DITHER_SIZE : 0,
      GRAIN: Number(hasGrain(plan)),
      GRAIN_APART: Number(isGrainApart(plan)),
      GUARDED: Number(!!plan.tone && !plan.isOpaque),
      TONED: Number(!!plan.tone && (exact || !isToned)),
      ...(plan.tone?.area && { HAS_TEXT_AREA: 1 }),
    };
    return {
      name: 'paint',
      variant,
      sources: [...compositeSources(variant, layers, fills, snippets, plan.pointer), main],
      uniforms,
    };
  };
  const exactly = (): Pass => paint(plan.layers, tables, true);
  if (isExact || plan.isInterlocked || plan.layers.some((layer) => !GENTLE_MODES.test(blendModeOf(layer))))
    return [exactly()];

  // A lookup table with steps of light has the glow's background colour baked in, so that layer is not composited.
  const lit = tables.find(({ light }) => light);
  const fromTables = lit ? paint([lit.layer], [lit], false) : paint(plan.layers, tables, false);
  const rough = isExact === false ? undefined : findRough?.();
  if (!rough?.share) return [fromTables];
  return rough.share > MOSTLY_ROUGH ? [exactly()] : [fromTables, { ...exactly(), rectangles: rough.rectangles }];
}
