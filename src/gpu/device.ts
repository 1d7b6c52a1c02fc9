import { GradientError } from '../error.ts';
import type { Frame } from '../resolve/frame.ts';
import type { ColorSpace } from '../types.ts';
import { createPainter, type Painter } from './painter.ts';

export type Canvas = HTMLCanvasElement | OffscreenCanvas;

/** A context and its painter, kept going through loss and restoration. */
export interface Device {
  gl: WebGL2RenderingContext;
  /** The space that the canvas really gives: sRGB where it lacks the one wanted. */
  supportedSpace(wanted: ColorSpace): ColorSpace;
  /** False when the context is lost. The canvas must already have the frame's size. */
  paint(frame: Frame): boolean;
  destroy(): void;
}

export function getContext(canvas: Canvas): WebGL2RenderingContext {
  let reason = '';
  try {
    // Edges are antialiased in the shader, and these buffers would double the cost of a frame.
    const gl = (canvas as HTMLCanvasElement).getContext('webgl2', { antialias: false, depth: false });
    if (gl) return gl;
  } catch (error) {
    reason = ` (${error})`;
  }
  throw new GradientError(
    'no-webgl',
    `canvas: WebGL2 is not available, or the canvas has another kind of context${reason}`,
  );
}

/** `onChange` is called when the context is lost and when it is back. */
export function createDevice(gl: WebGL2RenderingContext, onChange: () => void): Device {
  let painter: Painter | undefined;

  function onContextEvent(event: Event): void {
    // Without this the browser never restores the context.
    event.preventDefault();
    painter = undefined;
    onChange();
  }
  const events = ['webglcontextlost', 'webglcontextrestored'];
  for (const type of events) gl.canvas.addEventListener(type, onContextEvent);

  function supportedSpace(wanted: ColorSpace): ColorSpace {
    if (!('drawingBufferColorSpace' in gl)) return 'srgb';
    // Setting it clears the canvas.
    if (gl.drawingBufferColorSpace !== wanted) gl.drawingBufferColorSpace = wanted;
    return gl.drawingBufferColorSpace;
  }

  return {
    gl,
    supportedSpace,
    paint(frame) {
      try {
        if (!gl.isContextLost()) (painter ??= createPainter(gl)).paint(frame);
      } catch (error) {
        // A loss halfway through makes any call fail, compiling above all.
        if (!gl.isContextLost()) throw error;
      }
      return !gl.isContextLost();
    },
    destroy() {
      for (const type of events) gl.canvas.removeEventListener(type, onContextEvent);
      painter?.destroy();
      painter = undefined;
    },
  };
}
