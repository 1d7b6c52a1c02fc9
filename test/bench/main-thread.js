// What one moving picture costs the main thread on a pretend GPU, beside Paper's mesh.
import { setTimeout as sleep } from 'node:timers/promises';
import { LAPTOP } from './browser.js';

/** A key from in-page/main-thread.js, and its label. */
const ROWS = {
  paper: "Paper's mesh",
  mesh: 'mesh',
  grid: 'grid, 4x4',
  largeGrid: 'grid, 16x16',
  waves: 'waves',
  marble: 'marble',
  folds: 'folds',
  aurora: 'aurora over a colour',
  rays: 'rays over a colour',
  blobs: 'blobs over a colour',
  edge: 'edge on a screen',
  edgeCard: 'edge on a card',
  bayer: 'bayer on waves',
  dots: 'dots on waves',
  radialFolds: 'folds on a radial gradient',
  conicRays: 'rays on a conic gradient',
  meshBlobs: 'blobs on a mesh',
  foldsText: 'folds with textColor',
  auroraText: 'aurora with textColor',
  cycle: 'cycle of linear and mesh',
  likeCycle: 'cycle of two linear gradients',
  colorFade: 'folds, a fade of colours',
  meshFade: 'mesh, a fade of colours',
  compiledMesh: 'compiled mesh',
  compiledFolds: 'compiled folds',
  cards: 'twelve cards of waves',
  pointer: 'folds under a moving pointer',
  updateGlow: 'aurora, update on every frame',
  updateAtOnce: 'the same with no duration',
  updateWarp: 'folds, update on every frame',
};
/** In milliseconds. */
const [WARM_UP, TIMING, SAMPLING] = [6000, 5000, 2000];

const bytesIn = ({ selfSize, children }) => children.reduce((sum, child) => sum + bytesIn(child), selfSize);

async function measure(page, row) {
  const session = await page.createCDPSession();
  const call = (name, value) =>
    page.evaluate(async (name, value) => (await import('/bench/main-thread.js'))[name](value), name, value);
  const scriptTime = async () =>
    1000 * (await session.send('Performance.getMetrics')).metrics.find(({ name }) => name === 'ScriptDuration').value;
  await session.send('Performance.enable', { timeDomain: 'threadTicks' });
  await call('start', row);
  await sleep(WARM_UP);

  const [first, before] = [await call('countPictures'), await scriptTime()];
  await sleep(TIMING);
  const [after, second] = [await scriptTime(), await call('countPictures')];
  // Sampled afterwards, since sampling takes time too.
  await session.send('HeapProfiler.startSampling', {
    samplingInterval: 256,
    includeObjectsCollectedByMajorGC: true,
    includeObjectsCollectedByMinorGC: true,
  });
  await sleep(SAMPLING);
  const [third, { profile }] = await Promise.all([call('countPictures'), session.send('HeapProfiler.stopSampling')]);
  return {
    script: (after - before) / (second - first),
    garbage: bytesIn(profile.head) / (third - second) / 1000,
    rate: (1000 * (second - first)) / TIMING,
  };
}

export async function measureMainThread(inBrowser, { rows }) {
  const run = (row) => inBrowser({ ...LAPTOP, path: '/?isolated' }, (page) => measure(page, row));
  const results = {};
  for (const row of Object.keys(ROWS).filter((row) => row === 'paper' || (rows?.includes(row) ?? true)))
    results[row] = await run(row);
  // Every ratio depends on Paper's figure, so it is taken before and after.
  results.paper.script = (results.paper.script + (await run('paper')).script) / 2;
  for (const [row, { script, garbage, rate }] of Object.entries(results)) {
    const figures = [
      `${script.toFixed(3)} ms`,
      `${(script / results.paper.script).toFixed(1)}x Paper`,
      `${garbage.toFixed(1)} kB of garbage`,
      `${rate.toFixed(0)} pictures a second`,
    ];
    console.log(`pretend GPU, ${ROWS[row].padEnd(32)}${figures.join(', ')}`);
  }
}
