// Puts the library and some helpers on `window`, for code that tests send to the page.
import * as evenlight from 'evenlight';
import * as core from 'evenlight/core';
import { fromImage } from 'evenlight/image';
import { leastRatio } from '../support/contrast.js';
import { largestGap, premultiply } from '../support/pixels.js';
import { referenceRows, rowsOf } from '../support/reference.js';
import { advance, clock, nextFrames, outsideTime, pendingTimers, withClock } from './clock.js';
import { device } from './device.js';
import { leaks, savePage } from './reset.js';
import { spies } from './spies.js';

const makeCanvas = (width, height) => Object.assign(document.createElement('canvas'), { width, height });

function box(css = 'width:120px;height:60px', parent = document.body) {
  const element = parent.appendChild(parent.ownerDocument.createElement('div'));
  element.style.cssText = css;
  return element;
}

/** Every canvas of ours in or under a node, shadow roots included. */
const canvasesIn = (node) =>
  [node, ...node.querySelectorAll('*')].flatMap((each) => [
    ...(each.localName === 'canvas' ? [each] : []),
    ...(each.shadowRoot ? canvasesIn(each.shadowRoot) : []),
  ]);

/** Lets the browser's observers report, and the library act on that: a still is then in place, and motion under way. */
async function settle() {
  await nextFrames();
  await advance(400);
  await nextFrames(1);
}

/** Draws and frame requests over a stretch of time, once things have settled. */
async function activity(milliseconds = 300) {
  await settle();
  const [draws, frameRequests] = [spies.draws, clock.frameRequests];
  await advance(milliseconds);
  return { draws: spies.draws - draws, frameRequests: clock.frameRequests - frameRequests };
}

/** Calls `action` in each of so many frames, with the frame's number. The browser need not paint meanwhile. */
async function everyFrame(count, action) {
  let frame = 0;
  requestAnimationFrame(function onFrame() {
    if (frame + 1 < count) requestAnimationFrame(onFrame);
    action(frame++);
  });
  await nextFrames();
  while (frame < count) await advance(16);
}

/** Those that have not been destroyed, with their first gradients. */
const mounts = new Map();

let library = evenlight;

/** From now on `mount` is that of an app with no `createRenderer`, which would bring every look with it. */
async function mountAlone() {
  const url = '/in-page/alone/mount-alone.js';
  library = await outsideTime(import(/* @vite-ignore */ url));
}

function mount(element, gradient, options) {
  const mounted = library.mount(element, gradient, options);
  const { destroy } = mounted;
  mounts.set(mounted, gradient);
  return Object.assign(mounted, { destroy: () => (mounts.delete(mounted), destroy()) });
}

/** Pauses every mount, and gives what the page still does once the library has freed what it keeps for a while. */
async function unrest() {
  window.restoreWebGl?.();
  for (const mounted of mounts.keys()) mounted.pause();
  const mayPoll = [...mounts.values()].includes('auto');
  const timers = () => pendingTimers().filter((name) => !(mayPoll && name.startsWith('poll')));
  await settle();
  for (let seconds = 0; seconds < 12 && timers().length; seconds++) await advance(1000);
  // The browser tells of the last write two frames later, and the library then takes one look.
  await nextFrames(3);
  await advance(50);
  const count = () => ({ frames: clock.frameRequests, styleWrites: spies.styleWrites, draws: spies.draws });
  const before = count();
  await nextFrames(3);
  await advance(300);
  return [
    ...Object.entries(count()).flatMap(([name, value]) =>
      value > before[name] ? `${value - before[name]} ${name}` : [],
    ),
    ...timers().map((name) => `a timer for ${name}`),
  ];
}

/** Destroys every mount, and gives what is left behind. The page is then as it was when it was loaded. */
async function cleanUp() {
  for (const mounted of mounts.keys()) mounted.destroy();
  const before = leaks();
  restorePage();
  // Custom elements let go a moment after they have left the page.
  await advance(1);
  return leaks().filter((leak) => before.includes(leak));
}

async function failureOf(action) {
  try {
    await action();
  } catch (error) {
    return { isGradientError: error instanceof evenlight.GradientError, code: error.code, message: error.message };
  }
}

const contextEvent = (type, { context }) =>
  new Promise((resolve) => context.canvas.addEventListener(type, resolve, { once: true }));

async function changeContexts(type, change) {
  const events = spies.contexts.map((entry) => contextEvent(type, entry));
  spies.contexts.forEach(({ loser }) => loser[change]());
  await Promise.all(events);
  await nextFrames(1);
}

// Kept between cases, so that stale caches would show.
const renderers = new Map();

