import type { Mesh } from '../maths/mesh.ts';
import { movesAlike } from '../maths/motion.ts';
import { lerp, lerpVec, type Vec4 } from '../maths/numbers.ts';
import { meshAt } from './mesh.ts';
import type { ColorMix } from './morph-color.ts';
import type { MeshFill } from './scene.ts';

/** Lengthens a mesh to match `others` by splitting its nearest points, which changes nothing in the picture. */
function padMesh(mesh: Mesh, others: Vec4[]): Mesh {
  const sources = others.map(([x, y], index) => {
    if (index < mesh.points.length) return index;
    const distances = mesh.points.map((point) => Math.hypot(point[0] - x, point[1] - y));
    return distances.indexOf(Math.min(...distances));
  });
  function share(source: number): Vec4 {
    const [x, y, mass, reach] = mesh.points[source];
    return [x, y, mass / sources.filter((other) => other === source).length, reach];
  }
  return { ...mesh, points: sources.map(share), colors: sources.map((source) => mesh.colors[source]) };
}

/** Morphs a grid's places and handles point by point. The caller morphs the colours. */
function morphGrid(from: MeshFill, to: MeshFill, amount: number, time: number): MeshFill {
  const [start, end] = [from.grid!, to.grid!];
  const nodes = start.nodes.map((pairs, index) =>
    pairs.map((pair, part) => lerpVec(pair, end.nodes[index][part], amount)),
  );
  const grid = { ...end, nodes, covers: start.covers && end.covers, isSoft: start.isSoft && end.isSoft };
  if (from.source && to.source && movesAlike(from.source.motion, to.source.motion))
    return { ...to, grid, source: { ...to.source, places: String(nodes) } };
  const [first, second] = [from, to].map((fill) => meshAt(fill, time).eddies);
  const eddies = first.map((row, index) => lerpVec(row, second[index], amount));
  return { ...to, grid, source: undefined, animate: () => ({ eddies, points: [], update() {} }) };
}

export function morphMesh(from: MeshFill, to: MeshFill, amount: number, mix: ColorMix, time: number): MeshFill {
  const mixColorsOf = (first: Vec4[], second: Vec4[]): Vec4[] => first.map((color, index) => mix(color, second[index]));
  if (from.source && from.source.places === to.source?.places && movesAlike(from.source.motion, to.source.motion))
    return { ...to, colors: mixColorsOf(from.colors, to.colors) };

  if (from.grid) return { ...morphGrid(from, to, amount, time), colors: mixColorsOf(from.colors, to.colors) };
  const ends = [meshAt(from, time), meshAt(to, time)];
  const longer = ends[from.colors.length > to.colors.length ? 0 : 1].points;
  const [start, end] = ends.map((mesh) => padMesh(mesh, longer));
  const [eddies, points] = (['eddies', 'points'] as const).map((name) =>
    start[name].map((row, index) => lerpVec(row, end[name][index], amount)),
  );
  return {
    type: 'mesh',
    space: from.space,
    colors: mixColorsOf(start.colors, end.colors),
    cells: Math.round(lerp(from.cells, to.cells, amount)),
    animate: () => ({ eddies, points, update() {} }),
  };
}
