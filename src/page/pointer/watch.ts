// Tells where the pointer is over a box, whatever lies on top of that box. It takes no event from the page.
import type { Vec2 } from '../../maths/numbers.ts';
import { windowOf } from '../page.ts';
import type { Scope } from '../scope.ts';

export type Listening = Pick<Scope, 'listen' | 'defer'>;

/**
 * A page that scrolls by a transform fires only wheel events. After one, the box is polled until it rests for so many
 * frames.
 */
const RESTING_FRAMES = 10;

/** `onPlace` gets fractions of the box, or undefined while the pointer is elsewhere. */
export function watchPointer(element: Element, scope: Listening, onPlace: (place?: Vec2) => void): void {
  const page = windowOf(element);
  let last: PointerEvent | undefined;
  let [corner, rested, request] = ['', 0, 0];

  function report(): void {
    if (!last) return onPlace();
    // The browser has just found what is under the pointer, so this costs no layout.
    const { left, top, width, height } = element.getBoundingClientRect();
    const place: Vec2 = [(last.clientX - left) / width, (last.clientY - top) / height];
    rested = corner === `${left} ${top}` ? rested + 1 : 0;
    corner = `${left} ${top}`;
    onPlace(place.every((share) => share >= 0 && share <= 1) ? place : undefined);
  }

  function onFrame(): void {
    report();
    request = last && rested < RESTING_FRAMES ? page.requestAnimationFrame(onFrame) : 0;
  }

  function onPointer(event: PointerEvent): void {
    if (event.pointerType === 'touch' && !event.isPrimary) return;
    last = event.type === 'pointerout' && !event.relatedTarget ? undefined : event;
    report();
  }

  for (const type of ['pointerover', 'pointermove', 'pointerout'])
    scope.listen(page, type, onPointer as (event: Event) => void);
  scope.listen(page, 'scroll', report);
  scope.listen(page, 'wheel', () => {
    rested = 0;
    request ||= page.requestAnimationFrame(onFrame);
  });
  scope.defer(() => page.cancelAnimationFrame(request));
}
