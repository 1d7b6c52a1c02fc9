// One moment of a transition between two scenes.
import type { MeshPose } from '../maths/mesh.ts';
import type { ColorSpace } from '../types.ts';
import { crossFade } from './cross-fade.ts';
import { morphGlows } from './morph-looks.ts';
import { morphMesh } from './morph-mesh.ts';
import { morphRamp } from './morph-ramp.ts';
import type { RampPose, Scene, Stack } from './scene.ts';

/** Stacks of one kind can morph into each other. */
const kindOf = ({ layers }: Stack): string =>
  layers
    .map((pose) => [
      pose.type,
      pose.space,
      pose.type !== 'mesh' && [pose.repeat, pose.blendMode, pose.tiling.map(({ stride }) => !stride)],
    ])
    .join();

function morphStack(from: Stack, to: Stack, output: ColorSpace): Stack {
  const weight = from.weight + to.weight;
  const amount = to.weight / weight;
  const layers = from.layers.map((pose, index) => ({
    ...(pose.type === 'mesh'
      ? morphMesh(pose, to.layers[index] as MeshPose, amount, output)
      : morphRamp(pose, to.layers[index] as RampPose, amount, output)),
    glows: (pose.glows ?? to.layers[index].glows) && morphGlows(pose.glows ?? [], to.layers[index].glows ?? [], amount),
  }));
  return { weight, layers };
}

/** Like stacks merge and unlike ones cross-fade, so morphing a morph, however often, adds no work. */
export function morph(from: Scene, to: Scene, amount: number, output: ColorSpace): Scene {
  return crossFade(from, to, amount, (stacks) => {
    const kinds = new Map<string, Stack>();
    for (const stack of stacks) {
      const like = kinds.get(kindOf(stack));
      kinds.set(kindOf(stack), like ? morphStack(like, stack, output) : stack);
    }
    return [...kinds.values()];
  });
}
