// Gives a picture its plan, within the limits of a device.
import type { Box } from '../../maths/geometry.ts';
import type { Plan } from '../../resolve/plan.ts';
import { createPlanner } from '../../resolve/planner.ts';
import { features } from '../features.ts';
import type { Picture } from '../picture/picture.ts';
import { areaOf, shrink, type Limits } from './limits.ts';

/** Fewer pixels than the element has, for the compositor to scale up. They are sampled at their corners. */
export interface Resolution extends Box {
  /** True if there are too few pixels for the hard edges in the picture. */
  blursEdges: boolean;
}

/** Gives the plan at every pixel, or at a resolution, as far as the limits allow. It is good until the next call. A still has no `frameTime`. */
export type PicturePlanner = (picture: Picture, limits: Limits, resolution?: Resolution, frameTime?: number) => Plan;

export function createPicturePlanner(): PicturePlanner {
  const planFor = createPlanner(features);
  let last: { picture: Picture; resolution?: Resolution; limits: Limits; plan: Plan } | undefined;

  return (picture, limits, resolution, frameTime) => {
    // A steady flow asks for the same picture on every frame.
    if (picture !== last?.picture || limits !== last.limits || resolution !== last.resolution) {
      const { scene, view, finish, pointer, isSteady } = picture;
      const { width, height } = resolution ?? view;
      const atCorners = !!resolution;
      // Sampling at corners takes one more column and row than there are cells.
      const fitted = shrink(
        { width, height, box: view.box },
        { ...limits, maxSide: limits.maxSide - Number(atCorners) },
      );
      const blursEdges = resolution?.blursEdges || areaOf(fitted) < width * height;
      const isChanging = frameTime !== undefined && !isSteady;
      last = {
        picture,
        resolution,
        limits,
        plan: planFor(scene, fitted, finish, { atCorners, blursEdges, pointer, isChanging }),
      };
    }
    last.plan.update(frameTime ?? picture.time);
    return last.plan;
  };
}
