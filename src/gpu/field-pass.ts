// Works out each mesh at the nodes of its grid. The dither comes later, at full resolution.
import { MAX_MESH_POINTS } from '../limits.ts';
import type { Mesh } from '../maths/mesh.ts';
import type { Vec4 } from '../maths/numbers.ts';
import { cellsFor } from '../resolve/mesh.ts';
import type { Grid, Plan } from '../resolve/plan.ts';
import { setOf, spaceId } from './constants.ts';
import type { Draw } from './draw.ts';
import type { Slot } from './pack.ts';
import type { Field, Resources } from './resources.ts';

const FIELD_SIDE = cellsFor(MAX_MESH_POINTS) + 1;

export function reserveField({ color, alpha }: Field, width: number, height: number): void {
  for (const texture of [color, alpha]) texture.reserve(width, height);
}

export function reserveMeshes({ meshes }: Resources, count: number): void {
  if (count) reserveField(meshes, FIELD_SIDE, FIELD_SIDE * count);
}

/** The scale and offset from a pixel to its place in a field's texture. */
export function fieldGeometry(
  { color: { width, height } }: Field,
  plan: Plan,
  { columns, rows }: Grid,
  firstRow: number,
): Vec4 {
  return [columns / plan.width / width, rows / plan.height / height, 0.5 / width, (firstRow + 0.5) / height];
}

export function meshSlot({ meshes }: Resources, plan: Plan, { cells }: Mesh, place: number): Slot {
  return { geometry: fieldGeometry(meshes, plan, { columns: cells, rows: cells }, place * FIELD_SIDE) };
}

export function drawMesh({ meshes }: Resources, plan: Plan, mesh: Mesh, place: number): Draw {
  const { cells } = mesh;
  return {
    pass: 'field',
    variant: {
      SPACES: setOf([spaceId(mesh.space)]),
      OUTPUT: spaceId(plan.colorSpace),
      POINT_COUNT: mesh.points.length,
    },
    uniforms: {
      firstRow: place * FIELD_SIDE,
      cells,
      eddies: mesh.eddies.flat(),
      points: mesh.points.flatMap((point, index) => [...point, ...mesh.colors[index]]),
    },
    target: meshes.target,
    viewport: [0, place * FIELD_SIDE, cells + 1, cells + 1],
  };
}
