import type { View } from '../../resolve/plan.ts';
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
  const box =
    'devicePixelContentBoxSize' in view.ResizeObserverEntry.prototype ? 'device-pixel-content-box' : 'content-box';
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

  /** If we have shown or hidden the pane in answer to its size, the browser would report a loop to the page. */
  function avoidLoop(): void {
    if (!observed || !observed.contentRect.width === !pane.offsetWidth) return;
    observed = undefined;
    renewPane();
    gather(pageOf(host), observePane);
  }

  function watchRatio(): void {
    renewRatio().listen(mediaOf(view, `(resolution: ${view.devicePixelRatio}dppx)`), 'change', () => {
      watchRatio();
      onResize();
    });
  }

  scope.defer(sizesOf(view, box)(host, () => onResize()));
  observePane();
  watchRatio();
  // An element with no size, or in a hidden tab, gets no report.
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
    const fixedRatio = askedRatio();
    const ratio = fixedRatio ?? view.devicePixelRatio * zoomOf(host);
    const size = cssSize();
    if (!size.every((side) => side > 0)) return undefined;
    const device = observed?.devicePixelContentBoxSize?.[0];
    const snapped = [device?.inlineSize ?? 0, device?.blockSize ?? 0];
    // Only the browser knows how it snapped the box, but under an emulated ratio its figures are for another one.
    const isTrusted = !fixedRatio && snapped.every((side, axis) => side && Math.abs(side - size[axis] * ratio) < 1);
    const [width, height] = isTrusted ? snapped : size.map((side) => Math.max(Math.round(side * ratio), 1));
    return {
      width,
      height,
      box: fixedRatio ? { width: size[0], height: size[1] } : { width: width / ratio, height: height / ratio },
    };
  };
}
