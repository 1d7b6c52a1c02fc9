// The right shape of a corner is always that of the CSS twin.
import { expect, it } from 'vitest';
import { pixelAt } from '../support/pixels.js';
import { screenshot, useBrowser } from '../support/page.js';
import { expectTwins } from '../support/twins.js';

const open = useBrowser({ endsAtRest: true, keepsPage: true });
const SIZE = 'width:300px;height:120px;box-sizing:border-box';
// An engine with no corner-shape has round corners in both.
const CORNERS = [
  'border-radius:min(16px, 50%)',
  'border-radius:calc(min(10px, 5%) + max(1px, 8%)) / clamp(4px, 30%, 90px)',
  'border-radius:1e7px',
  'border-radius:1e7%;border:6px solid white',
  'border-radius:100px 0',
  ...['bevel', 'scoop', 'squircle', 'notch', 'round bevel'].map((shape) => `border-radius:40px;corner-shape:${shape}`),
  'border-radius:60px;corner-shape:bevel',
  'border-radius:40px;corner-shape:bevel;border:8px solid white',
];

it.each(CORNERS)('a gradient keeps within %s', (css) =>
  expectTwins(open, { html: `<div id="host" style="${SIZE};${css}"></div>`, strays: 0.012 }),
);

it.each(CORNERS)('an edge follows %s', async (css) => {
  const page = await open();
  await page.evaluate((css) => void (window.host = box(`${css};background:black`)), `${SIZE};${css}`);
  const twin = await screenshot(page);
  await page.evaluate(() => {
    host.style.background = '';
    return mount(host, 'linear-gradient(lime), black', { glow: 'edge', glowAmount: 0.15 }).ready.then(settle);
  });
  const ours = await screenshot(page);
  const isInside = (x, y, reach) =>
    [-reach, 0, reach].every((across) =>
      [-reach, 0, reach].every(
        (down) => x + across >= 0 && y + down >= 0 && pixelAt(twin, x + across, y + down)[0] < 9,
      ),
    );
  const counts = { rim: 0, dark: 0, stray: 0 };
  for (let y = 0; y < 120; y++) {
    for (let x = 0; x < 300; x++) {
      const [red, green] = pixelAt(ours, x, y);
      if (isInside(x, y, 10) && green > 25) counts.stray++;
      const isBuried = [
        [-1, 0],
        [1, 0],
        [0, -1],
        [0, 1],
      ].every(([across, down]) => isInside(x + across, y + down, 0));
      if (!isInside(x, y, 0) || isBuried) continue;
      counts.rim++;
      if (green - red < 10) counts.dark++;
    }
  }
  expect(counts.stray).toBe(0);
  expect(counts.dark / counts.rim).toBeLessThan(0.03);
});

it.each(['border-radius:100px 0', 'border-radius:40px;corner-shape:bevel'])(
  'a border is an unbroken line inside %s',
  async (css) => {
    const page = await open();
    await page.evaluate(
      (css) =>
        mount(box(css), 'linear-gradient(lime), black', {
          glow: 'border',
          glowWidth: 4,
          glowScale: 3,
          glowAmount: 1,
        }).ready.then(settle),
      `${SIZE};${css}`,
    );
    const picture = await screenshot(page);
    for (let x = 10; x < 290; x++) {
      const top = [...Array(120).keys()].find((y) => pixelAt(picture, x, y)[0] < 9);
      expect(pixelAt(picture, x, top + 1)[1]).toBeGreaterThan(240);
    }
  },
);

it('a glow that is off leaves no fringe in the corners of a card', async () => {
  const page = await open();
  await page.evaluate(
    (css) => mount(box(css), 'conic-gradient(red, red), #f6f9fc', { glow: 'edge', glowAmount: 0 }).ready.then(settle),
    `${SIZE};border:1px solid #ddd;border-radius:20px`,
  );
  const { data } = await screenshot(page);
  expect(data.filter((red, at) => at % 4 === 0 && red - data[at + 1] > 2).length).toBe(0);
});
