import type { BackgroundStyle } from '../../css/format.ts';
import { isPlainCss, sceneToStyle, specToStyle } from '../../css/style.ts';
import { createMemo } from '../../maths/memo.ts';
import type { View } from '../../resolve/plan.ts';
import type { ResolveContext, Scene } from '../../resolve/scene.ts';
import type { Finish } from '../../validate/options.ts';
import type { Spec } from '../../validate/spec.ts';
import type { Tracker } from '../pointer/tracker.ts';

/** What one element should show at one moment: all that is needed to compile a plan, or to write it as CSS. */
export interface Picture {
  scene: Scene;
  view: View;
  finish: Finish;
  /** In seconds. */
  time: number;
  /** There if the picture follows the pointer. */
  pointer?: Tracker;
  /** What the scene was resolved in. */
  context: ResolveContext;
  /** There if it is one gradient, and not on its way to another. */
  spec?: Spec;
  /** Its scene holds for as long as nothing is changed: only the time moves on. */
  isSteady: boolean;
  /** It flows, cycles or follows the pointer, though perhaps not at this moment. */
  isLively: boolean;
}

/** Fitting a gradient's stops is dear. */
const styles = createMemo<BackgroundStyle>();

/** The same as CSS for the element itself, which is an approximation for what CSS cannot say. */
export const styleOf = ({ scene, spec, context, time }: Picture): BackgroundStyle =>
  styles(scene, [time], () =>
    spec ? specToStyle(spec, { ...context, time }) : sceneToStyle(scene, { ...context, time }),
  );

/** And for the pane, which is the element's padding box alone. Only the element has the boxes that a tile may be placed in. */
export function paneStyleOf(picture: Picture): BackgroundStyle {
  const { scene, context, time } = picture;
  const own = styleOf(picture);
  const isElsewhere = own.backgroundOrigin || (context.origin ?? 'padding-box') !== 'padding-box';
  return isElsewhere ? sceneToStyle(scene, { ...context, time }) : own;
}

/** Whether its CSS is the same picture. A veil is not our tone curve. */
export const isExactInCss = ({ scene, finish, pointer }: Picture): boolean =>
  isPlainCss(scene) && !finish.contrast && !finish.scrim && !pointer;
