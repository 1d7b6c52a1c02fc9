// `mount` on other devices than this one, on the browser's own clock: a quick GPU, other screens, busy pages, crowds.
import { mount } from 'evenlight';
import { fromImage } from 'evenlight/image';
import { makeCanvas, makeHost } from './peers.js';
import { around, pretendGpu } from './pretend-gpu.js';
import { onCanvasResize } from '../../in-page/resizes.js';

const SILK = 'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)';
const FOLDS = { warp: 'folds', flow: 0.4 };

const setTimer = setTimeout.bind(window);
const sleep = (milliseconds) => new Promise((resolve) => setTimer(resolve, milliseconds));
const canvasOf = (host) => (host.shadowRoot ?? host).querySelector('canvas');
const fullScreen = () => makeHost(innerWidth, innerHeight);
const counts = { pictures: 0, copying: 0, resizes: 0 };

function spin(milliseconds) {
  for (const end = performance.now() + milliseconds; performance.now() < end;);
}

/** A copy out of WebGL spins for so many milliseconds a megapixel. */
function chargeCopies(copyCost) {
  const webGlCanvases = new WeakSet();
  around(HTMLCanvasElement.prototype, 'getContext', function (run, type, options) {
    if (type === 'webgl2') webGlCanvases.add(this);
    return run(type, options);
  });
  CanvasRenderingContext2D.prototype.drawImage = (source) => {
    const time = webGlCanvases.has(source) ? (copyCost * source.width * source.height) / 1e6 : 0;
    counts.copying += time;
    spin(time);
  };
}

async function countOver(seconds) {
  for (const name of Object.keys(counts)) counts[name] = 0;
  await sleep(1000 * seconds);
  return { ...counts, seconds };
}

export async function copies({ copyCost, hasButton }) {
  pretendGpu();
  chargeCopies(copyCost);
  onCanvasResize(() => counts.resizes++);
  const host = fullScreen();
  mount(host, SILK, FOLDS);
  if (hasButton) mount(makeHost(160, 48), SILK, FOLDS);
  await sleep(2000);
  const { width, height } = canvasOf(host);
  return { share: (width * height) / (innerWidth * innerHeight * devicePixelRatio ** 2), ...(await countOver(2)) };
}

/** The seconds of twelve in which a small gradient is blurred, or shows no new picture for over 130 ms. */
export async function otherScreen({ rate = 60, load = 0, until = Infinity }) {
  if (rate !== 60) {
    const untilFrame = () => 1000 / rate - (performance.now() % (1000 / rate));
    const frameTime = () => (Math.round((performance.now() * rate) / 1000) * 1000) / rate;
    window.requestAnimationFrame = (callback) => setTimer(() => callback(frameTime()), untilFrame() + 1);
    window.cancelAnimationFrame = clearTimeout.bind(window);
  }
  around(WebGL2RenderingContext.prototype, 'fenceSync', (run, ...args) => (counts.pictures++, run(...args)));
  const host = makeHost(480, 270);
  await mount(host, SILK, FOLDS).ready;
  const begun = performance.now();
  let [poor, last, pictures] = [0, begun, counts.pictures];
  while (performance.now() < begun + 12_000) {
    await new Promise((resolve) => requestAnimationFrame(resolve));
    if (performance.now() < begun + until) spin(load);
    if (pictures === (pictures = counts.pictures)) continue;
    const gap = performance.now() - last;
    if (canvasOf(host).width < 480 || gap > 130) poor += gap;
    last += gap;
  }
  return (poor + performance.now() - last) / 1000;
}

/** The longest that the page goes without running a message while `work` is done, and the time that it takes. */
async function measureBlocking(work) {
  const { port1, port2 } = new MessageChannel();
  const begun = performance.now();
  let [longest, last] = [0, begun];
  const note = () => (longest = Math.max(longest, -last + (last = performance.now())));
  port1.onmessage = () => (note(), setTimer(() => port2.postMessage(0)));
  port2.postMessage(0);
  await work();
  port1.close();
  return { longest: note(), time: performance.now() - begun };
}

export function crowd({ count, gradient }) {
  document.body.style.cssText = '--from:#3d2bd9';
  const cards = Array.from({ length: count }, () => document.body.appendChild(document.createElement('div')));
  for (const { style } of cards) style.cssText = `float:left;margin:4px;width:200px;height:120px;background:${SILK}`;
  return measureBlocking(() => Promise.all(cards.map((card) => mount(card, gradient).ready)));
}

/** Twelve megapixels of noise over a ramp, which is as hard to decode as a photograph. */
export async function largeImage() {
  const canvas = makeCanvas(4000, 3000);
  const context = canvas.getContext('2d', { willReadFrequently: true });
  const pixels = new ImageData(4000, 3000);
  pixels.data.forEach(
    (_, at, data) => (data[at] = at % 4 === 3 ? 255 : (((at * (1 + (at % 4))) / 3e5) % 200) + 50 * Math.random()),
  );
  context.putImageData(pixels, 0, 0);
  const file = await new Promise((resolve) => canvas.toBlob(resolve, 'image/jpeg'));
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  const results = {};
  for (const [name, source] of Object.entries({ file, image, canvas, bitmap: await createImageBitmap(file), pixels }))
    results[name] = await measureBlocking(() => fromImage(source));
  return results;
}
