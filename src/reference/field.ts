// Samples a mesh at the nodes of its field, as the GPU does.
import { meshColor, type Mesh } from '../maths/mesh.ts';
import { clamp, lerpVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import type { Plan } from '../resolve/plan.ts';

const fields = new WeakMap<Mesh, { time: number; revision: number; nodes: Vec4[] }>();

/** Filters between the four nodes around a pixel. */
export function lookUpField(mesh: Mesh, pixel: Vec2, { width, height, time, revision, colorSpace }: Plan): Vec4 {
  const [x, y] = [pixel[0] / width, pixel[1] / height];
  const { cells } = mesh;
  const known = fields.get(mesh);
  if (known?.time !== time || known.revision !== revision) fields.set(mesh, { time, revision, nodes: [] });
  const { nodes } = fields.get(mesh)!;
  const node = (column: number, row: number): Vec4 =>
    (nodes[row * (cells + 1) + column] ??= meshColor(mesh, [column / cells, row / cells], colorSpace));
  const [left, top] = [x, y].map((share) => clamp(Math.floor(share * cells), 0, cells - 1));
  const across = (row: number): Vec4 => lerpVec(node(left, row), node(left + 1, row), x * cells - left);
  return lerpVec(across(top), across(top + 1), y * cells - top);
}
