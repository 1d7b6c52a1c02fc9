const gl = WebGL2RenderingContext.prototype;

export function around(target, name, replacement) {
  const original = target[name];
  target[name] = function (...args) {
    return replacement.call(this, (...given) => original.apply(this, given), ...args);
  };
}

/** Or the driver would be taken for software, which runs other programs than a GPU does. */
export const nameDriverAsGpu = () =>
  around(gl, 'getParameter', (run, name) => (name === gl.RENDERER ? 'Pretend' : run(name)));

/** Leaves what a real GPU leaves to the main thread: draws and copies do nothing, and fences are always signalled. */
export function pretendGpu(onDraw = () => {}) {
  nameDriverAsGpu();
  gl.drawArrays = gl.drawArraysInstanced = onDraw;
  gl.clear = () => {};
  gl.getSyncParameter = () => gl.SIGNALED;
  CanvasRenderingContext2D.prototype.drawImage = () => {};
}
