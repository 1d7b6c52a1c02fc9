import type { Page } from '../page.ts';

/** A timer that can be held. It runs on the wall clock, so it ends even where no frames are drawn. */
export interface Countdown {
  /** From 0 to 1. */
  progress(): number;
  /** Holds or resumes it. Holding may also rewind it to an earlier progress. */
  setHeld(isHeld: boolean, backTo?: number): void;
  /** Ends this run without `onEnd`, and starts one that began at an earlier progress of it. That sets no new timer. */
  restart(progress: number): void;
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
  const elapsed = (): number => banked + (since === undefined ? 0 : page.performance.now() - since);
  const nextEnd = (): Promise<void> => new Promise((resolve) => (settle = resolve));

  function endOrWait(): void {
    const remaining = duration - elapsed();
    // A timer may come a little early.
    if (remaining >= 1) return void (timer = page.setTimeout(endOrWait, Math.ceil(remaining)));
    settle();
    onEnd();
  }

  function setHeld(isHeld: boolean, backTo = 1): void {
    if (isHeld === (since === undefined)) return;
    banked = Math.min(elapsed(), backTo * duration);
    since = isHeld ? undefined : page.performance.now();
    page.clearTimeout(timer);
    if (!isHeld) timer = page.setTimeout(endOrWait, Math.ceil(duration - banked));
  }
  setHeld(startsHeld);

  const countdown: Countdown = {
    ended: nextEnd(),
    setHeld,
    progress: () => Math.min(elapsed() / duration, 1),
    restart(progress) {
      banked -= progress * duration;
      settle();
      countdown.ended = nextEnd();
    },
    cancel() {
      page.clearTimeout(timer);
      settle();
    },
  };
  return countdown;
}
