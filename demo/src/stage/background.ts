// The full-screen picture, its clock and its frame time.
import { mount, type Mounted } from 'evenlight';
import { byId } from '../dom.ts';
import { state, watch } from '../model/store.ts';

let mounted: Mounted | undefined;
let pausedAt: number | undefined;
let startedAt = performance.now();

const clock = (): number => pausedAt ?? (performance.now() - startedAt) / 1000;

/** The time in seconds of the picture on screen, for painting the same moment elsewhere. */
export function shownTime(): number {
  const time = matchMedia('(prefers-reduced-motion: reduce)').matches || mounted?.backend !== 'webgl2' ? 0 : clock();
  mounted?.seek(time);
  return time;
}

/** Times frames until a moment after the last change, or for as long as a mesh flows. */
function createMeter(): (duration: number) => void {
  let until = 0;
  let isRunning = false;
  let times: number[] = [];

  function tick(now: number): void {
    times.push(now);
    const flows = state.gradient.type === 'mesh' && !!state.gradient.flow && pausedAt === undefined;
    isRunning = flows || now < until || times.length < 2;
    if (!isRunning || now - times[0] > 500) {
      byId('stats').textContent = `${mounted?.backend} · ${((now - times[0]) / (times.length - 1)).toFixed(1)} ms`;
      times = [];
    }
    if (isRunning) requestAnimationFrame(tick);
  }

  return (duration) => {
    until = performance.now() + duration + 200;
    if (!isRunning) requestAnimationFrame(tick);
    isRunning = true;
  };
}

export function setUpBackground(): void {
  const measure = createMeter();
  let look: unknown;

  watch((duration) => {
    if (look === state.look) void mounted!.set(state.gradient, { duration });
    else {
      look = state.look;
      mounted?.destroy();
      mounted = mount(document.body, state.gradient, state.look);
      if (pausedAt !== undefined) mounted.pause();
      shownTime();
    }
    measure(duration);
  });

  byId('pause').onclick = () => {
    if (pausedAt === undefined) {
      pausedAt = shownTime();
      mounted!.pause();
    } else {
      startedAt = performance.now() - pausedAt * 1000;
      pausedAt = undefined;
      mounted!.play();
    }
    byId('pause').textContent = pausedAt === undefined ? 'Pause' : 'Play';
    measure(0);
  };
}
