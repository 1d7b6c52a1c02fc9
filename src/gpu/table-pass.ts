// Fills each ramp's lookup table with the GLSL mix. A table is filled again only when what it holds has changed.
import rampColor from '../../shaders/ramp-color.glsl';
import ramp from '../../shaders/ramp.glsl';
import main from '../../shaders/table.frag.glsl';
import { isSameList } from '../maths/numbers.ts';
import { isTonedEvenly, type Layer, type Plan, type RampLayer } from '../resolve/plan.ts';
import { SEGMENTS_PER_ROW, setOf, spaceId, typeId } from './constants.ts';
import { layOutLight, type LightLayout } from './light-layout.ts';
import { packSegments } from './pack.ts';
import { findPatches, type Patches } from './patches.ts';
import type { ColorCache, Pass, ProgramInputs, TextureSpec } from './program.ts';
import { layOutTable, tableFootprint, type TableLayout } from './table-layout.ts';

export interface Table extends TableLayout {
  layer: RampLayer;
  /** If given, the table's rows are repeated for each level of light. */
  light?: LightLayout;
  firstRow: number;
  firstSegment: number;
}

export interface Tables extends ColorCache {
  tables: Table[];
  /** The patches where the lookup tables are too coarse. */
  findRough(): Patches;
}

/** Shared by all layers: 4 MB at most, unless there are more layers than this. */
const MAX_ROWS = 64;
const TOLERANCE = 0.8;

const copiesOf = (light?: LightLayout): number => (light?.steps ?? 0) + 1;

function layOutTables(plan: Plan, layers: RampLayer[], width: number): Table[] {
  const lightLayout = layOutLight(plan);
  const budget = {
    width,
    maxRows: Math.ceil(MAX_ROWS / layers.length),
    // The errors of stacked layers add up.
    tolerance: TOLERANCE / Math.min(layers.length, 3),
    pixels: plan.width * plan.height,
    output: plan.colorSpace,
  };
  let [firstRow, firstSegment] = [0, 0];
  return layers.map((layer) => {
    const layout = layOutTable(layer, budget);
    const hasRoom = layout.rows * copiesOf(lightLayout) <= Math.min(MAX_ROWS - firstRow, budget.pixels / width);
    const light = hasRoom && lightLayout?.layer === layer ? lightLayout : undefined;
    const table = { ...layout, layer, light, firstRow, firstSegment };
    firstRow += table.rows * copiesOf(light);
    firstSegment += layer.ramp.segments.length;
    return table;
  });
}

function packTable(
  { layer, start, step, rows, firstRow, firstSegment }: Table,
  { width, height }: TextureSpec,
): number[] {
  const { space, segments, period } = layer.ramp;
  const scale = 1 / (step * rows * width);
  return [
    layer.geometry,
    [typeId(layer.type), spaceId(space), firstSegment, segments.length],
    [segments[0].start, period, 0, 1 / height],
    [scale, (step / 2 - start) * scale, (firstRow + 0.5) / height, rows],
  ].flat();
}

export function describeTables({ plan, snippets, toneCurve, maxSide }: ProgramInputs): Tables {
  const width = Math.min(maxSide, 8192);
  const tables = layOutTables(
    plan,
    plan.layers.filter((layer) => layer.type !== 'mesh'),
    width,
  );
  const top = tables[tables.length - 1];
  const isToned =
    isTonedEvenly(plan) &&
    (!!top.light || (plan.layers.length === 1 && !top.layer.warp?.folds.length && !top.layer.halftoneLayout));
  // Resizing empties a texture, so its height goes up by powers of two.
  const height = 2 ** Math.ceil(Math.log2(top.firstRow + top.rows * copiesOf(top.light)));
  const table: TextureSpec = { format: 'RGBA16UI', width, height };
  const count = top.firstSegment + top.layer.ramp.segments.length;
  const [columns, rows] = [4 * Math.min(count, SEGMENTS_PER_ROW), Math.ceil(count / SEGMENTS_PER_ROW)];
  const segments = {
    format: 'RGBA32F' as const,
    width: columns,
    height: rows,
    data: new Float32Array(4 * columns * rows),
    version: 0,
  };
  const pack = (layer: Layer): number[] =>
    packTable(
      tables.find((each) => each.layer === layer)!,
      table,
    );

  function passOf({ layer, light, firstRow, start, step, rows }: Table): Pass {
    const ground = light?.ground ?? layer;
    const footprint = tableFootprint(layer);
    const holdsTone = isToned && layer === top.layer;
    return {
      name: 'table',
      variant: {
        TYPES: setOf([typeId('linear')]),
        SPACES: setOf([layer, ground].map(({ ramp }) => spaceId(ramp.space))),
        OUTPUT: spaceId(plan.colorSpace),
        ANTIALIASED: Number(footprint > 0),
        WARP_ROWS: 0,
        GLOW_ROWS: 0,
        REPEATS: 1,
        EASED: 1,
        INTERLOCKED: 0,
        SCATTERED: 0,
        LIGHT_STEPS: light?.steps ?? 0,
        GROUNDED: Number(ground !== layer),
        TONED: Number(holdsTone),
      },
      sources: [
        ramp,
        light && !light.ground ? snippets.warps!.foldsGlsl : '',
        holdsTone ? snippets.tone!.glsl : '',
        main,
      ],
      uniforms: {
        ...(holdsTone && { toneCurve }),
        loneLayer: pack(layer),
        ground: pack(ground),
        entries: [firstRow, width, start, step],
        footprint,
      },
      target: { textures: ['table'], viewport: [0, firstRow, width, rows * copiesOf(light)] },
    };
  }

  // A ramp under a halftone needs no lookup table, since the halftone reads the segments themselves.
  const sampled = tables.filter(({ layer }) => !layer.halftoneLayout);
  const passes = sampled.map(passOf);
  /** What each table's contents depend on, besides the colours and the curve. */
  const layouts = sampled.map(({ layer, firstRow, start, step }, index) => {
    const { variant, target } = passes[index];
    return [
      firstRow,
      target!.viewport[3],
      start,
      step,
      tableFootprint(layer),
      spaceId(layer.ramp.space),
      layer.ramp.period,
    ].concat(Object.values(variant) as number[]);
  });
  const packed = tables.map(({ layer, firstSegment }) =>
    segments.data.subarray(16 * firstSegment, 16 * (firstSegment + layer.ramp.segments.length)),
  );
  let written: unknown[] = [];

  function rewrite(): void {
    const inputs = [...tables.map(({ layer }) => layer.ramp), ...toneCurve];
    if (isSameList(inputs, written)) return;
    written = inputs;
    tables.forEach(({ layer }, index) => packSegments(layer.ramp, packed[index]));
    segments.version++;
    sampled.forEach((each, index) => {
      const ground = each.light?.ground ? packed[0] : [];
      passes[index].contents = [
        layouts[index],
        packed[tables.indexOf(each)].slice(),
        ground.slice(),
        passes[index].variant.TONED ? [...toneCurve] : [],
      ];
    });
  }

  rewrite();
  return {
    tables,
    passes,
    textures: { table, segments },
    isToned,
    findRough: () => findPatches(plan, sampled),
    sources: [ramp, rampColor],
    pack,
    rewrite,
  };
}
