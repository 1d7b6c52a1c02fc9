// What is in an element's pane: CSS or a canvas, and perhaps grain over it.
import type { BackgroundStyle } from '../../css/format.ts';
import type { Plan } from '../../resolve/plan.ts';
import type { Pixels } from '../../types.ts';
import { setStyles, toKebabCase } from '../dom.ts';
import { createCanvas, discardCanvas, putPixels } from './canvas.ts';

type Shown = Pick<Plan, 'width' | 'height' | 'atCorners' | 'colorSpace'> & Partial<Pick<Plan, 'layers'>>;

export interface Surface {
  pane: HTMLElement;
  isBlank(): boolean;
  /** Shows a CSS background. An empty style clears the pane. */
  showStyle(style: Partial<BackgroundStyle>): void;
  showPixels(pixels: Pixels, plan: Shown): void;
  /**
   * Shows a canvas. A 2D canvas has a `kind`, which names its settings, and is kept for reuse. A WebGL canvas has none.
   */
  showCanvas(canvas: HTMLCanvasElement, plan: Shown, kind?: string): void;
  /** A context's settings are fixed, so the canvas on show can only be used again for the same kind of picture. */
  canvasOf(kind: string): HTMLCanvasElement;
  /** Sets the grain overlay. `create` is called only when the key has changed. */
  setOverlay(key?: string, create?: () => HTMLCanvasElement, opacity?: number): void;
}

/** `onLoss` is called when a canvas has lost its picture, as when the GPU's process has been restarted. */
export function createSurface(pane: HTMLElement, onLoss: () => void): Surface {
  let shown: { canvas: HTMLCanvasElement; kind?: string; transform?: string; rendering?: string } | undefined;
  let overlay: { canvas: HTMLCanvasElement; key: string; opacity?: number } | undefined;
  let styled: Partial<BackgroundStyle> = {};

  function showOnly(style: Partial<BackgroundStyle>): void {
    if (shown?.kind) discardCanvas(shown.canvas);
    else if (shown?.canvas.parentNode === pane) shown.canvas.remove();
    for (const name of Object.keys(styled)) setStyles(pane, { [toKebabCase(name)]: 'initial' });
    for (const [name, value] of Object.entries(style)) setStyles(pane, { [toKebabCase(name)]: value });
    [shown, styled] = [undefined, style];
  }

  const surface: Surface = {
    pane,
    isBlank: () => !shown && !styled.backgroundImage,
    showStyle(style) {
      showOnly(style);
      surface.setOverlay();
    },
    showPixels(pixels, plan) {
      const kind = `cpu ${plan.colorSpace}`;
      surface.showCanvas(putPixels(surface.canvasOf(kind), pixels, plan.colorSpace), plan, kind);
      surface.setOverlay();
    },
    showCanvas(canvas, { atCorners, width, height, layers }, kind) {
      if (shown?.canvas !== canvas || canvas.parentNode !== pane) {
        showOnly({});
        shown = { canvas, kind };
        if (kind) canvas.oncontextrestored = onLoss;
        pane.prepend(canvas);
      }
      // The outer nodes of a grid belong on the sides of the box, so half a cell hangs over each, and is clipped.
      const transform = atCorners ? `scale(${(width + 1) / width}, ${(height + 1) / height})` : 'none';
      if (transform !== shown.transform) setStyles(canvas, { transform });
      // A box seldom lies on whole pixels, and filtering would blur a halftone's cells.
      const rendering = layers?.some(({ halftoneLayout }) => halftoneLayout?.look.hasCells) ? 'pixelated' : 'auto';
      if (rendering !== shown.rendering) setStyles(canvas, { 'image-rendering': rendering });
      Object.assign(shown, { transform, rendering });
    },
    canvasOf: (kind) => (shown?.kind === kind ? shown.canvas : createCanvas(pane.ownerDocument)),
    setOverlay(key, create, opacity) {
      if (key !== overlay?.key) {
        discardCanvas(overlay?.canvas);
        overlay = key ? { key, canvas: pane.appendChild(create!()) } : undefined;
      }
      if (!overlay || overlay.opacity === opacity) return;
      overlay.opacity = opacity;
      setStyles(overlay.canvas, { opacity: String(opacity) });
    },
  };
  return surface;
}