/** By default it runs the programs that a GPU gets. `driver` names another. */
function paintOnGpu(gradient, { width, height, time, order, driver = 'A GPU', ...options }) {
  const key = JSON.stringify([driver, options]);
  if (!renderers.has(key)) {
    // WebKit frees a context late, and takes one that is in use when it has too many.
    const [oldestKey, oldest] = renderers.size >= 12 ? [...renderers][0] : [];
    oldest?.renderer.destroy();
    renderers.delete(oldestKey);
    const canvas = oldest?.canvas ?? makeCanvas(1, 1);
    renderers.set(key, { canvas, renderer: evenlight.createRenderer(canvas, options) });
  }
  const { canvas, renderer } = renderers.get(key);
  Object.assign(canvas, { width, height });
  const gl = canvas.getContext('webgl2');
  gl.getParameter = (name) =>
    name === gl.RENDERER ? driver : WebGL2RenderingContext.prototype.getParameter.call(gl, name);
  // Reading paints the canvas again, so the first draw need only fill its caches.
  gl.drawArraysInstanced = (...args) =>
    gl.getParameter(gl.FRAMEBUFFER_BINDING) && WebGL2RenderingContext.prototype.drawArraysInstanced.apply(gl, args);
  renderer.draw(gradient, { time });
  delete gl.drawArraysInstanced;
  const pixels = renderer.readPixels({ order });
  if (gl.getError()) throw new Error('WebGL reported an error');
  return { ...pixels, colorSpace: gl.drawingBufferColorSpace ?? 'srgb' };
}

function toDataUrl(data, width, height) {
  const canvas = makeCanvas(width, height);
  canvas.getContext('2d').putImageData(new ImageData(data, width, height), 0, 0);
  return canvas.toDataURL();
}

/** The largest difference between GPU and reference over every premultiplied pixel, with pictures if it is too large. */
function compareWithReference(gradient, options, tolerance, drivers, excusedShare, rowStep) {
  const whole = drivers.map((driver) => paintOnGpu(gradient, { ...options, driver }));
  const results = whole.map((result) => rowsOf(result, rowStep));
  const {
    data: expected,
    width,
    height,
  } = referenceRows(gradient, { ...options, colorSpace: whole[0].colorSpace }, rowStep);
  const wanted = premultiply({ data: expected });
  const [{ actual, shown, worst, driver }] = results
    .map((actual, index) => ({ actual, shown: premultiply(actual), driver: drivers[index] }))
    .map((result) => ({ ...result, worst: largestGap(result.shown, wanted) }))
    .sort((first, second) => second.worst - first.worst);
  if (worst <= tolerance) return { worst };
  const gaps = wanted.map((level, index) => Math.abs(shown[index] - level));
  const isOff = (result, pixel) =>
    [0, 1, 2, 3].some((at) => Math.abs(result[4 * pixel + at] - wanted[4 * pixel + at]) > tolerance);
  const shareOff = (result) =>
    Array.from({ length: width * height }).filter((_, pixel) => isOff(result, pixel)).length / (width * height);
  if (results.every((result) => shareOff(premultiply(result)) <= excusedShare)) return { worst: tolerance };
  const at = gaps.indexOf(worst) >> 2;
  const diff = gaps.map((gap, index) => (index % 4 === 3 ? 255 : Math.max(gap, gaps[index | 3]) * 64));
  const pictures = Object.entries({ actual: actual.data, expected, diff }).map(([name, data]) => [
    name,
    toDataUrl(data, width, height),
  ]);
  return { worst, place: `${at % width},${Math.floor(at / width) * rowStep} on ${driver}`, pictures };
}

const helpers = {
  ...{
    mount,
    mountAlone,
    unrest,
    cleanUp,
    everyFrame,
    spies,
    clock,
    device,
    advance,
    withClock,
    outsideTime,
    makeCanvas,
    nextFrames,
    box,
    activity,
    settle,
    canvasesIn,
    failureOf,
    paintOnGpu,
    compareWithReference,
    leastRatio,
  },
  loseContexts: () => changeContexts('webglcontextlost', 'loseContext'),
  restoreContexts: () => changeContexts('webglcontextrestored', 'restoreContext'),
  captureElement: async (element) => (await import('html-to-image')).toCanvas(element),
  core,
  fromImage,
  loadElement: () => import('evenlight/element'),
  removeWebGl() {
    const { getContext } = HTMLCanvasElement.prototype;
    window.restoreWebGl = () => (HTMLCanvasElement.prototype.getContext = getContext);
    HTMLCanvasElement.prototype.getContext = function (type, options) {
      return type === 'webgl2' ? null : getContext.call(this, type, options);
    };
  },
};
Object.assign(window, evenlight, helpers);
document.body.style.margin = 0;
const restorePage = savePage();
