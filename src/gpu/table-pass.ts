// Caches what the GLSL mix gives along each ramp. A table is filled again only when its ramp changes.
import type { Frame, RampLayer } from '../resolve/frame.ts';
import { setOf, spaceId } from './constants.ts';
import type { Resources } from './resources.ts';
import { planTable, tableDomain, type TablePlan } from './table-plan.ts';
import { packSegments, uploadSegments, type Slot } from './upload.ts';

export interface Table extends TablePlan {
  layer: RampLayer;
  /** Everything that the table's contents depend on. */
  key: number[];
  firstRow: number;
  firstSegment: number;
  isFilled: boolean;
}

/** Shared by all layers: 8 MB at most, unless there are more layers than this. */
const MAX_ROWS = 64;
const TOLERANCE = 0.8;

export function prepareTables(resources: Resources, frame: Frame, layers: RampLayer[], previous: Table[]): Table[] {
  const budget = {
    width: resources.tableWidth,
    maxRows: Math.ceil(MAX_ROWS / layers.length),
    // The errors of stacked layers add up.
    tolerance: TOLERANCE / Math.min(layers.length, 3),
    pixels: frame.width * frame.height,
    output: frame.colorSpace,
  };
  let firstRow = 0;
  let firstSegment = 0;
  const packed = layers.map((layer) => packSegments(layer.ramp));
  const tables = layers.map((layer, index): Table => {
    const { space, period, segments } = layer.ramp;
    const context = [
      firstRow,
      firstSegment,
      layers.length,
      budget.pixels,
      spaceId(budget.output),
      spaceId(space),
      period,
    ];
    const key = [...context, ...tableDomain(layer)].concat(packed[index]);
    const old = previous[index];
    const isSame = old?.key.length === key.length && old.key.every((value, at) => value === key[at]);
    const table = isSame
      ? { ...old, layer }
      : { ...planTable(layer, budget), layer, key, firstRow, firstSegment, isFilled: false };
    firstRow += table.rows;
    firstSegment += segments.length;
    return table;
  });

  if (tables.some((table) => !table.isFilled)) {
    uploadSegments(resources, packed.flat());
    // The height is compiled into shaders, so it grows in few steps.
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
  };
}

export function fillTable(resources: Resources, frame: Frame, table: Table, layerIndex: number): void {
  const { gl, tableWidth } = resources;
  gl.bindFramebuffer(gl.FRAMEBUFFER, resources.tableTarget);
  gl.viewport(0, table.firstRow, tableWidth, table.rows);
  resources.programs.use(
    'table',
    { SPACES: setOf([spaceId(table.layer.ramp.space)]), OUTPUT: spaceId(frame.colorSpace) },
    { layerIndex, segments: resources.segments, entries: [table.firstRow, tableWidth, table.start, table.step] },
  );
  resources.fill();
  table.isFilled = true;
}
