// What `mount` costs and chooses on other devices: see in-page/devices.js.
import { LAPTOP } from './browser.js';

const COPIES = {
  'copies are free': { copyCost: 0 },
  'copies take 10 ms a megapixel': { copyCost: 10 },
  'the same, beside a flowing button': { copyCost: 10, hasButton: true },
};
const SCREENS = {
  '30 Hz': { rate: 30 },
  '50 Hz': { rate: 50 },
  'the page takes 24 ms a frame': { load: 24 },
  'the same for 2 s': { load: 24, until: 2000 },
};
const CROWDS = { text: 'linear-gradient(red, blue)', 'var()': 'linear-gradient(var(--from), blue)', auto: 'auto' };

export async function measureDevices(inBrowser, { wants }) {
  const run = (screen, name, value) =>
    inBrowser({ ...screen, path: '/?isolated' }, (page) =>
      page.evaluate(async (name, value) => (await import('/bench/devices.js'))[name](value), name, value),
    );
  const describe = ({ longest, time }) => `${time.toFixed(0)} ms in all, blocked for ${longest.toFixed(0)} ms at most`;

  for (const [label, device] of wants('copies') ? Object.entries(COPIES) : []) {
    const { share, resizes, copying, seconds } = await run(LAPTOP, 'copies', device);
    console.log(
      `pretend GPU, ${label}: ${(100 * share).toFixed(0)}% of the pixels, ${resizes} resizes, ${(copying / seconds).toFixed(0)} ms of copying a second`,
    );
  }
  for (const [label, screen] of wants('screens') ? Object.entries(SCREENS) : [])
    console.log(
      `${label}: blurred or halting for ${(await run({ width: 480, height: 270 }, 'otherScreen', screen)).toFixed(1)} s of 12`,
    );
  for (const [label, gradient] of wants('crowds') ? Object.entries(CROWDS) : [])
    console.log(
      `500 cards, as ${label}: ${describe(await run({ width: 1440, height: 900 }, 'crowd', { count: 500, gradient }))}`,
    );
  for (const [label, result] of wants('images') ? Object.entries(await run({}, 'largeImage')) : [])
    console.log(`fromImage, 12 megapixels as ${label}: ${describe(result)}`);
}
