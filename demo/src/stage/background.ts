// The full-screen picture, its clock and its frame time.
import 'evenlight/element';
import type { EvenLightElement } from 'evenlight/element';
import { clocks } from '../../../src/api/binding.ts';
import { byId, round } from '../dom.ts';
import { attributeName, OPTION_NAMES } from '../model/options.ts';
import { isMoving, state, update, valueOf, watch } from '../model/store.ts';
import { currentProduct } from './sample.ts';

const background = byId<EvenLightElement>('background');
let pausedAt: number | undefined;

/** The time in seconds of the picture on screen, for painting the same moment elsewhere. It is the element's own clock. */
export const shownTime = (): number => clocks.get(background)?.time ?? 0;

/** Times frames until a moment after the last change, or for as long as the picture flows. */
function createMeter(): (duration: number) => void {
  let until = 0;
  let isRunning = false;
  let times: number[] = [];

  function tick(now: number): void {
    times.push(now);
    const flows = isMoving() && pausedAt === undefined;
    isRunning = flows || now < until || times.length < 2;
    if (!isRunning || now - times[0] > 500) {
      byId('stats').textContent = `${background.backend} · ${((now - times[0]) / (times.length - 1)).toFixed(1)} ms`;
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
  let lastFlow: unknown;

  watch((duration) => {
    const { gradient, options } = currentProduct();
    document.documentElement.style.setProperty('--page', state.page);
    background.setAttribute('duration', String(duration));
    background.gradient = gradient;
    for (const name of [...OPTION_NAMES, 'textArea'] as const) {
      if (name in options) background.setAttribute(attributeName(name), String(options[name]));
      else background.removeAttribute(attributeName(name));
    }
    const wasPausedAt = pausedAt;
    pausedAt = state.pausedAt;

    background.paused = pausedAt !== undefined;
    byId('pause').textContent = background.paused ? 'Play' : 'Pause';
    // A new flow goes on from where the old one was. A seek undoes that, so that an export can match the screen.
    const flow = isMoving() && valueOf('flow');
    if (pausedAt !== wasPausedAt || (lastFlow !== undefined && flow !== lastFlow))
      background.seek(pausedAt ?? shownTime());
    lastFlow = flow;
    measure(duration);
  });

  byId('pause').onclick = () => update({ pausedAt: pausedAt === undefined ? round(shownTime(), 2) : undefined });

  const reducedMotion = matchMedia('(prefers-reduced-motion: reduce)');
  const explainStill = (): void => void (byId('is-held').hidden = !reducedMotion.matches || !isMoving());
  reducedMotion.onchange = explainStill;
  watch(explainStill);
}
