// Listens to the pointer over an element. This is the way in to a download of its own.
import glsl from '../../../shaders/pointer.glsl';
import type { Box } from '../../maths/geometry.ts';
import { giveWay } from '../../maths/pointer.ts';
import type { Pointer } from '../../resolve/plan.ts';
import { pageOf } from '../page.ts';
import type { Scope } from '../scope.ts';
import { createTrail, radiusOf, type Trail } from './trail.ts';
import { watchPointer } from './watch.ts';

export interface Tracker extends Pointer, Pick<Trail, 'isMoving' | 'isPresent'> {
  /** Rewrites the rows for this moment. */
  update(box: Box): void;
  /** How much the pointer stretches and bends the plane: see `WarpLook.budget`. */
  budget(box: Box): { stretch: number; curvature: number };
}

/** The picture lies in `pane`. `onChange` is called when the bend starts to move, and when it stops. */
export function createTracker(pane: HTMLElement, scope: Scope, strength: () => number, onChange: () => void): Tracker {
  const { performance } = pageOf(pane);

  const trail = createTrail();

  let wasMoving = false;

  function report(): void {
    if (wasMoving === trail.isMoving()) return;
    wasMoving = !wasMoving;
    onChange();
  }

  watchPointer(pane, scope, (place) => {
    trail.aim(performance.now() / 1000, place);
    report();
  });

  return {
    glsl,
    giveWay,
    rows: trail.rows,
    isMoving: trail.isMoving,
    isPresent: trail.isPresent,
    update(box) {
      trail.update(performance.now() / 1000, box, strength());
      report();
    },
    budget: (box) => ({
      stretch: 1 + 1.5 * strength(),
      curvature: (6 * strength() * Math.min(box.width, box.height)) / radiusOf(box),
    }),
  };
}
