import type { Scene } from '../resolve/scene.ts';
import type { ColorSpace } from '../types.ts';
import { meshToCSS } from './mesh.ts';
import { rampToCSS, relativeNotation } from './ramp.ts';

/** A cross-fade is approximated by laying each stack over the heavier ones, partly clear. */
export function sceneToCSS(scene: Scene, output: ColorSpace): string {
  let total = 0;
  const images = scene.flatMap(({ weight, layers }) => {
    total += weight;
    const opacity = weight / total;
    return layers.map((pose) =>
      pose.type === 'mesh'
        ? meshToCSS(pose, output, opacity)
        : rampToCSS(pose, relativeNotation(pose), output, opacity),
    );
  });
  return images.reverse().join(', ');
}
