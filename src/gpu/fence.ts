/** Returns a function that tells, without waiting, whether the GPU has done all that it had been given, or is lost. */
export function createFence(gl: WebGL2RenderingContext, mustFlush: boolean): () => boolean {
  let fence = gl.fenceSync(gl.SYNC_GPU_COMMANDS_COMPLETE, 0);
  if (mustFlush) gl.flush();
  return () => {
    if (fence && gl.getSyncParameter(fence, gl.SYNC_STATUS) === gl.UNSIGNALED) return false;
    gl.deleteSync(fence);
    fence = null;
    return true;
  };
}
