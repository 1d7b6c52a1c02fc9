// The page's clock, timers and frames. They are the tests' own, so a slow machine and a quick one see the same times.
// The clock runs only while a test waits in the page, and then takes one step for each of the browser's frames.

const requestRealFrame = requestAnimationFrame.bind(window);
const channel = new MessageChannel();
const nextTask = () => new Promise((resolve) => ((channel.port1.onmessage = resolve), channel.port2.postMessage(0)));

/** Tests may change these. `leastDelay` is what WebKit holds timers to when it saves power. */
export const clock = { now: 0, rate: 60, leastDelay: 0, frameRequests: 0 };

const timers = new Map();
const frameCallbacks = new Map();
const unsettled = new Set();
let lastId = 0;
let lastFrame = 0;
let frames = 0;
/** Those who wait for the browser to paint. */
const painted = [];
let hurryUntil = 0;
let waitingTests = 0;
let wake;

/** The callbacks that wait for a timer: by name, or else as their source. */
export const pendingTimers = () => [...timers.values()].map(({ name }) => name);

Object.assign(window, {
  setTimeout(callback, delay = 0, ...args) {
    // WebKit's driver times a script with the page's own timer. No other waits for minutes with a nameless callback.
    if (delay >= 300_000 && !callback.name) return 0;
    const at = clock.now + Math.max(delay, clock.leastDelay, 1);
    timers.set(++lastId, { at, name: callback.name || String(callback), run: () => callback(...args) });
    return lastId;
  },
  clearTimeout: (id) => void timers.delete(id),
  requestAnimationFrame(callback) {
    clock.frameRequests++;
    frameCallbacks.set(++lastId, callback);
    return lastId;
  },
  cancelAnimationFrame: (id) => void frameCallbacks.delete(id),
});
performance.now = () => clock.now;
const getEntriesByType = performance.getEntriesByType.bind(performance);
performance.getEntriesByType = (type) =>
  type === 'paint' ? Array(Math.sign(frames)).fill({}) : getEntriesByType(type);

/** The clock stands still until the browser has done this. */
export function outsideTime(promise) {
  const done = promise.catch(() => {}).then(() => unsettled.delete(done));
  unsettled.add(done);
  return promise;
}

function attempt(callback, ...args) {
  try {
    callback(...args);
  } catch (error) {
    reportError(error);
  }
}

async function runTimers(until) {
  for (;;) {
    while (unsettled.size) await Promise.all(unsettled).then(nextTask);
    const [id, timer] = [...timers].sort(([, first], [, second]) => first.at - second.at)[0] ?? [];
    if (!(timer?.at <= until)) return;
    timers.delete(id);
    clock.now = Math.max(clock.now, timer.at);
    attempt(timer.run);
    await nextTask();
  }
}

/** With no frame asked for, the frames before the next timer would do nothing. */
function skipIdleFrames(interval) {
  const next = Math.min(hurryUntil, ...[...timers.values()].map(({ at }) => at));
  const idle = frameCallbacks.size || unsettled.size ? 0 : Math.ceil((next - lastFrame) / interval) - 1;
  if (idle > 0) lastFrame += idle * interval;
}

async function step() {
  const interval = 1000 / clock.rate;
  if (waitingTests) skipIdleFrames(interval);
  if (waitingTests) await runTimers(lastFrame + interval);
  const isReal = clock.now >= hurryUntil || !waitingTests;
  if (isReal) await new Promise(requestRealFrame);
  const waiting = isReal ? painted.splice(0) : [];
  if (waitingTests) {
    // Work that runs over a refresh waits for the next.
    lastFrame += interval * Math.max(Math.ceil((clock.now - lastFrame) / interval - 1e-6), 1);
    clock.now = lastFrame;
    frames++;
    for (const [id, callback] of [...frameCallbacks]) if (frameCallbacks.delete(id)) attempt(callback, lastFrame);
  }
  for (const resolve of waiting) resolve();
  await nextTask();
}

void (async () => {
  for (;;) {
    // Frames that nobody waits for would take time from the other workers.
    if (!waitingTests && !painted.length) await new Promise((resolve) => (wake = resolve));
    await step();
  }
})();

/** Resolves inside a frame of the browser, before that is laid out. */
export async function nextFrames(count = 2) {
  for (let frame = 0; frame < count; frame++) await new Promise((resolve) => (painted.push(resolve), wake()));
}

/** Runs the timers and frames of a stretch of time, as fast as they go. The browser need not paint meanwhile. */
export function advance(milliseconds) {
  hurryUntil = clock.now + milliseconds;
  return new Promise((resolve) => setTimeout(resolve, milliseconds));
}

export async function withClock(action) {
  waitingTests++;
  wake();
  try {
    return await action();
  } finally {
    waitingTests--;
  }
}
