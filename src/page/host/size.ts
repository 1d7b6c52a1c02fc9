import type { View } from '../../resolve/plan.ts';
import { finestBoxOf, ratioQueryOf, viewFrom } from '../device-pixels.ts';
import { lineageOf } from '../dom.ts';
import { mediaOf, sizesOf } from '../observers.ts';
import { pageOf, windowOf } from '../page.ts';
import { gather, schedule } from '../phases.ts';
import { renewable, type Scope } from '../scope.ts';
import type { Backdrop } from './backdrop.ts';

const zoomOf = (element: Element): number =>
  element.currentCSSZoom ??
  lineageOf(element).reduce((zoom, node) => zoom * (parseFloat(windowOf(node).getComputedStyle(node).zoom) || 1), 1);

/**
 * Returns a function that gives the pane's size, or undefined while it has none. `onResize` runs after layout and
 * before the browser paints, so what is drawn there is never seen stretched. It first runs before the first paint.
 */
export function watchSize(
  backdrop: Backdrop,
  askedRatio: () => number | undefined,
  scope: Scope,
  onResize: () => void,
): () => View | undefined {
  const { pane } = backdrop;
  const host = backdrop.host();
  const view = windowOf(host);
  const [renewPane, renewRatio] = [renewable(scope), renewable(scope)];
  const box = finestBoxOf(view);
  let observed: ResizeObserverEntry | undefined;

  // An inline element has no size to observe, but its pane changes when it wraps. A pane vanishes when its host
  // attaches a shadow root.
  function observePane(): void {
    const onEntry = (entry: ResizeObserverEntry): void => {
      observed = entry;
      onResize();
      schedule('measure', avoidLoop);
    };
    if (scope.isOpen) renewPane().defer(sizesOf(view, box)(pane, onEntry));
  }

  /**
   * Showing or hiding the pane inside a ResizeObserver callback would make the browser report a loop error to the page.
   */
  function avoidLoop(): void {
    if (!observed || !observed.contentRect.width === !pane.offsetWidth) return;
    observed = undefined;
    renewPane();
    gather(pageOf(host), observePane);
  }

  function watchRatio(): void {
    renewRatio().listen(mediaOf(view, ratioQueryOf(view)), 'change', () => {
      watchRatio();
      onResize();
    });
  }

  scope.defer(sizesOf(view, box)(host, () => onResize()));
  observePane();
  watchRatio();
  // An element with no size, or in a hidden tab, gets no first report from the observer, so one is made here.
  gather(pageOf(host), () => scope.isOpen && onResize());

  function cssSize(): number[] {
    if (!backdrop.holdsCanvas() || !pane.isConnected)
      return [host.clientWidth || host.offsetWidth, host.clientHeight || host.offsetHeight];
    if (observed?.contentRect.width && observed.contentRect.height)
      return [observed.contentRect.width, observed.contentRect.height];
    if (!pane.getClientRects().length) return [0, 0];
    const { width, height } = view.getComputedStyle(pane);
    return [parseFloat(width), parseFloat(height)];
  }

  return () => {
    const [width, height] = cssSize();
    return viewFrom({ width, height }, observed, view.devicePixelRatio * zoomOf(host), askedRatio());
  };
}
