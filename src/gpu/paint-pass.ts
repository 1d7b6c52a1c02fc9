// Paints every pixel the cheapest way that is good enough, and then the patches where it was not.
import { DITHER_SIZE, GRAIN_SIZE } from '../maths/dither.ts';
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import { canvasSizeOf, isGrainApart, type Plan } from '../resolve/plan.ts';
import { spacingOf } from '../resolve/sampling-error.ts';
import { blendModeOf } from '../resolve/scene.ts';
import type { Draw } from './draw.ts';
import { fieldGeometry, reserveField } from './field-pass.ts';
import { findPatches, type Patches } from './patches.ts';
import type { Resources } from './resources.ts';
import { layOutGrid, type GridLayout } from './software/grid-layout.ts';
import type { Table } from './table-pass.ts';
import { isToneCached, withTone } from './tone-layout.ts';
import { compositeVariant, gridVariant } from './variant.ts';

/** Past this share of patches, the cheap pass would be wasted. */
const MOSTLY_ROUGH = 0.85;
/** Smaller errors are left out of the sums, which is what keeps finding patches quick. */
const LEAST_ERROR = 0.04;

/** The other blend modes can magnify the small error of a table. */
const GENTLE_MODES = /^(normal|multiply|screen|darken|lighten|difference|exclusion)$/;

/** `loneLayer` is for a program that reads no other, and `left` and `bottom` place the picture in the canvas. */
export function drawCanvas(
  resources: Resources,
  plan: Plan,
  tables: Table[],
  loneLayer: number[],
  [left, bottom]: Vec2,
): Draw[] {
  const { segments, table, meshes, grid } = resources;
  const [width, height] = canvasSizeOf(plan);
  const lit = tables.find(({ light }) => light);
  const inset = plan.atCorners ? 0.5 : 0;
  const uniforms = {
    loneLayer,
    origin: [left + inset, bottom + height - inset],
    layerCount: plan.layers.length,
    grainSize: plan.grain * GRAIN_SIZE,
    segments: segments.handle,
    table: table.handle,
    fieldColor: meshes.color.handle,
    fieldAlpha: meshes.alpha.handle,
  };
  const paint = (variant: Draw['variant'], fromGrid?: Draw['uniforms']): Draw => {
    const finish = {
      DITHER_SIZE: plan.dither ? DITHER_SIZE : 0,
      GRAIN: Number(plan.grain > 0),
      GRAIN_APART: Number(isGrainApart(plan)),
      GUARDED: Number(!!plan.tone && !plan.isOpaque),
    };
    const readsToned = !!fromGrid || (!variant.EXACT && isToneCached(plan, lit?.light));
    const viewport: Vec4 = [left, bottom, width, height];
    return withTone(
      {
        pass: 'paint',
        variant: { ...variant, ...finish },
        uniforms: { ...uniforms, ...fromGrid },
        target: null,
        viewport,
      },
      plan,
      !readsToned,
    );
  };
  // A table that holds the light holds the ground too.
  const fromTables = compositeVariant(plan, lit ? [lit.layer] : plan.layers, lit ? [lit] : tables, false);
  const exactly = compositeVariant(plan, plan.layers, tables, true);
  if (plan.isInterlocked || tables.some(({ layer }) => !GENTLE_MODES.test(blendModeOf(layer)))) return [paint(exactly)];

  function throughGrid(layout: GridLayout): Draw[] {
    reserveField(grid, layout.columns + 1, layout.rows + 1);
    const gridLayer = [...fieldGeometry(grid, plan, layout, 0), ...Array<number>(12).fill(0)];
    return [
      withTone(
        {
          pass: 'grid',
          variant: fromTables,
          uniforms: { ...uniforms, spacing: spacingOf(plan, layout) },
          target: grid.target,
          viewport: [0, 0, layout.columns + 1, layout.rows + 1],
        },
        plan,
        true,
      ),
      paint(gridVariant(plan), {
        loneLayer: gridLayer,
        fieldColor: grid.color.handle,
        fieldAlpha: grid.alpha.handle,
      }),
    ];
  }

  const tableFaults = tables.map(({ layer, rough }) => ({
    layer,
    errors: rough.map(([start, end]) => ({ start, end, levels: Infinity })),
    repeats: layer.ramp.period > 0,
  }));
  // Planning a grid and its patches takes the main thread milliseconds, which only software GL wins back.
  const layout =
    plan.atCorners || !resources.isSoftware
      ? undefined
      : layOutGrid(
          plan,
          tables.map(({ layer }) => layer),
        );
  // Antialiasing reaches half a pixel, and a frame that is sampled at its corners is shifted by as much.
  const rough = findPatches(plan, tableFaults, 0, layout ? 1 + layout.spacing * Math.SQRT2 : 1.5);
  if (rough.share > MOSTLY_ROUGH) return [paint(exactly)];
  const patch = (variant: Draw['variant'], { rectangles }: Patches): Draw[] =>
    rectangles.length ? [{ ...paint(variant), rectangles }] : [];
  if (!layout) return [paint(fromTables), ...patch(exactly, rough)];

  const gridFaults = tables.map(({ layer }, index) => ({
    layer,
    errors: layout.errors[index].filter(({ levels }) => levels > LEAST_ERROR),
  }));
  return [
    ...throughGrid(layout),
    ...patch(fromTables, findPatches(plan, gridFaults, layout.tolerance, 0)),
    ...patch(exactly, rough),
  ];
}
