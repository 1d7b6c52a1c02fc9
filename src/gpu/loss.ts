/** Calls `onChange` when the context is lost and when it is back. Returns a function that stops that. */
export function watchContext({ canvas }: WebGL2RenderingContext, onChange: () => void): () => void {
  function listener(event: Event): void {
    // Without preventDefault the browser never restores the context.
    event.preventDefault();
    onChange();
  }
  const events = ['webglcontextlost', 'webglcontextrestored'];
  for (const type of events) canvas.addEventListener(type, listener);
  return () => events.forEach((type) => canvas.removeEventListener(type, listener));
}

/**
 * A context that is lost halfway makes any call fail, compiling above all. This drops such errors: the loss has its own
 * report.
 */
export function unlessLost(gl: WebGL2RenderingContext, action: () => void): void {
  try {
    if (!gl.isContextLost()) action();
  } catch (error) {
    if (!gl.isContextLost()) throw error;
  }
}
