import type { Frame } from '../resolve/frame.ts';
import { fieldSlot, fillField, reserveFields } from './field-pass.ts';
import { paintCanvas } from './paint-pass.ts';
import { createResources } from './resources.ts';
import { fillTable, prepareTables, tableSlot, type Table } from './table-pass.ts';
import { packLayer } from './upload.ts';

export interface Painter {
  paint(frame: Frame): void;
  destroy(): void;
}

/** Runs the passes of a frame in order. It lives as long as its context is not lost. */
export function createPainter(gl: WebGL2RenderingContext): Painter {
  const resources = createResources(gl);
  let tables: Table[] = [];

  function paint(frame: Frame): void {
    const layers = frame.stacks.flatMap((stack) => stack.layers);
    const weights = frame.stacks.flatMap((stack) =>
      stack.layers.map((layer) => (layer === stack.layers.at(-1) ? stack.weight : 0)),
    );
    const ramps = layers.filter((layer) => layer.type !== 'mesh');
    const meshes = layers.filter((layer) => layer.type === 'mesh');
    tables = prepareTables(resources, frame, ramps, tables);
    reserveFields(resources, meshes.length);

    const packed = layers.flatMap((layer, index) => {
      const slot =
        layer.type === 'mesh'
          ? fieldSlot(resources, frame, layer, meshes.indexOf(layer))
          : tableSlot(resources, tables[ramps.indexOf(layer)]);
      return packLayer(layer, slot, weights[index], frame.height);
    });
    gl.bufferSubData(gl.UNIFORM_BUFFER, 0, new Float32Array(packed));

    for (const table of tables) if (!table.isFilled) fillTable(resources, frame, table, layers.indexOf(table.layer));
    meshes.forEach((mesh, place) => fillField(resources, frame, mesh, place));
    paintCanvas(resources, frame, layers, tables);
  }

  return { paint, destroy: resources.destroy };
}
