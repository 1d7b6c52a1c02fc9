// The numbers that a compiled file works out for its own size, by the library's recipes.
import { toPixelsOf } from '../../gpu/pack.ts';
import type { GlowLook, GlowParams, Looks, WarpParams } from '../../looks/look.ts';
import { gridFieldSize } from '../../maths/mesh.ts';
import type { MotionSpec } from '../../maths/motion.ts';
import type { Vec4 } from '../../maths/numbers.ts';
import { layOutForm } from '../../resolve/glow-layout.ts';
import { animateGrid } from '../../resolve/grid.ts';
import { cellOf } from '../../resolve/halftone-layout.ts';
import { animateMesh } from '../../resolve/mesh.ts';
import type { View } from '../../resolve/plan.ts';
import { placeTextArea } from '../../resolve/text-area-layout.ts';
import { layOutWarp } from '../../resolve/warp-layout.ts';
import type { MeshSpec } from '../../validate/spec.ts';
import type { Part } from './runner.ts';

/** `layer` is the top layer's numbers, which start with its geometry. */
export const layerPart = (layer: number[], geometry: number[]): Part => ({
  uniforms: { loneLayer: Object.assign(layer, geometry) },
});

export function meshPart(points: MeshSpec['points'], swirl: number, motion: MotionSpec, colors: Vec4[]): Part {
  const mesh = animateMesh(points, swirl, motion);
  return { moving: { meshData: [...mesh.eddies, ...mesh.points, ...colors] }, update: mesh.update };
}

export function gridPart(motion: MotionSpec, view: View, limit: number): Part {
  const [{ eddies, update }, fieldSize] = [animateGrid(motion), gridFieldSize(view, limit)];
  return {
    uniforms: { fieldSize },
    moving: { shears: eddies },
    sizes: { gridColor: fieldSize, gridAlpha: fieldSize },
    update,
  };
}

export function warpPart(params: WarpParams[], view: View, looks: Looks): Part {
  const { toUnits, rows, update } = layOutWarp(params, view, looks);
  return { uniforms: { toPixels: toPixelsOf(toUnits) }, moving: { warpData: rows }, update };
}

export function glowPart(params: GlowParams, view: View, recipe: GlowLook['recipe']): Part {
  const { rows, motion } = layOutForm(params, view, recipe);
  return { moving: { glowData: rows }, update: motion.update };
}

/** `extra` is the top layer's, as `packExtra` makes it. */
export function halftonePart(extra: number[], size: number, hasCells: boolean, view: View): Part {
  const { width, height } = view;
  const cellSize = cellOf(size, hasCells, view);
  return {
    uniforms: { loneExtra: Object.assign(extra, { 13: cellSize }), cellSize, perPixel: [1 / width, 1 / height] },
    sizes: { cellColors: [Math.ceil(width / cellSize), Math.ceil(height / cellSize)] },
  };
}

export function textAreaPart(view: View, area: Vec4, cellSize: number): Part {
  const { rectangle, falloff } = placeTextArea(view, area, cellSize);
  return { uniforms: { textArea: rectangle, textFalloff: falloff } };
}
