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
  /** Set if the picture follows the pointer. */
  pointer?: Tracker;
  /** What the scene was resolved in. */
  context: ResolveContext;
  /** Set if the picture is one gradient, and not a moment of a transition. */
  spec?: Spec;
  /** True if only the time changes from frame to frame, and the scene does not. */
  isSteady: boolean;
  /** True if it flows, cycles or follows the pointer, though perhaps not at this moment. */
  isLively: boolean;
}

/** Cached, since fitting CSS stops to a gradient is expensive. */
const styles = createMemo<BackgroundStyle>();

/** The picture as CSS for the element itself. It is an approximation where CSS has no such gradient. */
export const styleOf = ({ scene, spec, context, time }: Picture): BackgroundStyle =>
  styles(scene, [time], () =>
    spec ? specToStyle(spec, { ...context, time }) : sceneToStyle(scene, { ...context, time }),
  );

/**
 * The picture as CSS for the pane, which is only the padding box. Tiles that are placed in another box are converted.
 */
export function paneStyleOf(picture: Picture): BackgroundStyle {
  const { scene, context, time } = picture;
  const own = styleOf(picture);
  const isElsewhere = own.backgroundOrigin || (context.origin ?? 'padding-box') !== 'padding-box';
  return isElsewhere ? sceneToStyle(scene, { ...context, time }) : own;
}

/**
 * Whether the picture's CSS looks the same as the painter's. With `textColor` it does not: css/veil.ts only
 * approximates the tone curve.
 */
export const isExactInCss = ({ scene, finish, pointer }: Picture): boolean =>
  isPlainCss(scene) && !finish.contrast && !finish.scrim && !pointer;
