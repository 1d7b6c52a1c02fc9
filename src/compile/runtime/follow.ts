// The pointer in a compiled file.
import { windowOf } from '../../page/page.ts';
import { createTrail } from '../../page/pointer/trail.ts';
import { watchPointer, type Listening } from '../../page/pointer/watch.ts';
import type { Follower } from './start.ts';

export function follow(canvas: HTMLCanvasElement, redraw: () => void, strength: number): Follower {
  const page = windowOf(canvas);
  const trail = createTrail();
  const cleanUps: (() => void)[] = [];
  const scope: Listening = {
    defer: (cleanUp) => cleanUps.push(cleanUp),
    listen(target, type, listener) {
      target.addEventListener(type, listener, { capture: true, passive: true });
      cleanUps.push(() => target.removeEventListener(type, listener, true));
    },
  };
  const now = (): number => page.performance.now() / 1000;

  const follower: Follower = {
    isHeld: false,
    layOut: ({ box }) => ({
      moving: { pointerData: trail.rows },
      update() {
        trail.update(now(), box, follower.isHeld ? 0 : strength);
        if (trail.isMoving() && !follower.isHeld) redraw();
      },
    }),
    destroy: () => cleanUps.forEach((cleanUp) => cleanUp()),
  };
  watchPointer(canvas, scope, (place) => {
    trail.aim(now(), place);
    if (trail.isMoving() && !follower.isHeld) redraw();
  });
  return follower;
}
