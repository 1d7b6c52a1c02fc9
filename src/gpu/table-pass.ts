// Caches what the GLSL mix gives along each ramp. A table is filled again only when what it holds has changed.
import rampColor from '../../shaders/ramp-color.glsl';
import ramp from '../../shaders/ramp.glsl';
import main from '../../shaders/table.frag.glsl';
import { isSameList } from '../maths/numbers.ts';
import { isDisplaced, isTonedEvenly, type Layer, type Plan, type RampLayer } from '../resolve/plan.ts';
import { SEGMENTS_PER_ROW, setOf, spaceId, typeId } from './constants.ts';
import { layOutLight, type LightLayout } from './light-layout.ts';
import { packSegments } from './pack.ts';
import type { Painter } from './painter.ts';
import { findPatches, type Patches } from './patches.ts';
import type { CachePass, ColorCache, Pass, Uniforms } from './program.ts';
import { layOutTable, tableDomain, tableFootprint, type TableLayout } from './table-layout.ts';
import { createFramebuffer, createTexture, type Texture } from './texture.ts';

export interface Table extends TableLayout {
  layer: RampLayer;
  /** With one, the table's rows are there once for each end of a step. */
  light?: LightLayout;
  firstRow: number;
  firstSegment: number;
  /** All that its layout depends on. */
  key: number[];
}

export interface Tables extends ColorCache {
  tables: Table[];
  /** Where the tables will not do. */
  findRough(): Patches;
}

/** Shared by all layers: 4 MB at most, unless there are more layers than this. */
const MAX_ROWS = 64;
const TOLERANCE = 0.8;

const copiesOf = (light?: LightLayout): number => (light?.steps ?? 0) + 1;

function layOutTables(
  plan: Plan,
  layers: RampLayer[],
  segments: number[][],
  width: number,
  previous: Table[],
): Table[] {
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
  return layers.map((layer, index) => {
    const { space, period } = layer.ramp;
    const context = [layers.length, budget.pixels, spaceId(budget.output), Number(isDisplaced(layer))];
    const key = [...context, spaceId(space), period, tableFootprint(layer), ...tableDomain(layer)].concat(
      segments[index],
    );
    const layout = previous.find((table) => isSameList(table.key, key)) ?? layOutTable(layer, budget);
    const hasRoom = layout.rows * copiesOf(lightLayout) <= Math.min(MAX_ROWS - firstRow, budget.pixels / width);
    const light = hasRoom && lightLayout?.layer === layer ? lightLayout : undefined;
    const table = { ...layout, layer, light, key, firstRow, firstSegment };
    firstRow += table.rows * copiesOf(light);
    firstSegment += layer.ramp.segments.length;
    return table;
  });
}

function packTable({ layer, start, step, rows, firstRow, firstSegment }: Table, { width, height }: Texture): number[] {
  const { space, segments, period } = layer.ramp;
  const scale = 1 / (step * rows * width);
  return [
    layer.geometry,
    [typeId(layer.type), spaceId(space), firstSegment, segments.length],
    [segments[0].start, period, 0, 1 / height],
    [scale, (step / 2 - start) * scale, (firstRow + 0.5) / height, rows],
  ].flat();
}

export function createTablePass({ gl, features, maxSide, run }: Painter): CachePass<Tables> {
  const segmentTexture = createTexture(gl, [gl.RGBA32F, gl.RGBA, gl.FLOAT]);
  const texture = createTexture(gl, [gl.RGBA16UI, gl.RGBA_INTEGER, gl.UNSIGNED_SHORT]);
  const framebuffer = createFramebuffer(gl, [texture]);
  const width = Math.min(maxSide, 8192);
  let tables: Table[] = [];
  /** All that the texture's contents depend on, as of the last time that it was filled. */
  let filled: number[][] = [];

  function uploadSegments(packed: number[]): void {
    const count = packed.length / 16;
    const [columns, rows] = [4 * Math.min(count, SEGMENTS_PER_ROW), Math.ceil(count / SEGMENTS_PER_ROW)];
    const data = new Float32Array(rows * columns * 4);
    data.set(packed);
    segmentTexture.reserve(4 * SEGMENTS_PER_ROW, rows);
    gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, columns, rows, gl.RGBA, gl.FLOAT, data);
  }

  function load(plan: Plan, toneUniforms: Uniforms): Tables {
    const layers = plan.layers.filter((layer) => layer.type !== 'mesh');
    const segments = layers.map(({ ramp }) => packSegments(ramp));
    tables = layOutTables(plan, layers, segments, width, tables);
    const top = tables[tables.length - 1];
    const isToned =
      isTonedEvenly(plan) &&
      (!!top.light || (plan.layers.length === 1 && !top.layer.warp?.folds.length && !top.layer.screen));
    // Growing empties it, so it grows in few steps.
    if (texture.reserve(width, 2 ** Math.ceil(Math.log2(top.firstRow + top.rows * copiesOf(top.light))))) filled = [];
    const pack = (layer: Layer): number[] => packTable(tables[layers.indexOf(layer as RampLayer)], texture);

    function drawOf({ layer, light, firstRow, start, step, rows }: Table): Pass {
      const ground = light?.ground ?? layer;
      const footprint = tableFootprint(layer);
      const holdsTone = isToned && layer === top.layer;
      return {
        pass: 'table',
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
          light && !light.ground ? features.warps!.foldsGlsl! : '',
          holdsTone ? features.tone!.glsl : '',
          main,
        ],
        uniforms: {
          ...toneUniforms,
          loneLayer: pack(layer),
          ground: pack(ground),
          segments: segmentTexture.handle,
          entries: [firstRow, width, start, step],
          footprint,
        },
        target: { framebuffer, viewport: [0, firstRow, width, rows * copiesOf(light)] },
      };
    }

    const all = tables.map(drawOf);
    const contents = tables.map(({ layer, key, firstRow, light }, index) => {
      // A halftone reads the segments themselves.
      if (layer.screen) return [];
      const ground = light?.ground ? tables[0].key : [];
      return [firstRow, copiesOf(light), ...(all[index].variant.TONED ? plan.tone!.curve : [])].concat(key, ground);
    });
    const draws = all.filter((_, index) => contents[index].length && !isSameList(contents[index], filled[index] ?? []));
    uploadSegments(segments.flat());
    return {
      tables,
      draws,
      isToned,
      findRough: () =>
        findPatches(
          plan,
          tables.filter(({ layer }) => !layer.screen),
        ),
      sources: [ramp, rampColor],
      uniforms: { table: texture.handle, segments: segmentTexture.handle },
      pack,
      run() {
        if (filled !== contents) draws.forEach((draw) => run(draw));
        filled = contents;
      },
    };
  }

  return {
    load,
    destroy() {
      gl.deleteFramebuffer(framebuffer);
      for (const { handle } of [segmentTexture, texture]) gl.deleteTexture(handle);
    },
  };
}
