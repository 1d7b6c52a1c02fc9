// The windows and the browser that elements live in.

/** The window whose frames, timers and WebGL contexts serve an element. */
export type Page = typeof window;

/** Browser sniffing, only for bugs that no feature test can detect. */
export const isWebKit = (): boolean => navigator.vendor.startsWith('Apple');
export const isFirefox = (): boolean => !navigator.vendor;

/** The element's own window, which in an iframe is not ours. */
export const windowOf = (element: Element): typeof window => element.ownerDocument.defaultView ?? window;

/** False in jsdom and happy-dom, which have nodes but no styles to compute and nothing to paint on. */
export const isRealBrowser = (element: Element): boolean => 'CSSTransition' in windowOf(element);

/**
 * The window whose frame loop serves an element. An iframe uses its parent's. A popup has its own, since its opener may
 * be hidden.
 */
export function pageOf(element: Element): Page {
  const view = windowOf(element);
  return view !== window && view.frameElement ? pageOf(view.frameElement) : view;
}

/** Gives a function that makes one of something for each window, when that is first asked for. */
export function perPage<T>(create: (page: Page) => T): (page: Page) => T {
  // Keyed by document, since a window object outlives its document when it navigates.
  const made = new WeakMap<Document, T>();
  return (page) => made.get(page.document) ?? made.set(page.document, create(page)).get(page.document)!;
}
