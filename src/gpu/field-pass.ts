// Works out each mesh at the nodes of its field, on every frame. The dither comes later, at full resolution.
import reader from '../../shaders/field-color.glsl';
import main from '../../shaders/field.frag.glsl';
import { MAX_MESH_POINTS } from '../limits.ts';
import type { Mesh } from '../maths/mesh.ts';
import type { Vec4 } from '../maths/numbers.ts';
import { cellsFor } from '../resolve/mesh.ts';
import { isTonedEvenly, type MeshLayer } from '../resolve/plan.ts';
import type { ColorCache, Pass, ProgramInputs, TextureSpec } from './program.ts';

const FIELD_SIDE = cellsFor(MAX_MESH_POINTS) + 1;
/**
 * The most points for which the field holds toned colours. With more, filtering between nodes could lose the contrast.
 */
const MAX_TONED_POINTS = 12;

/** A mesh's rows, as shaders/mesh.glsl has them. */
export const rowsOfMesh = ({ eddies, points, colors }: Mesh): Vec4[] => [...eddies, ...points, ...colors];

export function describeFields({ plan, snippets, toneCurve, spaceId, typeId, copyRows }: ProgramInputs): ColorCache {
  const meshes = plan.layers.filter((layer) => layer.type === 'mesh').filter(({ grid }) => !grid);
  const isToned =
    isTonedEvenly(plan) &&
    plan.layers.length === 1 &&
    !meshes[0].halftoneLayout &&
    meshes[0].points.length <= MAX_TONED_POINTS;
  // One texture holds every mesh, one above the other. The format is the finest that WebGL2 can both render and filter
  // with no extension. Its own alpha has two bits, so alpha gets a second texture.
  const field: TextureSpec = {
    format: 'RGB10_A2',
    width: FIELD_SIDE,
    height: FIELD_SIDE * meshes.length,
    isFiltered: true,
  };
  // A mesh under a halftone needs no field, since the halftone reads the points themselves.
  const sampled = meshes.filter(({ halftoneLayout }) => !halftoneLayout);
  let rows = sampled.map(rowsOfMesh);

  const passes = sampled.map((mesh, index): Pass => {
    const { space, points, cells } = mesh;
    const firstRow = meshes.indexOf(mesh) * FIELD_SIDE;
    return {
      name: 'field',
      variant: {
        SPACES: 1 << spaceId(space),
        OUTPUT: spaceId(plan.colorSpace),
        WARP_ROWS: 0,
        GLOW_ROWS: 0,
        POINT_COUNT: points.length,
        TONED: Number(isToned),
      },
      sources: isToned ? [snippets.tone!.glsl, main] : [main],
      uniforms: { ...(isToned && { toneCurve }), firstRow, cells },
      moving: { meshData: new Float32Array(4 * rows[index].length) },
      target: { textures: ['fieldColor', 'fieldAlpha'], viewport: [0, firstRow, cells + 1, cells + 1] },
    };
  });

  return {
    passes,
    textures: { fieldColor: field, fieldAlpha: field },
    isToned,
    sources: [reader],
    pack(layer) {
      const { cells, space, points } = layer as MeshLayer;
      const index = meshes.indexOf(layer as MeshLayer);
      // From a pixel to its place in the texture.
      const scale = [cells / plan.width / field.width, cells / plan.height / field.height];
      const offset = [0.5 / field.width, (index * FIELD_SIDE + 0.5) / field.height];
      return [...scale, ...offset, typeId('mesh'), spaceId(space), index, points.length, ...Array<number>(8).fill(0)];
    },
    rewrite: () => void (rows = sampled.map(rowsOfMesh)),
    update() {
      for (let index = 0; index < rows.length; index++) copyRows(rows[index], passes[index].moving!.meshData);
    },
  };
}
