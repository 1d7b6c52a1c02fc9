import type { Page } from '../page.ts';

/** In milliseconds. */
const QUICK_FRAME = 40;
const QUICK_FRAMES = 3;
const LONGEST_WAIT = 1500;

/**
 * Waits until the page's frames are quick. Opening a context blocks behind whatever the GPU is doing, such as the first
 * frame.
 */
export function untilCalm(page: Page): Promise<void> {
  const { document, performance } = page;
  return new Promise((resolve) => {
    const timer = page.setTimeout(finish, document.hidden ? 0 : LONGEST_WAIT);
    let request = page.requestAnimationFrame(onFrame);
    // The first paint is reported once it is really on screen. Only Chromium reports one that has no content.
    const isPaintDue =
      document.readyState !== 'complete' || (navigator.vendor.startsWith('Google') && page === page.top);
    const isPainted = (): boolean => !isPaintDue || performance.getEntriesByType('paint').length > 0;
    let [quickFrames, last] = [0, -Infinity];
    function finish(): void {
      page.clearTimeout(timer);
      page.cancelAnimationFrame(request);
      page.setTimeout(resolve);
    }
    function onFrame(now: number): void {
      [quickFrames, last] = [now - last < QUICK_FRAME && isPainted() ? quickFrames + 1 : 0, now];
      if (quickFrames < QUICK_FRAMES) request = page.requestAnimationFrame(onFrame);
      else finish();
    }
  });
}
