import { renderPixels, type MeshGradient } from 'evenlight';
import type { StudioOptions } from './options.ts';

const SIDE = 28;

/** Where a point's colour is strongest. The library places a bare colour itself, so this lights that point alone and looks. */
export function locatePoint(
  mesh: MeshGradient,
  index: number,
  options: StudioOptions,
  time: number,
): { x: number; y: number } {
  const points = mesh.points.map((point, other) => {
    const color = other === index ? 'white' : 'black';
    return typeof point === 'object' ? { ...point, color } : color;
  });
  const { swirl, flow, seed, loop } = { ...options, ...mesh };
  const { data } = renderPixels(
    { type: 'mesh', points, swirl, flow, seed, loop, interpolation: 'srgb' },
    { width: SIDE, height: SIDE, time, dither: false },
  );
  const levels = [...data.filter((_, offset) => offset % 4 === 0)];
  const brightest = Math.max(...levels);
  const cells = levels.flatMap((level, cell) =>
    level >= brightest - 2 ? [{ x: ((cell % SIDE) + 0.5) / SIDE, y: (Math.floor(cell / SIDE) + 0.5) / SIDE }] : [],
  );
  const [x, y] = (['x', 'y'] as const).map((axis) => cells.reduce((sum, cell) => sum + cell[axis], 0) / cells.length);
  // The brightest part may be a crescent, whose middle is outside it.
  const distance = (cell: { x: number; y: number }): number => Math.hypot(cell.x - x, cell.y - y);
  return cells.reduce((best, cell) => (distance(cell) < distance(best) ? cell : best));
}
