/** Resolves the promises that wait for the picture of the latest change, or of a later one, to be in place. */
export interface Arrivals {
  noteChange(): void;
  /** Call this as a picture is asked for, and call its result when that picture is in place. */
  expect(): () => void;
  next(): Promise<void>;
  isAwaited(): boolean;
  /** Resolves them all, since no picture will come. */
  settleAll(): void;
}

export function createArrivals(): Arrivals {
  let changes = 0;
  let shown = 0;
  let waiting: { change: number; resolve(): void }[] = [];

  function arrive(change: number): void {
    if (change <= shown) return;
    shown = change;
    for (const waiter of waiting) if (waiter.change <= shown) waiter.resolve();
    waiting = waiting.filter((waiter) => waiter.change > shown);
  }

  return {
    noteChange: () => changes++,
    expect: () => arrive.bind(null, changes),
    next: () => new Promise((resolve) => (shown < changes ? waiting.push({ change: changes, resolve }) : resolve())),
    isAwaited: () => shown < changes,
    settleAll: () => arrive(changes),
  };
}
