// Describes the program that draws a plan: its prepasses, and then the passes that paint the canvas.
import { isSameList, type Vec2 } from '../maths/numbers.ts';
import { scrimEquationOf, scrimLineOf } from '../maths/scrim.ts';
import { cellSizeOf, GRAIN_SIZE, type Layer, type Plan } from '../resolve/plan.ts';
import { spaceId, typeId } from './constants.ts';
import type { Features } from './features.ts';
import { copyRows, isGrid, packExtra, rowsOfGlow, toPixelsOf } from './pack.ts';
import { describePaints } from './paint-pass.ts';
import type { Capabilities, Program } from './program.ts';

/** The uniforms that hold moving rows: those of the plan's warp and of its glow, where it has just one, and its pointer's. */
const movingRowsOf = ({ warps, glows, pointer }: Plan): Record<string, number[][]> => ({
  ...(warps.length === 1 && { warpData: warps[0].rows }),
  ...(glows.length === 1 && { glowData: rowsOfGlow(glows[0]) }),
  ...(pointer && { pointerData: pointer.rows }),
});

/** How many uniform rows each glow has. A glow gains one when its corners have shapes. */
const rowCountsOf = ({ glows }: Plan): number[] => glows.flatMap(({ forms }) => forms.map(({ rows }) => rows.length));

export function describeProgram(
  plan: Plan,
  features: Features,
  { maxSide, hasHalfFloats, isExact }: Capabilities,
): Program {
  const { layers, grain } = plan;
  const [area, toUnits] = [plan.tone?.area, plan.warps[0]?.toUnits];
  const origin: Vec2 = [0, 0];
  const toneCurve = [...(plan.tone?.curve ?? [])];
  const inputs = { plan, snippets: features, toneCurve, maxSide, hasHalfFloats, isExact, spaceId, typeId, copyRows };
  const isMesh = ({ type }: Layer): boolean => type === 'mesh';

  const tables = layers.every(isMesh) ? undefined : features.describeTables!(inputs);
  const fields = layers.some((layer) => isMesh(layer) && !isGrid(layer)) ? features.describeFields!(inputs) : undefined;
  const grids = layers.some(isGrid) ? features.grids!.describe(inputs) : undefined;
  const strip = features.glows?.describeStrip(inputs);
  const halftones = features.halftones?.describeHalftones(plan, cellSizeOf(plan));
  const prepasses = [tables, fields, grids, strip, halftones].filter((prepass) => !!prepass);

  const packed = layers.map((layer) => (isGrid(layer) ? grids : isMesh(layer) ? fields : tables)!.pack(layer));
  const uniforms = {
    origin,
    ...(plan.tone && { toneCurve }),
    ...halftones?.uniforms,
    loneLayer: packed[layers.length - 1],
    loneExtra: packExtra(layers[layers.length - 1]),
    ...(toUnits && { toPixels: toPixelsOf(toUnits) }),
    layerCount: layers.length,
    pictureSize: [plan.width, plan.height],
    grainSize: grain * GRAIN_SIZE,
    ...(plan.scrim && { scrim: plan.scrim, scrimEquation: scrimEquationOf(scrimLineOf(plan.textArea)) }),
    ...(area && { textArea: area.rectangle, textFalloff: area.falloff, grainOutside: area.grainOutside * GRAIN_SIZE }),
  };
  const paints = describePaints(
    inputs,
    [tables, fields, grids].filter((cache) => !!cache),
    uniforms,
    strip?.variant,
  );

  let rows = movingRowsOf(plan);
  const rowCounts = rowCountsOf(plan);
  const names = Object.keys(rows);
  const moving = Object.fromEntries(names.map((name) => [name, new Float32Array(4 * rows[name].length)]));
  if (names.length) for (const pass of [...(strip?.passes ?? []), ...paints]) pass.moving = moving;

  return {
    passes: [...prepasses.flatMap(({ passes }) => passes), ...(halftones?.byCells?.(paints[0]) ?? paints)],
    textures: Object.assign({}, ...prepasses.map(({ textures }) => textures)),
    layers: packed,
    origin,
    rewrite() {
      rows = movingRowsOf(plan);
      Object.assign(toneCurve, plan.tone?.curve);
      return (
        plan.grain === grain &&
        isSameList(rowCountsOf(plan), rowCounts) &&
        prepasses.every((prepass) => prepass.rewrite?.() !== false)
      );
    },
    update() {
      for (const name of names) copyRows(rows[name], moving[name]);
      for (const prepass of prepasses) prepass.update?.();
    },
  };
}
