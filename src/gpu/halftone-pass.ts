// What halftones add to a runner: the rows of meshes for each pixel to read, and a picture of one texel a cell.
import enlargeMain from '../../shaders/enlarge.frag.glsl';
import type { Plan } from '../resolve/plan.ts';
import type { Pass, Prepass } from './program.ts';

interface Halftones extends Prepass {
  /** Takes a pass over every pixel, and gives two that work out one pixel a cell and then enlarge it. */
  byCells?(paint: Pass): Pass[];
}

/** `cellSize` is over 1 if the whole picture is made of such squares. */
export function describeHalftones({ layers, width, height }: Plan, cellSize: number): Halftones | undefined {
  if (!layers.some(({ halftoneLayout }) => halftoneLayout)) return undefined;
  const meshes = layers.filter((layer) => layer.type === 'mesh').filter(({ grid }) => !grid);
  // As `rowsOfMesh` in field-pass.ts, which is a download of its own and so cannot be imported.
  const listRows = (): number[][][] => meshes.map(({ eddies, points, colors }) => [...eddies, ...points, ...colors]);
  let lists = listRows();
  const length = Math.max(1, ...lists.map((list) => list.length));
  const meshRows = {
    format: 'RGBA32F' as const,
    width: length,
    height: meshes.length,
    data: new Float32Array(4 * length * meshes.length),
    version: 0,
  };
  const [columns, rows] = [width, height].map((side) => Math.ceil(side / cellSize));

  const byCells = (paint: Pass): Pass[] => [
    {
      ...paint,
      variant: { ...paint.variant, AT_CELLS: 1 },
      uniforms: { ...paint.uniforms, cellSize },
      target: { textures: ['cellColors'], viewport: [0, 0, columns, rows] },
    },
    {
      name: 'enlarge',
      variant: { WARP_ROWS: 0, GLOW_ROWS: 0, TONED: 0, SPACES: 0, OUTPUT: 0 },
      sources: [enlargeMain],
      uniforms: { origin: paint.uniforms.origin, cellSize },
    },
  ];

  return {
    passes: [],
    textures: {
      ...(meshes.length && { meshRows }),
      ...(cellSize > 1 && { cellColors: { format: 'RGBA8', width: columns, height: rows } }),
    },
    uniforms: { perPixel: [1 / width, 1 / height] },
    byCells: cellSize > 1 ? byCells : undefined,
    rewrite: () => void (lists = listRows()),
    update() {
      lists.forEach((list, mesh) => list.forEach((row, index) => meshRows.data.set(row, 4 * (mesh * length + index))));
      meshRows.version++;
    },
  };
}
