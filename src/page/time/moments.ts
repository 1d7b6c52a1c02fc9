// From a place on the timeline to the picture that an element should show there.
import { sceneToStyle, specToStyle, type BackgroundStyle } from '../../css/style.ts';
import type { View } from '../../resolve/plan.ts';
import type { Scene, ResolveContext } from '../../resolve/scene.ts';
import type { Finish } from '../../validate/options.ts';
import type { Spec } from '../../validate/spec.ts';
import type { Picture } from '../picture/picture.ts';
import { isMoving } from './playlist.ts';
import type { Timeline } from './timeline.ts';

export interface Clock {
  /** In seconds. It drives flow and cycles. */
  time: number;
  speed: number;
  isPaused: boolean;
}

export const createClock = (): Clock => ({ time: 0, speed: 1, isPaused: false });

/** `ahead` is in milliseconds from now. */
export interface Moments {
  contextIn(view: View, ahead?: number): ResolveContext;
  pictureIn(view: View, ahead?: number): Picture;
  pictureOf(scene: Scene, view: View): Picture;
}

export function createMoments(
  insets: () => Partial<ResolveContext>,
  timeline: Timeline,
  clock: Clock,
  finish: () => Finish,
  morph: ResolveContext['morph'],
): Moments {
  const contextIn = ({ box }: View, ahead = 0): ResolveContext => ({
    ...insets(),
    box,
    time: clock.time + (ahead / 1000) * clock.speed,
    output: finish().colorSpace,
    contrast: finish().contrast,
    morph,
  });

  /** The last that was made. Fitting a gradient's stops is dear. */
  let made: { of: object; key: string; style: BackgroundStyle } | undefined;

  function pictureOf(scene: Scene, view: View, spec?: Spec, ahead?: number): Picture {
    const context = contextIn(view, ahead);
    function style(): BackgroundStyle {
      // A blend changes when morphs have been loaded.
      const [of, key] = [spec && spec.type !== 'blend' ? spec : scene, JSON.stringify(context)];
      if (made?.of !== of || made.key !== key)
        made = { of, key, style: spec ? specToStyle(spec, context) : sceneToStyle(scene, context) };
      return made.style;
    }
    return {
      scene,
      view,
      finish: finish(),
      time: context.time,
      isLively: isMoving(timeline.playlist),
      isSteady: !!spec,
      style,
      // Only the element has the boxes that a tile may be placed in.
      paneStyle() {
        const own = style();
        return own.backgroundOrigin || (context.origin ?? 'padding-box') !== 'padding-box'
          ? sceneToStyle(scene, context)
          : own;
      },
    };
  }

  return {
    contextIn,
    pictureIn(view, ahead = 0) {
      const { specs, cycle } = timeline.playlist;
      const scene = timeline.sceneAt(contextIn(view, ahead), ahead);
      return pictureOf(scene, view, cycle || timeline.isInTransition() ? undefined : specs[0], ahead);
    },
    pictureOf,
  };
}
