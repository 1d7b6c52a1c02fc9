// Keeps one plan up to date. One key tells whether a new scene has its structure, and so needs only new numbers.
import { isSameList, largestGap } from '../maths/numbers.ts';
import type { Finish } from '../validate/options.ts';
import { areSameLooks, compile, drawnOf, rewrite, type CompileOptions } from './compile.ts';
import type { Layouts } from './layouts.ts';
import { isFillOpaque } from './opacity.ts';
import type { Plan, View } from './plan.ts';
import type { RampFill, Scene, SceneLayer } from './scene.ts';

export interface PlanOptions extends CompileOptions {
  /** The picture is on its way to another, so a lookup table may keep its length while its colours change. */
  isChanging?: boolean;
}

/** The plan that it gives is good until the next call. */
export type Planner = (scene: Scene, view: View, finish: Finish, options?: PlanOptions) => Plan;

/** As a share of a ramp's length. In a narrower span, the colours decide how long the lookup table must be. */
const NARROW = 1 / 16;
/** A jump between two colours that is this large is surely an edge. */
const SURE_EDGE = 0.02;

function addRamp(key: unknown[], fill: RampFill, hasFreeColors: boolean): void {
  const { angle, placement, tiling, repeat, scatter, blendMode, coarseHints, spans } = fill;
  key.push(angle, ...placement, repeat, scatter, blendMode, coarseHints, spans.length);
  for (const { start, size, stride } of tiling) key.push(start, size, stride);
  const length = spans[spans.length - 1].end - spans[0].start;
  spans.forEach(({ start, end, halfway, slopes, from, to }, index) => {
    key.push(start, end, halfway, ...slopes);
    if (!hasFreeColors || (end > start && end - start < NARROW * length)) return key.push(...from, ...to);
    const next = spans[index + 1] ?? spans[0];
    key.push(
      Math.min(largestGap(from, to), end > start ? 1e-9 : SURE_EDGE),
      Math.min(largestGap(to, next.from), SURE_EDGE),
    );
  });
}

/** All that decides which passes draw a scene. It leaves out weights, the amounts of looks, and most colours. */
function structureOf(drawn: Scene, isChanging: boolean, key: unknown[]): unknown[] {
  const earlier: SceneLayer[] = [];
  for (const { layers, fadeSpace } of drawn) {
    key.push(layers.length, fadeSpace);
    for (const layer of layers) {
      const { fill, warps, glows, halftone } = layer;
      key.push(fill.type, fill.space, isFillOpaque(fill), halftone?.name, halftone?.size, warps.length, glows.length);
      if (fill.type === 'mesh')
        key.push(
          fill.cells,
          fill.colors.length,
          fill.grid?.columns,
          fill.grid?.isSmooth,
          fill.grid?.isSoft,
          fill.grid?.covers,
        );
      else addRamp(key, fill, isChanging && !halftone);
      for (const { name } of warps) key.push(name);
      for (const { name, origin } of glows) key.push(name, !origin);
      // Layers with the same looks share their uniform rows, so which are equal is part of the structure.
      for (const other of earlier) key.push(areSameLooks(other.warps, warps), areSameLooks(other.glows, glows));
      earlier.push(layer);
    }
  }
  return key;
}

export function createPlanner(layouts: Layouts): Planner {
  let last: { scene: Scene; key: unknown[]; plan: Plan } | undefined;
  return (scene, view, finish, options = {}) => {
    const { width, height, box } = view;
    const { colorSpace, dither, grain, contrast, scrim, textArea } = finish;
    const { atCorners, blursEdges, pointer, isChanging = false } = options;
    const drawn = drawnOf(scene);
    const key = structureOf(drawn, isChanging, [
      width,
      height,
      box.width,
      box.height,
      colorSpace,
      dither,
      grain,
      contrast,
      scrim,
      textArea,
      atCorners,
      blursEdges,
      pointer,
    ]);
    if (!last || !isSameList(key, last.key))
      last = { scene, key, plan: compile(scene, view, finish, layouts, options) };
    else if (scene !== last.scene) rewrite(last.plan, drawn, finish, layouts, options);
    last.scene = scene;
    return last.plan;
  };
}
