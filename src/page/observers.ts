// One observer, listener or media query of each kind serves all the gradients in a window.
import { perPage, type Page } from './page.ts';

interface Observer<Target> {
  observe(target: Target): void;
  unobserve?(target: Target): void;
  disconnect?(): void;
}

/** Returns a function that stops it. */
export type Watch<Target, Entry> = (target: Target, listener: (entry: Entry) => void) => () => void;

/** `report` takes entries to the listeners of their targets. Some observers report once as they begin. */
export function share<Target extends object, Entry extends { target: unknown }>(
  create: (report: (entries: Entry[]) => void) => Observer<Target>,
  hasFirstReport = false,
): Watch<Target, Entry> {
  const listeners = new Map<unknown, Set<(entry: Entry) => void>>();
  const observer = create((entries) => {
    for (const entry of entries) for (const listener of [...(listeners.get(entry.target) ?? [])]) listener(entry);
  });
  return (target, listener) => {
    const own = listeners.get(target) ?? new Set();
    const isNew = !own.size;
    listeners.set(target, own.add(listener));
    if (hasFirstReport && !isNew) observer.unobserve?.(target);
    if (hasFirstReport || isNew) observer.observe(target);
    return () => {
      if (!own.delete(listener) || own.size) return;
      listeners.delete(target);
      observer.unobserve?.(target);
      if (!listeners.size) observer.disconnect?.();
    };
  };
}

/** Gives a function that makes one of something for each key in each window. */
function perKey<T>(create: (view: Page, key: string) => T): (view: Page, key: string) => T {
  const madeIn = perPage(() => new Map<string, T>());
  return (view, key) => madeIn(view).get(key) ?? madeIn(view).set(key, create(view, key)).get(key)!;
}

/** In the capture phase, so that it hears of events that do not bubble. */
export const eventsOf = perKey((_, type) =>
  share<EventTarget, { target: unknown; event: Event }>((report) => {
    const listener = (event: Event): void => report([{ target: event.currentTarget, event }]);
    return {
      observe: (target) => target.addEventListener(type, listener, { capture: true, passive: true }),
      unobserve: (target) => target.removeEventListener(type, listener, true),
    };
  }),
);

export const mediaOf = perKey((view, query) => view.matchMedia(query));

export const sizesOf = perKey((view, box) =>
  share<Element, ResizeObserverEntry>((report) => {
    const observer = new view.ResizeObserver(report);
    return {
      observe: (target) => observer.observe(target, { box: box as ResizeObserverBoxOptions }),
      unobserve: (target) => observer.unobserve(target),
      disconnect: () => observer.disconnect(),
    };
  }, true),
);

/** The key is the observer's options, as JSON. Records go by their target, so `subtree` would report nothing more. */
export const mutationsOf = perKey((view, options) =>
  share<Node, MutationRecord>((report) => {
    const observer = new view.MutationObserver(report);
    return {
      observe: (target) => observer.observe(target, JSON.parse(options)),
      disconnect: () => observer.disconnect(),
    };
  }),
);
