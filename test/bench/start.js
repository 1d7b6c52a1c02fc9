// What starting costs a page, in a new browser with no shader cache: its longest task, and its Lighthouse score.
import { setTimeout as sleep } from 'node:timers/promises';
import lighthouse from 'lighthouse';
import { LAPTOP, median } from './browser.js';

const RUNS = 3;
/** A browser is busy starting for a while after its first page has loaded. */
const START_UP = 3000;

async function longestTask(page, url) {
  await sleep(START_UP);
  await page.tracing.start({ categories: ['disabled-by-default-devtools.timeline', 'blink.user_timing'] });
  await page.goto(url);
  const backend = await page.evaluate(() =>
    window.painted.finally(() => new Promise((resolve) => setTimeout(resolve, 300))),
  );
  const { traceEvents } = JSON.parse(Buffer.from(await page.tracing.stop()));
  if (backend !== 'webgl2') throw new Error(`${url} was painted by ${backend}`);
  const start = traceEvents.find(({ name }) => name === 'start');
  const tasks = traceEvents.filter(
    ({ name, tid, pid, ts, dur }) =>
      name === 'RunTask' && tid === start.tid && pid === start.pid && ts + dur > start.ts,
  );
  return Math.max(...tasks.map(({ dur }) => dur)) / 1000;
}

async function audit(page, url) {
  await sleep(START_UP);
  const { lhr } = await lighthouse(url, { onlyCategories: ['performance'], logLevel: 'error' }, undefined, page);
  const marks = lhr.audits['user-timings'].details.items.map(({ name }) => name);
  return {
    score: Math.round(100 * lhr.categories.performance.score),
    painter: marks.find((name) => name.startsWith('painted')) ?? 'no mark',
  };
}

async function repeat(run) {
  const results = [];
  while (results.length < RUNS) results.push(await run());
  return results;
}

export async function measureTasks(inBrowser) {
  for (const [show, label] of Object.entries({
    fade: 'mount, and a fade to a mesh',
    linear: 'a still linear gradient',
    folds: 'flowing folds',
  })) {
    const times = await repeat(() => inBrowser(LAPTOP, (page, url) => longestTask(page, `${url}/site/?show=${show}`)));
    console.log(`longest task, ${label}: ${median(times).toFixed(0)} ms (${times.map(Math.round).join(', ')})`);
  }
}

export async function measureLighthouse(inBrowser) {
  for (const show of ['css', 'linear', 'mesh', 'folds', 'compiled-mesh', 'compiled-folds']) {
    const path = show.startsWith('compiled') ? `${show}.html` : `?show=${show}`;
    const results = await repeat(() => inBrowser({}, (page, url) => audit(page, `${url}/site/${path}`)));
    const scores = results.map(({ score }) => score);
    console.log(
      `Lighthouse, ${show}: ${median(scores)} (${scores.join(', ')}), ${[...new Set(results.map(({ painter }) => painter))]}`,
    );
  }
}
