// What the GPU and its copies cost on the tests' clock. The pictures are real, unless `isPretend`.
import { clock, outsideTime } from './clock.js';

/** Tests may change these. Costs are in milliseconds a megapixel, and `fenceDelay` in milliseconds. */
export const device = { drawCost: 0, copyCost: 1, isStalled: false, isPretend: false, copyTime: 0, fenceDelay: 0 };

function around(target, name, replacement) {
  const original = target[name];
  target[name] = function (...args) {
    return replacement.call(this, () => original.apply(this, args), ...args);
  };
}

const gl = WebGL2RenderingContext.prototype;
const fenceTimes = new WeakMap();
const webGlCanvases = new WeakSet();
let viewportArea = 0;
let busyUntil = 0;

around(gl, 'viewport', (run, left, bottom, width, height) => ((viewportArea = width * height), run()));
around(HTMLCanvasElement.prototype, 'getContext', function (run, type) {
  if (type === 'webgl2') webGlCanvases.add(this);
  return run();
});
around(gl, 'drawArraysInstanced', (run) => {
  busyUntil = Math.max(busyUntil, clock.now) + (device.drawCost * viewportArea) / 1e6;
  if (!device.isPretend) run();
});
around(gl, 'flush', (run) => device.isPretend || run());
around(gl, 'fenceSync', (run) => {
  const fence = run();
  if (fence) fenceTimes.set(fence, Math.max(busyUntil, clock.now + device.fenceDelay));
  return fence;
});
// A copy or a read waits for the real work by itself.
around(gl, 'getSyncParameter', (_, fence) =>
  device.isStalled || clock.now < fenceTimes.get(fence) ? gl.UNSIGNALED : gl.SIGNALED,
);
const COMPLETION_STATUS = 0x91b1;
around(gl, 'getProgramParameter', (run, _, name) => name === COMPLETION_STATUS || run());

function chargeCopy(source) {
  const time = webGlCanvases.has(source) ? (device.copyCost * source.width * source.height) / 1e6 : 0;
  clock.now += time;
  device.copyTime += time;
}
around(CanvasRenderingContext2D.prototype, 'drawImage', (run, source) => {
  chargeCopy(source);
  if (!device.isPretend) run();
});
around(window, 'createImageBitmap', (run, source) => (chargeCopy(source), outsideTime(run())));
