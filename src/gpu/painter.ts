import type { Vec2, Vec4 } from '../maths/numbers.ts';
import type { Plan } from '../resolve/plan.ts';
import type { Draw } from './draw.ts';
import { drawMesh, meshSlot, reserveMeshes } from './field-pass.ts';
import { packLayer, uploadExtras } from './pack.ts';
import { drawCanvas } from './paint-pass.ts';
import type { Programs } from './programs.ts';
import { createResources } from './resources.ts';
import { drawTable, prepareTables, tableSlot, type Table } from './table-pass.ts';
import { isToneCached, withTone } from './tone-layout.ts';

export interface Painter {
  programs: Programs;
  /** Paints at the bottom left of the canvas, and waits for any program that it lacks. */
  paint(plan: Plan): void;
  /** The draws for a place, counted from the bottom left. If it lacks a program, it starts that and gives none. */
  drawsFor(plan: Plan, place: Vec2, scissor: Vec4): Draw[] | undefined;
  /** Only for the draws that were planned last. */
  run(draws: Draw[]): void;
  /** Readies the programs of a frame, and leaves the canvas as it is. False while it lacks one. */
  warmUp(plan: Plan): boolean;
  destroy(): void;
}

/** Runs the passes of a frame in order. It lives as long as its context is not lost. */
export function createPainter(gl: WebGL2RenderingContext): Painter {
  const resources = createResources(gl);
  const { programs } = resources;
  let tables: Table[] = [];

  /** Uploads a frame's numbers, and lists its draws. */
  function prepare(plan: Plan, place: Vec2): Draw[] {
    const layers = plan.layers;
    const weights = plan.stacks.flatMap((stack) =>
      stack.layers.map((layer) => (layer === stack.layers.at(-1) ? stack.weight : 0)),
    );
    const ramps = layers.filter((layer) => layer.type !== 'mesh');
    const meshes = layers.filter((layer) => layer.type === 'mesh');
    tables = prepareTables(resources, plan, ramps, tables);
    reserveMeshes(resources, meshes.length);

    const packed = layers.map((layer, index) => {
      const slot =
        layer.type === 'mesh'
          ? meshSlot(resources, plan, layer, meshes.indexOf(layer))
          : tableSlot(resources, tables[ramps.indexOf(layer)]);
      return packLayer(layer, slot, weights[index]);
    });
    if (layers.length > 1) resources.fillBlock('Layers', packed.flat());
    uploadExtras(resources, layers);

    const caches = [
      ...tables
        .filter((table) => !table.isFilled)
        .map((table) => drawTable(resources, plan, table, (layer) => packed[layers.indexOf(layer)])),
      ...meshes.map((mesh, index) => drawMesh(resources, plan, mesh, index)),
    ];
    return [
      ...caches.map((draw) => withTone(draw, plan, isToneCached(plan, tables.at(-1)?.light))),
      ...drawCanvas(resources, plan, tables, packed.at(-1)!, place),
    ];
  }

  /** Every program comes first, since a failure must not leave half a picture. */
  const requestAll = (draws: Draw[]): boolean => draws.map(programs.request).every(Boolean);

  function run(draws: Draw[]): void {
    draws.forEach(resources.run);
    for (const table of tables) table.isFilled = true;
  }

  return {
    programs,
    paint(plan) {
      const draws = prepare(plan, [0, 0]);
      if (!requestAll(draws)) while (programs.finishNext());
      run(draws);
    },
    drawsFor(plan, place, scissor) {
      const draws = prepare(plan, place).map((draw) => (draw.target ? draw : { ...draw, scissor }));
      return requestAll(draws) ? draws : undefined;
    },
    run,
    warmUp(plan) {
      const draws = prepare(plan, [0, 0]);
      if (!requestAll(draws)) return false;
      for (const draw of draws.filter((draw) => !programs.hasDrawn(draw))) {
        resources.run({ ...draw, viewport: draw.target ? [0, 0, 1, 1] : [-1, -1, 1, 1], rectangles: undefined });
        tables = [];
      }
      return true;
    },
    destroy: resources.destroy,
  };
}
