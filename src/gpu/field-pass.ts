// Works out each mesh at the nodes of its field, on every frame. The dither comes later, at full resolution.
import main from '../../shaders/field.frag.glsl';
import { MAX_MESH_POINTS } from '../limits.ts';
import { cellsFor } from '../resolve/mesh.ts';
import { isTonedEvenly, type MeshLayer } from '../resolve/plan.ts';
import { setOf, spaceId, typeId } from './constants.ts';
import { createField } from './field.ts';
import { copyRows } from './pack.ts';
import type { Painter } from './painter.ts';
import type { CachePass, Pass } from './program.ts';

const FIELD_SIDE = cellsFor(MAX_MESH_POINTS) + 1;
/** With more, neighbouring nodes differ so much that filtering between toned ones could lose the contrast. */
const MAX_TONED_POINTS = 12;

export function createFieldPass({ gl, features, run }: Painter): CachePass {
  /** It holds every mesh of a plan, one above the other. */
  const field = createField(gl);
  return {
    load(plan, toneUniforms) {
      const meshes = plan.layers.filter((layer) => layer.type === 'mesh');
      const isToned =
        isTonedEvenly(plan) &&
        plan.layers.length === 1 &&
        !meshes[0].screen &&
        meshes[0].points.length <= MAX_TONED_POINTS;
      field.reserve(FIELD_SIDE, FIELD_SIDE * meshes.length);
      const rows = meshes.map(({ eddies, points, colors }) => [...eddies, ...points, ...colors]);
      const packed = rows.map(({ length }) => new Float32Array(4 * length));
      const draws = meshes.map(({ space, points, cells }, index): Pass => ({
        pass: 'field',
        variant: {
          SPACES: setOf([spaceId(space)]),
          OUTPUT: spaceId(plan.colorSpace),
          WARP_ROWS: 0,
          GLOW_ROWS: 0,
          POINT_COUNT: points.length,
          TONED: Number(isToned),
        },
        sources: isToned ? [features.tone!.glsl, main] : [main],
        uniforms: { ...toneUniforms, firstRow: index * FIELD_SIDE, cells },
        moving: { meshData: packed[index] },
        target: { framebuffer: field.framebuffer, viewport: [0, index * FIELD_SIDE, cells + 1, cells + 1] },
      }));
      // A halftone reads the points themselves.
      const isSampled = (_: Pass, index: number): boolean => !meshes[index].screen;
      return {
        draws: draws.filter(isSampled),
        isToned,
        sources: [field.glsl],
        uniforms: field.uniforms,
        pack(layer) {
          const { cells, space, points } = layer as MeshLayer;
          const index = meshes.indexOf(layer as MeshLayer);
          const geometry = field.geometryFor(plan, { columns: cells, rows: cells }, index * FIELD_SIDE);
          return [...geometry, typeId('mesh'), spaceId(space), index, points.length, ...Array<number>(8).fill(0)];
        },
        run: () =>
          draws.forEach((draw, index) => {
            if (!isSampled(draw, index)) return;
            copyRows(rows[index], packed[index]);
            run(draw);
          }),
      };
    },
    destroy: field.destroy,
  };
}
