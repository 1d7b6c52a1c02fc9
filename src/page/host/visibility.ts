import { lineageOf } from '../dom.ts';
import { mediaOf, share, type Watch } from '../observers.ts';
import { isFirefox, isWebKit, perPage, windowOf } from '../page.ts';
import type { Scope } from '../scope.ts';

/** Whether anyone can see the gradient, and whether they want it to move. */
export interface Visibility {
  /** Measures by hand until the observers have reported. They take a frame, and in a hidden tab never report. */
  measure(): void;
  canSee(): boolean;
  /** On screen or within half a screen of it, where a scroll could soon bring it. */
  isNear(): boolean;
  isTabHidden(): boolean;
  prefersStill(): boolean;
}

const MARGIN = 0.5;

type Crossings = Watch<Element, IntersectionObserverEntry>;

const observersOf = perPage((view) => {
  const create = (options?: object): Crossings =>
    share((report) => new view.IntersectionObserver(report, options), true);
  const margin = `${100 * MARGIN}%`;
  const byRoot = new WeakMap<object, Crossings>();
  // `rootMargin` does nothing inside a scroller or a frame. `scrollMargin` should widen every scroller and the root,
  // but WebKit leaves out the first and Firefox the second.
  const hasScrollMargin = 'scrollMargin' in view.IntersectionObserver.prototype && !isWebKit();
  const margins = hasScrollMargin
    ? { scrollMargin: margin, rootMargin: isFirefox() ? margin : '0px' }
    : { rootMargin: margin };
  const scrolls = (node: Element): boolean =>
    node !== view.document.scrollingElement &&
    /auto|scroll/.test(view.getComputedStyle(node).overflow) &&
    (node.scrollHeight > node.clientHeight || node.scrollWidth > node.clientWidth);
  return {
    onScreen: create(),
    near(host: HTMLElement): Crossings {
      // An iframe that is as tall as its content does not scroll, so all of it would count as near the screen.
      const frame = view !== view.top && view.innerHeight <= view.screen.height ? view.document : null;
      const root = (!hasScrollMargin && lineageOf(host).slice(1).find(scrolls)) || frame;
      const watch = byRoot.get(root ?? view) ?? create({ root, ...margins });
      byRoot.set(root ?? view, watch);
      return watch;
    },
  };
});

export function watchVisibility(host: HTMLElement, pane: HTMLElement, scope: Scope, onChange: () => void): Visibility {
  const view = windowOf(host);
  const reducedMotion = mediaOf(view, '(prefers-reduced-motion: reduce)');
  // Cached, since in Chromium reading `matches` on every frame swallows the change event.
  let prefersStill = reducedMotion.matches;
  const { onScreen, near } = observersOf(view);
  /** What the two observers have reported: whether it is on screen, and whether it is near. */
  const reported: boolean[] = [];
  let guessed: boolean[] | undefined;

  function measure(): void {
    if (reported[0] !== undefined && reported[1] !== undefined) return;
    const { left, top, right, bottom } = (pane.isConnected ? pane : host).getBoundingClientRect();
    const [across, down] = [view.innerWidth, view.innerHeight];
    const distance = Math.max(-right / across, left / across - 1, -bottom / down, top / down - 1);
    guessed = [distance <= 0, distance <= MARGIN];
  }

  const isWithin = (range: number): boolean => reported[range] ?? (guessed ?? (measure(), guessed!))[range];
  [onScreen, near(host)].forEach((watch, range) =>
    scope.defer(watch(pane, ({ isIntersecting }) => ((reported[range] = isIntersecting), onChange()))),
  );
  const isTabHidden = (): boolean => pane.ownerDocument.visibilityState === 'hidden';

  scope.listen(pane.ownerDocument, 'visibilitychange', onChange);
  scope.listen(reducedMotion, 'change', () => {
    prefersStill = reducedMotion.matches;
    onChange();
  });

  return {
    measure,
    canSee: () => isWithin(0) && !isTabHidden(),
    isNear: () => isWithin(0) || isWithin(1),
    isTabHidden,
    prefersStill: () => prefersStill,
  };
}
