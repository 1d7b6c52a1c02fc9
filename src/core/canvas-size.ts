import { finestBoxOf, ratioQueryOf, viewFrom } from '../page/device-pixels.ts';
import { windowOf } from '../page/page.ts';
import type { View } from '../resolve/plan.ts';

/** Calls back with a canvas's size on the screen, or undefined while it has none. Returns a function that stops that. */
export function watchCanvasSize(
  canvas: HTMLCanvasElement,
  fixedRatio: number | undefined,
  onResize: (view?: View) => void,
): () => void {
  const page = windowOf(canvas);
  const { style, width, height } = canvas;
  const { contain, containIntrinsicSize, aspectRatio } = style;
  // Where CSS leaves a side to the canvas, the buffer's size would feed back into the layout. So the first one stays.
  style.contain = 'size';
  style.containIntrinsicSize = `${width}px ${height}px`;
  if (!/^\d/.test(page.getComputedStyle(canvas).aspectRatio)) style.aspectRatio = `auto ${width} / ${height}`;

  const observer = new page.ResizeObserver(([entry]) =>
    onResize(viewFrom(entry.contentRect, entry, page.devicePixelRatio, fixedRatio)),
  );
  let query: MediaQueryList | undefined;
  // Observing again reports again, here for a new ratio.
  function observe(): void {
    query?.removeEventListener('change', observe);
    (query = page.matchMedia(ratioQueryOf(page))).addEventListener('change', observe);
    observer.disconnect();
    observer.observe(canvas, { box: finestBoxOf(page) });
  }
  observe();

  return () => {
    query!.removeEventListener('change', observe);
    observer.disconnect();
    Object.assign(style, { contain, containIntrinsicSize, aspectRatio });
  };
}
