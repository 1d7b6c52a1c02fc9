// One moment of a transition between two scenes.
import { PERCEPTUAL, type Method } from '../color/method.ts';
import { isPolar } from '../color/spaces.ts';
import { isSameList, lerp, type Vec4 } from '../maths/numbers.ts';
import { crossFade } from './cross-fade.ts';
import { morphColor, type ColorMix } from './morph-color.ts';
import { morphGlows, morphWarps } from './morph-looks.ts';
import { morphMesh } from './morph-mesh.ts';
import { morphRamp } from './morph-ramp.ts';
import type { MeshFill, RampFill, ResolveContext, Scene, SceneLayer, Stack } from './scene.ts';

/** Any two meshes morph, but grids only if they are of one size. */
const latticeKeyOf = ({ grid }: MeshFill): string | undefined =>
  grid && `${grid.columns} ${grid.nodes.length} ${grid.isSmooth}`;

function isLike({ fill: first, halftone }: SceneLayer, { fill: second, halftone: other }: SceneLayer): boolean {
  if (halftone?.name !== other?.name) return false;
  if (first.type !== second.type || first.space !== second.space) return false;
  if (first.type === 'mesh' || second.type === 'mesh')
    return latticeKeyOf(first as MeshFill) === latticeKeyOf(second as MeshFill);
  const tilesAlike = first.tiling.every(({ stride }, axis) => !stride === !second.tiling[axis].stride);
  return tilesAlike && first.repeat === second.repeat && first.blendMode === second.blendMode;
}

const canMorph = (first: Stack, second: Stack): boolean =>
  first.layers.length === second.layers.length &&
  first.layers.every((layer, index) => isLike(layer, second.layers[index]));

function morphFill(
  from: SceneLayer['fill'],
  to: SceneLayer['fill'],
  amount: number,
  context: ResolveContext,
  method: Method,
): SceneLayer['fill'] {
  if (from === to) return to;
  // The last result is cached, since neighbouring spans mostly meet in one colour.
  let last: { first: Vec4; second: Vec4; mixed: Vec4 } | undefined;
  const mix: ColorMix = (first, second) => {
    if (!last || !isSameList(first, last.first) || !isSameList(second, last.second))
      last = { first, second, mixed: morphColor(from.space, first, second, amount, method, context.output) };
    return last.mixed;
  };
  return from.type === 'mesh'
    ? morphMesh(from, to as MeshFill, amount, mix, context.time)
    : morphRamp(from, to as RampFill, amount, mix);
}

function morphStack(from: Stack, to: Stack, context: ResolveContext, method: Method): Stack {
  const weight = from.weight + to.weight;
  const amount = to.weight / weight;
  const layers = from.layers.map(({ fill, warps, glows, halftone }, index) => ({
    fill: morphFill(fill, to.layers[index].fill, amount, context, method),
    warps: morphWarps(warps, to.layers[index].warps, amount),
    glows: morphGlows(glows, to.layers[index].glows, amount),
    halftone: halftone && { ...halftone, size: lerp(halftone.size, to.layers[index].halftone!.size, amount) },
  }));
  return { weight, layers };
}

/** Like stacks merge and unlike ones cross-fade, so morphing a morph, however often, adds no work. */
export function morph(from: Scene, to: Scene, amount: number, context: ResolveContext, method?: Method): Scene {
  // No one way round the hue suits all pixels, so every method with a hue fades in Oklch. An interrupted fade keeps its
  // space.
  const fadeSpace = method ? (isPolar(method.space) ? 'oklch' : method.space) : (from[0].fadeSpace ?? to[0].fadeSpace);
  return crossFade(from, to, amount, (stacks) => {
    const merged: Stack[] = [];
    for (const stack of stacks) {
      const index = merged.findIndex((other) => canMorph(other, stack));
      if (index < 0) merged.push(stack);
      else merged[index] = morphStack(merged[index], stack, context, method ?? PERCEPTUAL);
    }
    return merged.length > 1 ? merged.map((stack) => ({ ...stack, fadeSpace })) : merged;
  });
}
