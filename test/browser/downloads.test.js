// `mount` fetches what a gradient needs, and no more.
import { expect, it } from 'vitest';
import { GLOW_NAMES } from '../../src/looks/names.ts';
import { expectOnScreen, useBrowser } from '../support/page.js';

const open = useBrowser({ endsAtRest: true, isMountAlone: true });
const RAMP = { type: 'linear', angle: 135, stops: ['#3d2bd9', '#ff4f8b', '#ffc65c'] };
const AURORA = { ...RAMP, glow: 'aurora' };

/** The library's own files that have been fetched since the harness loaded, without their hashes. */
function watchDownloads() {
  performance.clearResourceTimings();
  window.downloads = () =>
    performance
      .getEntriesByType('resource')
      .flatMap(({ name }) => /alone\/([a-z-]+)-[\w-]{8}\.js/.exec(name)?.[1] ?? [])
      .sort();
}

it.each([
  [RAMP, {}, []],
  [RAMP, { warp: 'folds' }, ['warps']],
  [{ type: 'mesh', points: ['red', 'blue'] }, {}, ['field-pass']],
  ['mesh-gradient(red, blue; gold, teal)', {}, ['grids']],
  ...GLOW_NAMES.map((glow) => [RAMP, { glow }, [/edge|border/.test(glow) ? 'edge-and-border' : glow, 'glows']]),
  ['linear-gradient(red, #0000), navy', { textColor: 'white' }, ['layers', 'tone']],
])('fetches for %j with %j just the painter and %j, all at once', async (gradient, options, names) => {
  const page = await open();
  await page.evaluate(watchDownloads);
  const [asked, fetched] = await page.evaluate(
    async (gradient, options) => {
      const { outsideTime } = window;
      let [pending, most] = [0, 0];
      window.outsideTime = (promise) => (
        (most = Math.max(most, ++pending)),
        outsideTime(promise.finally(() => pending--))
      );
      await mount(box(), gradient, options).ready;
      return [most, window.downloads()];
    },
    gradient,
    options,
  );
  expect(fetched).toEqual([...names, 'on-demand'].sort());
  expect(asked).toBe(fetched.length);
});

it('keeps the last picture until a later look has arrived, and tries a failed fetch again', async () => {
  const page = await open({ isOwnTab: true });
  page.expectedProblems = /503|aurora|glows/;
  const facts = await page.evaluate(
    async (first, next) => {
      window.errors = [];
      window.mounted = mount(box(), first, { onError: ({ code }) => errors.push(code) });
      await mounted.ready;
      document.cookie = 'offline=aurora|glows';
      window.done = mounted.set(next).then(() => (window.isDone = true));
      await advance(3000);
      return [errors, mounted.backend, !!window.isDone];
    },
    RAMP,
    AURORA,
  );
  expect(facts).toEqual([['no-webgl'], 'webgl2', false]);
  await expectOnScreen(page, RAMP);
  await page.evaluate(() => ((document.cookie = 'offline=; max-age=0'), advance(4000).then(() => window.done)));
  await expectOnScreen(page, AURORA, { tolerance: 2 });
});

it('goes on to a gradient that it can paint while another cannot be fetched', async () => {
  const page = await open({ isOwnTab: true });
  page.expectedProblems = /503|aurora/;
  await page.evaluate(
    async (first, next) => {
      document.cookie = 'offline=aurora';
      const mounted = mount(box(), first, { onError() {} });
      await mounted.ready;
      await mounted.set(next);
      document.cookie = 'offline=; max-age=0';
    },
    AURORA,
    RAMP,
  );
  await expectOnScreen(page, RAMP, { atOnce: true });
});

it('gets there under a set on every frame, though the look arrives late', async () => {
  const page = await open();
  await page.evaluate(
    async (first, next) => {
      const mounted = mount(box(), first);
      await mounted.ready;
      const { outsideTime } = window;
      window.outsideTime = (promise) => outsideTime(promise).then((module) => advance(300).then(() => module));
      await window.everyFrame(90, () => mounted.set(next, { duration: 100 }));
      mounted.pause();
    },
    RAMP,
    { ...AURORA, warp: 'folds' },
  );
  await expectOnScreen(page, AURORA, { warp: 'folds', tolerance: 3 });
});
