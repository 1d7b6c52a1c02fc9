import { expect, it } from 'vitest';
import { createPace } from '../../src/core/pace.ts';

const [WANTED, LEAST] = [2880 * 1800, 2880 * 50];

/** Runs frames on a pretend page. Costs are in milliseconds a megapixel, on the main thread and on the GPU. */
function run(device, seconds = 30, pace = createPace(), least = LEAST) {
  const { refresh = 1000 / 60, load = 0, mainCost = 0, gpuCost = 0 } = device;
  const frames = [];
  let [time, interval, wait] = [0, refresh, 0];
  while (time < 1000 * seconds) {
    const pixels = pace.allows(interval, wait, WANTED, least) ? Math.max(Math.min(pace.pixels, WANTED), least) : 0;
    interval = Math.max(refresh, load + (mainCost * pixels) / 1e6);
    wait = Math.floor((gpuCost * pixels) / 1e6 / interval) * interval;
    time += Math.max(interval + wait, pace.period);
    if (time > 500 * seconds) frames.push({ pixels, interval });
  }
  const shareOf = (test) => frames.filter(test).length / frames.length;
  return { pace, sharp: shareOf(({ pixels }) => pixels === WANTED), slow: shareOf(({ interval }) => interval > 23) };
}

it.each([{}, { refresh: 1000 / 30 }, { refresh: 1000 / 144 }, { load: 25 }, { load: 60 }])(
  'a cheap picture keeps its pixels and frames on %j',
  (device) => {
    expect(run({ gpuCost: 1, ...device }, 120).sharp).toBeGreaterThan(0.98);
  },
);

it('an expensive one leaves the page its frames, and recovers when it is cheap again', () => {
  const { pace, slow } = run({ mainCost: 60 });
  expect(slow).toBeLessThan(0.03);
  expect(run({}, 200, pace).sharp).toBeGreaterThan(0.98);
});

it('one that needs every pixel gives up frames', () => {
  expect(run({ mainCost: 20 }, 30, createPace(), WANTED).pace.period).toBeGreaterThan(100);
});
