// A page on a made-up device, in Node: the real scheduler and controller, on a clock of our own.
import { createMetronome, createScheduler } from '../../dist/page/schedule/scheduler.js';

const USUAL = {
  /** Of the screen, in hertz. */
  rate: 60,
  /** In milliseconds a frame: the page's own script. */
  load: 0,
  /** In milliseconds a megapixel: on the GPU, and to copy on the main thread. */
  drawCost: 0,
  copyCost: 0,
  /** In milliseconds a picture, whatever its size: until its fence is signalled, and the compositor's work to show it. */
  latency: 0,
  compositing: 0,
  leastDelay: 1,
};

/**
 * `deviceAt` gives the fields of USUAL that differ at a time in seconds. Returns one record for each frame of the page:
 * its time in seconds, and the scale of the picture that was drawn in it, if one was.
 */
export function simulate(seconds, demand, deviceAt) {
  let [now, gpuFreeAt, compositorFreeAt, lastId] = [0, 0, 0, 0];
  let onFrame;
  const timers = new Map();
  const device = () => ({ ...USUAL, ...deviceAt(now / 1000) });
  const page = {
    performance: { now: () => now },
    requestAnimationFrame: (callback) => ((onFrame = callback), ++lastId),
    setTimeout: (run, delay) => (timers.set(++lastId, { run, at: now + Math.max(delay, device().leastDelay) }), lastId),
  };
  const frames = [];

  const scheduler = createScheduler(page, (jobs) => {
    const { drawCost, copyCost, latency, compositing } = device();
    const megapixels = Math.max(demand.pixels * jobs[0].scale, demand.leastPixels) / 1e6;
    now += 0.3;
    gpuFreeAt = Math.max(gpuFreeAt, now) + drawCost * megapixels;
    compositorFreeAt = Math.max(compositorFreeAt, now) + compositing;
    const doneAt = gpuFreeAt + latency;
    frames.at(-1).scale = jobs[0].scale;
    return { jobs, isDone: () => now >= doneAt, deliver: () => (now += copyCost * megapixels) };
  });
  const metronome = createMetronome();
  const animation = {
    demand: () => demand,
    tick(elapsed, scale) {
      if (!metronome.isDue(elapsed) || !scale) return;
      metronome.beat(60);
      scheduler.submit({ owner: animation, kind: 'frame', scale });
    },
  };
  scheduler.setAnimating(animation, true);

  for (let refresh = 0; now < 1000 * seconds;) {
    const period = 1000 / device().rate;
    // The compositor lets the page be one frame ahead of it.
    do refresh += period;
    while (refresh < compositorFreeAt - period - 1e-6);
    for (const [id, { run, at }] of timers) {
      if (at > refresh || now > refresh) continue;
      timers.delete(id);
      now = Math.max(now, at);
      run();
    }
    // A frame that is late begins at once, and has the time of the last refresh.
    while (refresh + period <= now) refresh += period;
    now = Math.max(now, refresh);
    frames.push({ time: refresh / 1000 });
    onFrame(refresh);
    now += device().load;
  }
  return frames;
}

/** Of the frames from one time to another. `poorTime` is the seconds in which the picture was blurred or halting. */
export function summarise(all, from = 0, to = all.at(-1).time) {
  const frames = all.filter(({ time }) => time >= from && time <= to);
  const pictures = frames.filter(({ scale }) => scale);
  const gaps = pictures.slice(1).map(({ time }, index) => ({ ...pictures[index], gap: time - pictures[index].time }));
  return {
    pageRate: frames.length / (to - from),
    rate: pictures.length / (to - from),
    scale: pictures.map(({ scale }) => scale).sort((first, second) => first - second)[pictures.length >> 1],
    resizes: pictures.filter(({ scale }, index) => index && scale !== pictures[index - 1].scale).length,
    poorTime: gaps.reduce((sum, { scale, gap }) => sum + (scale < 1 || gap > 0.13 ? gap : 0), 0),
  };
}
