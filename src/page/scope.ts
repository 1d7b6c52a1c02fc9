import { eventsOf, sizesOf } from './observers.ts';
import { pageOf, windowOf } from './page.ts';
import { gather } from './phases.ts';

/** Collects what must be undone, so that nothing outlives `destroy`. */
export interface Scope {
  readonly isOpen: boolean;
  defer(cleanUp: () => void): void;
  /** All scopes share one listener of a type on a target. */
  listen(target: EventTarget, type: string, listener: (event: Event) => void): void;
  /** Runs the clean-ups, last first. */
  close(): void;
}

export function createScope(): Scope {
  const cleanUps: (() => void)[] = [];
  let isOpen = true;
  return {
    get isOpen() {
      return isOpen;
    },
    defer: (cleanUp) => cleanUps.unshift(cleanUp),
    listen: (target, type, listener) =>
      cleanUps.unshift(eventsOf(window, type)(target, ({ event }) => listener(event))),
    close() {
      isOpen = false;
      for (const cleanUp of cleanUps.splice(0)) cleanUp();
    },
  };
}

/** Gives a function that closes the scope that it gave last, and opens another, for a watch that changes. */
export function renewable(parent: Scope): () => Scope {
  let scope: Scope | undefined;
  parent.defer(() => scope?.close());
  return () => {
    scope?.close();
    return (scope = createScope());
  };
}

/**
 * Observes sizes from the next frame on. Starting inside a ResizeObserver callback would make the browser report a loop
 * error.
 */
export function watchBorderBoxes(elements: Element[], scope: Scope, onChange: () => void): void {
  for (const element of elements)
    gather(
      pageOf(element),
      () => scope.isOpen && scope.defer(sizesOf(windowOf(element), 'border-box')(element, () => onChange())),
    );
}
