// One switch for every gradient of a page. It lives on the window, so that other copies of the library obey it too.

export const PAUSE_EVENT = 'evenlight:pause';

const KEY = Symbol.for(PAUSE_EVENT);

export const isAllPaused = (): boolean => !!Reflect.get(globalThis, KEY);

function setAllPaused(isPaused: boolean): void {
  Reflect.set(globalThis, KEY, isPaused);
  // A server has no events, and nothing that moves.
  globalThis.dispatchEvent?.(new Event(PAUSE_EVENT));
}

/** Holds every gradient of the page, and those that come later. */
export const pauseAll = (): void => setAllPaused(true);

/** Lets them move again. One that was paused by itself stays paused. */
export const playAll = (): void => setAllPaused(false);
