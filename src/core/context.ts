// A browser keeps about 16 contexts, and frees that of a discarded canvas late. Past the limit it takes one that is in use.
import { getContext } from '../gpu/context.ts';

const inUse = new Set<WebGL2RenderingContext>();
/** The contexts that nothing of ours draws on any more. */
const idle = new Set<WeakRef<WebGL2RenderingContext>>();
/** A lost context gives no extensions, so the one that can restore it is kept. */
const given = new WeakMap<WebGL2RenderingContext, WEBGL_lose_context | null>();

export function releaseContext(gl: WebGL2RenderingContext): void {
  inUse.delete(gl);
  idle.add(new WeakRef(gl));
}

/** Safari counts lost contexts too, and takes the least recently used. An empty read counts as a use, and draws nothing. */
const touch = (gl: WebGL2RenderingContext): void =>
  gl.readPixels(0, 0, 0, 0, gl.RGBA, gl.UNSIGNED_BYTE, new Uint8Array());

/** Gets a canvas's context. It first frees the idle contexts whose canvases have left the page. */
export function claimContext(canvas: HTMLCanvasElement): WebGL2RenderingContext {
  if (idle.size) inUse.forEach(touch);
  for (const reference of idle) {
    const gl = reference.deref();
    const other = gl?.canvas as HTMLCanvasElement | undefined;
    if (other !== canvas && other?.isConnected) continue;
    idle.delete(reference);
    if (!gl || other === canvas || gl.isContextLost()) continue;
    // Without preventDefault, the context could never be restored.
    other!.addEventListener('webglcontextlost', (event) => event.preventDefault(), { once: true });
    given.set(gl, gl.getExtension('WEBGL_lose_context')).get(gl)?.loseContext();
  }
  const gl = getContext(canvas);
  given.get(gl)?.restoreContext();
  given.delete(gl);
  inUse.add(gl);
  return gl;
}
