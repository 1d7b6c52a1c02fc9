import type { Page } from '../page.ts';

/** A timer that can be held. It runs on the wall clock, so it ends even where no frames are drawn. */
export interface Countdown {
  /** From 0 to 1. */
  progress(): number;
  /** Holding may take it back to an earlier progress. */
  setHeld(isHeld: boolean, backTo?: number): void;
  /** Ends now, without `onEnd`. */
  cancel(): void;
  /** Resolves when it ends either way. */
  ended: Promise<void>;
}

export function startCountdown(page: Page, duration: number, startsHeld: boolean, onEnd: () => void): Countdown {
  let banked = 0;
  let since: number | undefined;
  let timer: number | undefined;
  let settle: () => void;
  const ended = new Promise<void>((resolve) => (settle = resolve));
  const elapsed = (): number => banked + (since === undefined ? 0 : page.performance.now() - since);

  function setHeld(isHeld: boolean, backTo = 1): void {
    if (isHeld === (since === undefined)) return;
    banked = Math.min(elapsed(), backTo * duration);
    since = isHeld ? undefined : page.performance.now();
    page.clearTimeout(timer);
    if (isHeld) return;
    timer = page.setTimeout(
      () => {
        settle();
        onEnd();
      },
      Math.ceil(duration - banked),
    );
  }
  setHeld(startsHeld);

  return {
    ended,
    setHeld,
    progress: () => Math.min(elapsed() / duration, 1),
    cancel() {
      page.clearTimeout(timer);
      settle();
    },
  };
}
