import { isPlainCss, type BackgroundStyle } from '../../css/style.ts';
import type { View } from '../../resolve/plan.ts';
import type { Scene } from '../../resolve/scene.ts';
import type { Finish } from '../../validate/options.ts';

/** What one element should show at one moment. */
export interface Picture {
  scene: Scene;
  view: View;
  finish: Finish;
  /** In seconds. */
  time: number;
  /** It flows or cycles, though perhaps not at this moment. */
  isLively: boolean;
  /** It is one gradient, and not on its way to another. */
  isSteady: boolean;
  /** The same as CSS for the element itself, which is an approximation for what CSS cannot say. */
  style(): BackgroundStyle;
  /** And for the pane, which is the element's padding box alone. */
  paneStyle(): BackgroundStyle;
}

/** Whether its CSS is the same picture. A veil is not our tone curve. */
export const isExactInCss = ({ scene, finish }: Picture): boolean => isPlainCss(scene) && !finish.contrast;
