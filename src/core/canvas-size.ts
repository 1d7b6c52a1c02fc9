// Follows a canvas's size on the screen, and keeps the size of its buffer out of the page's layout.
import { finestBoxOf, ratioQueryOf, viewFrom } from '../page/device-pixels.ts';
import { windowOf } from '../page/page.ts';
import type { View } from '../resolve/plan.ts';

export interface CanvasSize {
  resize(width: number, height: number): void;
  /** Gives the canvas its own size and styles back. */
  release(): void;
}

/** `onResize` gets undefined while the canvas has no size. */
export function watchCanvasSize(
  canvas: HTMLCanvasElement,
  fixedRatio: number | undefined,
  onResize: (view?: View) => void,
): CanvasSize {
  const page = windowOf(canvas);
  const { style } = canvas;
  const own = { width: canvas.width, height: canvas.height };
  /** What the page had for the styles that we have set. */
  let replaced: Record<string, string> = {};
  let query: MediaQueryList | undefined;

  function setStyle(name: string, value: string): void {
    replaced[name] = style.getPropertyValue(name);
    style.setProperty(name, value);
  }

  function restoreStyles(): void {
    for (const name in replaced) style.setProperty(name, replaced[name]);
    replaced = {};
  }

  // If CSS does not size a side, a new buffer size would change the layout. This fixes the canvas's intrinsic size.
  function pin(): void {
    const computed = page.getComputedStyle(canvas);
    restoreStyles();
    setStyle('contain', 'size');
    setStyle('contain-intrinsic-size', `${own.width}px ${own.height}px`);
    if (!/^\d/.test(computed.aspectRatio)) setStyle('aspect-ratio', `auto ${own.width} / ${own.height}`);
    // Safari before 17 has no such property, and contains the canvas to nothing.
    if (!style.getPropertyValue('contain-intrinsic-size') && computed.width === '0px')
      setStyle('width', `${own.width}px`);
    observe();
  }

  const sizes = new page.ResizeObserver(([entry]) =>
    onResize(viewFrom(entry.contentRect, entry, page.devicePixelRatio, fixedRatio)),
  );
  // A new observation always reports once, which is wanted after a new pixel ratio, or a buffer that the page has
  // cleared.
  function observe(): void {
    query?.removeEventListener('change', observe);
    (query = page.matchMedia(ratioQueryOf(page))).addEventListener('change', observe);
    sizes.disconnect();
    sizes.observe(canvas, { box: finestBoxOf(page) });
  }

  function takeOwnSize(records: MutationRecord[]): void {
    for (const record of records) {
      const side = record.attributeName as keyof typeof own;
      own[side] = canvas[side];
    }
    if (records.length) pin();
  }

  const attributes = new page.MutationObserver(takeOwnSize);
  attributes.observe(canvas, { attributeFilter: ['width', 'height'] });
  pin();

  function resize(width: number, height: number): void {
    if (canvas.width === width && canvas.height === height) return;
    takeOwnSize(attributes.takeRecords());
    Object.assign(canvas, { width, height });
    attributes.takeRecords();
  }

  return {
    resize,
    release() {
      takeOwnSize(attributes.takeRecords());
      resize(own.width, own.height);
      query!.removeEventListener('change', observe);
      sizes.disconnect();
      attributes.disconnect();
      restoreStyles();
    },
  };
}
