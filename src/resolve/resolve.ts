// Gives a checked gradient a box.
import type { Box } from '../maths/geometry.ts';
import { createMemo } from '../maths/memo.ts';
import type { ColorSpace } from '../types.ts';
import { partsOf, type LayersSpec, type RampSpec, type Spec } from '../validate/spec.ts';
import { applyLook, headingOf } from './look.ts';
import { resolveMesh } from './mesh.ts';
import type { RampFill, RampSceneLayer, ResolveContext, Scene } from './scene.ts';
import { resolveShape } from './shape.ts';
import { resolveSpans } from './stops.ts';
import { resolveTiling, tileBox } from './tiling.ts';

export function resolveRamp(spec: RampSpec, tiling: RampFill['tiling'], box: Box, output: ColorSpace): RampFill {
  const { angle, placement, length } = resolveShape(spec.shape, tileBox(tiling, box));
  return {
    type: spec.shape.type,
    angle,
    placement,
    repeat: spec.repeat,
    space: spec.method.space,
    spans: resolveSpans(spec, length, output),
    coarseHints: spec.coarseHints,
    tiling,
    clip: spec.tile?.clip,
    blendMode: spec.blendMode,
    scatter: 0,
  };
}

/** Cached by the list of stops, which a layer keeps when only its look changes. */
const plainFills = createMemo<RampFill>();

/** Topmost first. */
export function resolveLayers({ layers }: LayersSpec, context: ResolveContext): RampSceneLayer[] {
  const area = layers.some(({ tile }) => tile) ? { ...context, origin: undefined } : context;
  const { box, borders, paddings, origin, output } = area;
  const fills = layers.map((layer) =>
    plainFills(layer.stops, [box, borders, paddings, origin, output], () =>
      resolveRamp(layer, resolveTiling(layer.tile, area), box, output),
    ),
  );
  const heading = headingOf(fills);
  return fills.map((fill, index) => applyLook(fill, layers[index].look, heading, output, context.corners));
}

/** Whether a spec must be resolved again for each time: so it is for a blend of meshes that move differently. */
export const dependsOnTime = (spec: Spec): boolean =>
  spec.type === 'blend' && partsOf(spec).filter((part) => 'points' in part).length > 1;

export function resolve(spec: Spec, context: ResolveContext): Scene {
  switch (spec.type) {
    case 'layers':
      return [{ weight: 1, layers: resolveLayers(spec, context).reverse() }];
    case 'mesh': {
      const grounds = spec.ground
        ? resolveLayers({ type: 'layers', layers: [spec.ground] }, { ...context, origin: undefined })
        : [];
      const mesh = resolveMesh(spec, context, spec.grid && context.resolveGrid);
      return [{ weight: 1, layers: [...grounds.map((ground) => ({ ...ground, halftone: mesh.halftone })), mesh] }];
    }
    case 'blend':
      return context.morph(resolve(spec.from, context), resolve(spec.to, context), spec.amount, context, spec.method);
  }
}
