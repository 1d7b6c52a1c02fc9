// From a place on the timeline to the picture that an element should show there.
import { outputSpace } from '../../gpu/color-space.ts';
import { isSameList } from '../../maths/numbers.ts';
import { crossFade } from '../../resolve/cross-fade.ts';
import type { View } from '../../resolve/plan.ts';
import { dependsOnTime } from '../../resolve/resolve.ts';
import type { ResolveContext } from '../../resolve/scene.ts';
import type { MountSettings } from '../../validate/mount-options.ts';
import type { Finish } from '../../validate/options.ts';
import { features } from '../features.ts';
import type { Picture } from '../picture/picture.ts';
import type { Tracker } from '../pointer/tracker.ts';
import { isMoving } from './playlist.ts';
import type { Timeline } from './timeline.ts';

/** Scenes and plans are cached by the identity of their context and finish, so those objects are reused here. */
export function createPictures(
  timeline: Timeline,
  insets: () => Partial<ResolveContext>,
  settings: () => MountSettings,
  measuredArea: () => Finish['textArea'],
): (view: View, pointer?: Tracker) => Picture {
  let last: { inputs: unknown[]; context: ResolveContext; finish: Finish } | undefined;
  return (view, pointer) => {
    const given = settings().finish;
    // A cross-fade stands in until the real morph has been fetched.
    const morph = features.morph ?? fadeOnly;
    const { grain, pointer: strength } = timeline.sample();
    pointer?.update(view.box);
    const textArea = given.textArea ?? measuredArea();
    const inputs = [view, insets(), given, grain, morph, features.grids, textArea];
    if (!last || !isSameList(inputs, last.inputs)) {
      const finish = { ...given, grain, textArea, colorSpace: outputSpace(given.colorSpace) };
      const context = {
        ...insets(),
        box: view.box,
        time: 0,
        output: finish.colorSpace,
        contrast: finish.contrast,
        scrim: finish.scrim,
        textArea,
        morph,
        resolveGrid: features.grids?.resolve,
      };
      last = { inputs, context, finish };
    }
    const { context, finish } = last;
    const { playlist, clock } = timeline;
    const specs = timeline.specs();
    const spec = playlist.cycle || timeline.isInTransition() ? undefined : specs[0];
    return {
      scene: timeline.moment()(context),
      view,
      finish,
      time: clock.time,
      pointer,
      context,
      spec,
      isSteady: !!spec && !dependsOnTime(spec) && !timeline.tweens.isRunning(),
      isLively: isMoving(specs) || strength > 0,
    };
  };
}

const fadeOnly: ResolveContext['morph'] = (from, to, amount) => crossFade(from, to, amount);
