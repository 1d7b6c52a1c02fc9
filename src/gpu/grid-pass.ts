// Draws the patches of each grid into a field, on every frame.
import reader from '../../shaders/grid-color.glsl';
import main from '../../shaders/grid.frag.glsl';
import vertex from '../../shaders/grid.vert.glsl';
import { gridFieldLimit, gridFieldSize } from '../maths/mesh.ts';
import type { MeshLayer } from '../resolve/plan.ts';
import type { ColorCache, Pass, ProgramInputs, TextureSpec } from './program.ts';

export function describeGrids({ plan, maxSide, spaceId, typeId, copyRows }: ProgramInputs): ColorCache {
  const grids = plan.layers.filter((layer) => layer.type === 'mesh').filter(({ grid }) => grid);
  const sizes = grids.map((layer) =>
    gridFieldSize(plan, Math.min(gridFieldLimit(layer), Math.floor(maxSide / grids.length))),
  );
  const topOf = (index: number): number => sizes.slice(0, index).reduce((sum, [, height]) => sum + height, 0);
  const field: TextureSpec = {
    format: 'RGB10_A2',
    width: Math.max(...sizes.map(([width]) => width)),
    height: topOf(grids.length),
    isFiltered: true,
  };
  const width = 4 * Math.max(...grids.map(({ colors }) => colors.length));
  const gridPoints = {
    format: 'RGBA32F' as const,
    width,
    height: grids.length,
    data: new Float32Array(4 * width * grids.length),
    version: 0,
  };
  const latticeOf = (index: number): number[] => {
    const { columns, nodes, steps } = grids[index].grid!;
    return [index, columns, nodes.length / columns, steps];
  };

  const passes = grids.map(({ space, grid, halftoneLayout }, index): Pass => {
    const lattice = latticeOf(index);
    const [, columns, rows, steps] = lattice;
    return {
      name: 'grid',
      variant: {
        SPACES: 1 << spaceId(space),
        OUTPUT: spaceId(plan.colorSpace),
        WARP_ROWS: 0,
        GLOW_ROWS: 0,
        TONED: 0,
        COVERS: Number(grid!.covers),
        SMOOTH: Number(grid!.isSmooth),
        PRINTED: Number(!!halftoneLayout),
      },
      sources: [main],
      strips: { vertex, vertices: 2 * (steps + 1), count: (columns - 1) * (rows - 1) * steps },
      uniforms: { lattice, fieldSize: sizes[index], firstRow: topOf(index) },
      moving: { shears: new Float32Array(16) },
      target: { textures: ['gridColor', 'gridAlpha'], viewport: [0, topOf(index), ...sizes[index]] },
    };
  });

  function rewrite(): void {
    grids.forEach(({ grid, colors }, row) =>
      grid!.nodes.forEach(([place, top, right, bottom, left], index) =>
        gridPoints.data.set(
          [...place, 0, 0, ...right, ...bottom, ...left, ...top, ...colors[index]],
          4 * row * width + 16 * index,
        ),
      ),
    );
    gridPoints.version++;
  }

  rewrite();
  return {
    passes,
    textures: { gridColor: field, gridAlpha: field, gridPoints },
    isToned: false,
    sources: [reader],
    pack(layer) {
      const index = grids.indexOf(layer as MeshLayer);
      const geometry = [sizes[index][0] / field.width, sizes[index][1] / field.height, 0, topOf(index) / field.height];
      return [
        ...geometry,
        typeId('mesh'),
        spaceId(grids[index].space),
        ...Array<number>(6).fill(0),
        ...latticeOf(index),
      ];
    },
    rewrite,
    update() {
      for (let index = 0; index < grids.length; index++) copyRows(grids[index].eddies, passes[index].moving!.shears);
    },
  };
}
