// Keeps a picture's plan for as long as only its time changes.
import type { Box } from '../../maths/geometry.ts';
import { compile, reweigh } from '../../resolve/compile.ts';
import type { Plan } from '../../resolve/plan.ts';
import { features } from '../features.ts';
import type { Picture } from '../picture/picture.ts';
import { areaOf, shrink, type Limits } from './limits.ts';

/** Fewer pixels than the element has, for the compositor to scale up. They are sampled at their corners. */
export interface Resolution extends Box {
  /** There are too few for the edges in the picture. */
  blursEdges: boolean;
}

/** Gives the plan at every pixel, or at a resolution, as far as the limits allow. It is good until the next call. */
export type Planner = (picture: Picture, limits: Limits, resolution?: Resolution, time?: number) => Plan;

export function createPlanner(): Planner {
  let last: { picture: Picture; resolution?: Resolution; limits: Limits; plan: Plan } | undefined;

  function compileFor(
    { scene, view, finish, pointer }: Picture,
    { maxSide, maxArea }: Limits,
    resolution?: Resolution,
  ): Plan {
    const { width, height } = resolution ?? view;
    const atCorners = !!resolution;
    // Corners are one more than pixels.
    const fitted = shrink({ width, height, box: view.box }, { maxSide: maxSide - Number(atCorners), maxArea });
    const blursEdges = resolution?.blursEdges || areaOf(fitted) < width * height;
    return compile(scene, fitted, finish, features, { previous: last?.plan, atCorners, blursEdges, pointer });
  }

  function suits(picture: Picture, limits: Limits, resolution?: Resolution): boolean {
    if (last?.limits !== limits || last.resolution !== resolution) return false;
    const { scene, view, finish, pointer } = last.picture;
    return (
      view === picture.view &&
      finish === picture.finish &&
      pointer === picture.pointer &&
      (scene === picture.scene || reweigh(last.plan, picture.scene))
    );
  }

  return (picture, limits, resolution, time = picture.time) => {
    const plan = suits(picture, limits, resolution) ? last!.plan : compileFor(picture, limits, resolution);
    if (picture !== last?.picture || plan !== last.plan) last = { picture, resolution, limits, plan };
    plan.update(time);
    return plan;
  };
}
