import type { Scene, SceneLayer } from './scene.ts';
import { leavesNoGap } from './tiling.ts';

export const isFillOpaque = (fill: SceneLayer['fill']): boolean =>
  fill.type === 'mesh'
    ? fill.colors.every((color) => color[3] >= 1) && (fill.grid?.covers ?? true)
    : fill.spans.every(({ from, to }) => from[3] >= 1 && to[3] >= 1) && fill.tiling.every(leavesNoGap);

export const isLayerOpaque = ({ fill, glows }: SceneLayer): boolean => !glows.length && isFillOpaque(fill);

/** True only if nothing behind the picture can show through. */
export const isOpaque = (scene: Scene): boolean => scene.every(({ layers }) => layers.some(isLayerOpaque));
