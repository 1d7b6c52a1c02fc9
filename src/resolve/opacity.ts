import type { Scene, SceneLayer } from './scene.ts';
import { leavesNoGap } from './tiling.ts';

export function isLayerOpaque({ fill, glows }: SceneLayer): boolean {
  if (glows.length) return false;
  if (fill.type === 'mesh') return fill.colors.every((color) => color[3] >= 1);
  return fill.spans.every(({ from, to }) => from[3] >= 1 && to[3] >= 1) && fill.tiling.every(leavesNoGap);
}

/** True only if nothing behind the picture can show through. */
export const isOpaque = (scene: Scene): boolean => scene.every(({ layers }) => layers.some(isLayerOpaque));
