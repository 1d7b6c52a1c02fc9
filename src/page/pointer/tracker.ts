// Listens to the pointer over an element. This is the way in to a download of its own.
import glsl from '../../../shaders/pointer.glsl';
import type { Box } from '../../maths/geometry.ts';
import { giveWay } from '../../maths/pointer.ts';
import type { Pointer } from '../../resolve/plan.ts';
import { isBodyOrRoot } from '../dom.ts';
import { pageOf, windowOf } from '../page.ts';
import type { Scope } from '../scope.ts';
import { createTrail, radiusOf, type Trail } from './trail.ts';

export interface Tracker extends Pointer, Pick<Trail, 'isMoving' | 'isPresent'> {
  /** Rewrites the rows for this moment. */
  update(box: Box): void;
  /** As a warp's. */
  budget(box: Box): { stretch: number; curvature: number };
}

/** The picture lies in `pane`. `onChange` is called when the bend starts to move, and when it stops. */
export function createTracker(
  host: HTMLElement,
  pane: HTMLElement,
  scope: Scope,
  strength: () => number,
  onChange: () => void,
): Tracker {
  const { ownerDocument: document } = host;
  const { performance } = pageOf(host);
  const isPage = isBodyOrRoot(host);
  const trail = createTrail();
  let last: PointerEvent | undefined;
  let wasMoving = false;

  function report(): void {
    if (wasMoving !== (wasMoving = trail.isMoving())) onChange();
  }

  function aim(event?: PointerEvent): void {
    // The browser has just found what is under the pointer, so this costs no layout.
    const rectangle = (last = event) && pane.getBoundingClientRect();
    const { left = 0, top = 0, width, height } = rectangle ?? {};
    trail.aim(
      performance.now() / 1000,
      width && height ? [(event!.clientX - left) / width, (event!.clientY - top) / height] : undefined,
    );
    report();
  }

  function onPointer(event: PointerEvent): void {
    if (event.pointerType === 'touch' && !event.isPrimary) return;
    if (event.type !== 'pointerout') aim(event);
    else if (!(isPage ? event.relatedTarget : host.contains(event.relatedTarget as Node))) aim();
  }

  for (const type of ['pointerover', 'pointermove', 'pointerout'])
    scope.listen(isPage ? windowOf(host) : host, type, onPointer as (event: Event) => void);
  scope.listen(document, 'scroll', () => last && aim(last));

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
