import { getContext } from '../../gpu/context.ts';
import { createCanvas, resizeCanvas } from './canvas.ts';
import { perPage, type Page } from '../page.ts';

/**
 * The shared canvas is copied a task or two after it is drawn. It is never in the page, so preserving its buffer costs
 * nothing.
 */
const SHARED = { preserveDrawingBuffer: true };

/** Undefined where there is no WebGL2. The shared canvas has the default attributes. */
export function openContext(
  page: Page,
  attributes: WebGLContextAttributes = SHARED,
): WebGL2RenderingContext | undefined {
  const canvas = createCanvas(page.document);
  resizeCanvas(canvas, [1, 1]);
  try {
    return getContext(canvas, attributes);
  } catch {
    return undefined;
  }
}

/** `backend` may be asked for before the renderer has loaded. The context that gave the answer waits here for it. */
export const earlyContextOf = perPage((): { gl?: WebGL2RenderingContext } => ({}));
