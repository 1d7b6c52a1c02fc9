// Caches what the GLSL mix gives along each ramp. A table is filled again only when its ramp changes.
import { isDisplaced, type Plan, type RampLayer } from '../resolve/plan.ts';
import { setOf, spaceId, typeId } from './constants.ts';
import type { Draw } from './draw.ts';
import { layOutLight, type LightLayout } from './light-layout.ts';
import { packSegments, uploadSegments, type Slot } from './pack.ts';
import type { Resources } from './resources.ts';
import { layOutTable, tableDomain, tableFootprint, type TableLayout } from './table-layout.ts';
import { isToneCached } from './tone-layout.ts';

export interface Table extends TableLayout {
  layer: RampLayer;
  /** With one, the table's rows are there once for each end of a step. */
  light?: LightLayout;
  /** Everything that the table's contents depend on. */
  key: number[];
  firstRow: number;
  firstSegment: number;
  isFilled: boolean;
}

/** Shared by all layers: 4 MB at most, unless there are more layers than this. */
const MAX_ROWS = 64;
const TOLERANCE = 0.8;

const copiesOf = (light?: LightLayout): number => (light?.steps ?? 0) + 1;

export function prepareTables(resources: Resources, plan: Plan, layers: RampLayer[], previous: Table[]): Table[] {
  // Where pixels are cheap, it would only be one more program to link.
  const lightLayout = resources.isSoftware ? layOutLight(plan) : undefined;
  const budget = {
    width: resources.tableWidth,
    maxRows: Math.ceil(MAX_ROWS / layers.length),
    // The errors of stacked layers add up.
    tolerance: TOLERANCE / Math.min(layers.length, 3),
    pixels: plan.width * plan.height,
    output: plan.colorSpace,
  };
  let firstRow = 0;
  let firstSegment = 0;
  const packed = layers.map((layer) => packSegments(layer.ramp));
  const tables = layers.map((layer, index): Table => {
    const { space, period, segments } = layer.ramp;
    const light = lightLayout?.layer === layer ? lightLayout : undefined;
    const context = [
      firstRow,
      firstSegment,
      layers.length,
      budget.pixels,
      spaceId(budget.output),
      spaceId(space),
      period,
      Number(isDisplaced(layer)),
      copiesOf(light),
      ...(light?.ground ? [spaceId(light.ground.ramp.space), ...packed[0]] : []),
      ...(plan.tone && isToneCached(plan, light) ? plan.tone.curve : []),
    ];
    const key = [...context, tableFootprint(layer), ...tableDomain(layer)].concat(packed[index]);
    const old = previous[index];
    const isSame = old?.key.length === key.length && old.key.every((value, at) => value === key[at]);
    const layout = isSame ? old : { ...layOutTable(layer, budget), key, firstRow, firstSegment, isFilled: false };
    const hasRoom = layout.rows * copiesOf(light) <= Math.min(MAX_ROWS - firstRow, budget.pixels / budget.width);
    const table = { ...layout, layer, light: hasRoom ? light : undefined };
    firstRow += table.rows * copiesOf(table.light);
    firstSegment += segments.length;
    return table;
  });

  if (tables.some((table) => !table.isFilled)) {
    uploadSegments(resources, packed.flat());
    // Growing empties it, so it grows in few steps.
    if (resources.table.reserve(budget.width, 2 ** Math.ceil(Math.log2(firstRow))))
      for (const table of tables) table.isFilled = false;
  }
  return tables;
}

export function tableSlot({ table }: Resources, { layer, start, step, rows, firstRow, firstSegment }: Table): Slot {
  const scale = 1 / (step * rows * table.width);
  return {
    geometry: layer.geometry,
    firstSegment,
    table: [scale, (step / 2 - start) * scale, (firstRow + 0.5) / table.height, rows],
    rowHeight: 1 / table.height,
  };
}

/** `packedOf` gives a layer as the shaders read it. */
export function drawTable(
  { tableTarget, tableWidth, segments }: Resources,
  plan: Plan,
  table: Table,
  packedOf: (layer: RampLayer) => number[],
): Draw {
  const { layer, light, firstRow, start, step, rows } = table;
  const ground = light?.ground ?? layer;
  const footprint = tableFootprint(layer);
  return {
    pass: 'table',
    variant: {
      TYPES: setOf([typeId('linear')]),
      SPACES: setOf([layer, ground].map(({ ramp }) => spaceId(ramp.space))),
      OUTPUT: spaceId(plan.colorSpace),
      ANTIALIASED: Number(footprint > 0),
      REPEATS: 1,
      EASED: 1,
      INTERLOCKED: 0,
      SCATTERED: 0,
      LIGHT_STEPS: light?.steps ?? 0,
      GROUNDED: Number(ground !== layer),
    },
    uniforms: {
      loneLayer: packedOf(layer),
      ground: packedOf(ground),
      segments: segments.handle,
      entries: [firstRow, tableWidth, start, step],
      footprint,
    },
    target: tableTarget,
    viewport: [0, firstRow, tableWidth, rows * copiesOf(light)],
  };
}
