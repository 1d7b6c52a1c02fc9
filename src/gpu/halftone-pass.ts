// What halftones add to a runner: the rows of meshes for each pixel to read, and a picture of one texel a cell.
import enlargeMain from '../../shaders/enlarge.frag.glsl';
import type { Plan } from '../resolve/plan.ts';
import type { Painter } from './painter.ts';
import type { Pass, Uniforms } from './program.ts';

export interface HalftonePass {
  /** `run` brings what the uniforms name up to date. */
  load(plan: Plan): { uniforms: Uniforms; run(): void };
  /** Takes a draw of every pixel, and gives two that work out one pixel a cell and then enlarge it. */
  byCells(plan: Plan, paint: Pass, cellSize: number): Pass[];
  destroy(): void;
}

/** No draw reads this texture unit, so an upload through it leaves their textures in place. WebGL2 has at least 32. */
const UPLOAD_UNIT = 31;

export function createHalftonePass({ gl, createTexture, createFramebuffer }: Painter): HalftonePass {
  const meshRows = createTexture(gl, [gl.RGBA32F, gl.RGBA, gl.FLOAT]);
  const cells = createTexture(gl, [gl.RGBA8, gl.RGBA, gl.UNSIGNED_BYTE]);
  const framebuffer = createFramebuffer(gl, [cells]);
  return {
    load({ layers, width, height }) {
      const meshes = layers.filter((layer) => layer.type === 'mesh');
      const rows = meshes.map(({ eddies, points, colors }) => [...eddies, ...points, ...colors]);
      const columns = Math.max(1, ...rows.map(({ length }) => length));
      const packed = new Float32Array(4 * columns * rows.length);
      return {
        uniforms: { meshRows: meshRows.handle, perPixel: [1 / width, 1 / height] },
        run() {
          if (!meshes.length) return;
          rows.forEach((list, mesh) => list.forEach((row, index) => packed.set(row, 4 * (mesh * columns + index))));
          gl.activeTexture(gl.TEXTURE0 + UPLOAD_UNIT);
          meshRows.reserve(columns, rows.length);
          gl.texSubImage2D(gl.TEXTURE_2D, 0, 0, 0, columns, rows.length, gl.RGBA, gl.FLOAT, packed);
        },
      };
    },
    byCells({ width, height }, paint, cellSize) {
      const [columns, rows] = [width, height].map((side) => Math.ceil(side / cellSize));
      cells.reserve(columns, rows);
      const sample: Pass = {
        ...paint,
        variant: { ...paint.variant, AT_CELLS: 1 },
        uniforms: { ...paint.uniforms, cellSize },
        target: { framebuffer, viewport: [0, 0, columns, rows] },
      };
      const enlarge: Pass = {
        pass: 'enlarge',
        variant: { WARP_ROWS: 0, GLOW_ROWS: 0, TONED: 0, SPACES: 0, OUTPUT: 0 },
        sources: [enlargeMain],
        uniforms: { origin: paint.uniforms.origin, cells: cells.handle, cellSize },
      };
      return [sample, enlarge];
    },
    destroy() {
      gl.deleteFramebuffer(framebuffer);
      for (const { handle } of [meshRows, cells]) gl.deleteTexture(handle);
    },
  };
}
