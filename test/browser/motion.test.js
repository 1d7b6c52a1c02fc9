import { describe, expect, it } from 'vitest';
import { blend } from 'evenlight';
import { emulateMedia, expectOnScreen, IS_CHROMIUM, IS_WEBKIT, screenshot, useBrowser } from '../support/page.js';
import { largestGap } from '../support/pixels.js';

const open = useBrowser({ keepsPage: true });
const [RED, LIME, BLUE] = ['red', 'lime', 'blue'].map((color) => `linear-gradient(${color}, white)`);
const MESH = { type: 'mesh', points: ['red', 'gold', 'navy', 'teal'], flow: 1 };
const IN_MOTION = { tolerance: 3 };
const IDLE = { draws: 0, frameRequests: 0 };
/** Stays at exactly one half for all but an instant. */
const HALFWAY = { duration: 600_000, easing: 'linear(0.5, 0.5)' };

async function openWithMount(gradient, options) {
  const page = await open(options);
  await page.evaluate((gradient) => (window.mounted = mount((window.host = box()), gradient)).ready, gradient);
  return page;
}
const activityOf = (page) => page.evaluate(() => activity());
const expectMoving = async (page) => expect((await activityOf(page)).draws).toBeGreaterThan(2);
const begin = (page, ...args) => page.evaluate((...args) => (void mounted.set(...args), settle()), ...args);

describe('a transition', () => {
  it('shows the blend at its eased amount', async () => {
    const page = await openWithMount(RED);
    await begin(page, LIME, HALFWAY);
    await expectOnScreen(page, blend(RED, LIME, 0.5), IN_MOTION);
  });

  it.each([LIME, 'radial-gradient(cyan, navy)'])('to %s mixes by its own interpolation', async (gradient) => {
    const page = await openWithMount(RED);
    await begin(page, gradient, { ...HALFWAY, interpolation: 'oklch' });
    await expectOnScreen(page, blend(RED, gradient, 0.5, { interpolation: 'oklch' }), IN_MOTION);
  });

  it('takes its duration, ends exactly on the target, and then rests', async () => {
    const page = await openWithMount(RED);
    const elapsed = await page.evaluate(async (gradient) => {
      const start = performance.now();
      await mounted.set(gradient, { duration: 300, easing: 'cubic-bezier(0.3, -1, 0.7, 2)' });
      return performance.now() - start;
    }, 'conic-gradient(at 0 0, gold, navy)');
    expect(elapsed).toBeGreaterThanOrEqual(298);
    await expectOnScreen(page, 'conic-gradient(at 0 0, gold, navy)');
    expect(await activityOf(page)).toEqual(IDLE);
  });

  it('goes on from what is on screen when interrupted, and its promise settles', async () => {
    const page = await openWithMount(RED);
    await page.evaluate(
      async (lime, blue, timing) => {
        const interrupted = mounted.set(lime, timing);
        await nextFrames();
        const destroyed = mounted.set(blue, timing);
        window.finish = () => (mounted.destroy(), destroyed);
        await interrupted;
        await nextFrames();
      },
      LIME,
      BLUE,
      HALFWAY,
    );
    await expectOnScreen(page, blend(blend(RED, LIME, 0.5), BLUE, 0.5), IN_MOTION);
    await page.evaluate(() => window.finish());
  });

  it('costs no more draws a picture after endless interruptions', async () => {
    const [early, late] = await (
      await openWithMount(RED)
    ).evaluate(
      async (gradients, timing) => {
        async function drawsAfter(count) {
          for (let step = 0; step < count; step++) mounted.set(gradients[step % gradients.length], timing);
          await settle();
          // Of one batch, which ends in a fence.
          const counts = [];
          const { context } = spies.contexts[0];
          context.fenceSync = (...args) => (
            counts.push(spies.draws),
            WebGL2RenderingContext.prototype.fenceSync.apply(context, args)
          );
          while (counts.length < 4) await nextFrames();
          delete context.fenceSync;
          return counts[3] - counts[2];
        }
        return [await drawsAfter(6), await drawsAfter(6000)];
      },
      [LIME, MESH, 'radial-gradient(gold, navy)'],
      HALFWAY,
    );
    expect(early).toBeGreaterThan(0);
    expect(late).toBeLessThanOrEqual(early);
  });

  it('holds while paused', async () => {
    const page = await openWithMount(RED);
    const order = await page.evaluate(async (gradient) => {
      const order = [];
      const done = mounted.set(gradient, { duration: 200 }).then(() => order.push('settled'));
      mounted.pause();
      order.push(await activity());
      mounted.play();
      return done.then(() => order);
    }, LIME);
    expect(order).toEqual([IDLE, 'settled']);
  });

  it('settles offscreen with no draws, and is up to date on return', async () => {
    const page = await openWithMount(RED);
    const draws = await page.evaluate(async (gradient) => {
      host.style.marginTop = '3000px';
      await settle();
      const before = spies.draws;
      await mounted.set(gradient, { duration: 100 });
      const draws = spies.draws - before;
      host.style.marginTop = 0;
      return draws;
    }, LIME);
    expect(draws).toBe(0);
    await expectOnScreen(page, LIME);
  });
});

it('cycles through its gradients and round again, until the next set', async () => {
  const page = await openWithMount(RED);
  await page.evaluate(
    (gradients) => (mounted.pause(), mounted.cycle(gradients, { duration: 1000, easing: 'linear' })),
    [RED, LIME, BLUE],
  );
  for (const [time, expected] of [
    [1, LIME],
    [2.5, blend(BLUE, RED, 0.5)],
    [3, RED],
  ]) {
    await page.evaluate((time) => mounted.seek(time), time);
    await expectOnScreen(page, expected);
  }
  await page.evaluate(() => mounted.play());
  await expectMoving(page);
  await begin(page, BLUE);
  expect(await activityOf(page)).toEqual(IDLE);
});

it('a cycle goes on at once from a seek to before its start', async () => {
  const page = await openWithMount(RED);
  await page.evaluate(
    (gradients) => {
      mounted.pause();
      mounted.seek(60);
      mounted.cycle(gradients, { duration: 1000, easing: 'linear' });
      mounted.seek(0);
      mounted.seek(0.5);
    },
    [RED, LIME],
  );
  await expectOnScreen(page, blend(RED, LIME, 0.5));
});

describe('a flowing mesh', () => {
  it('seeks, pauses and plays', async () => {
    const page = await openWithMount(MESH);
    await page.evaluate(() => (mounted.pause(), mounted.seek(30 * 86400)));
    expect(await activityOf(page)).toEqual(IDLE);
    await expectOnScreen(page, MESH, { time: 30 * 86400, tolerance: 2 });
    const paused = await screenshot(page);
    await page.evaluate(() => ((mounted.speed = 10), mounted.play()));
    await expectMoving(page);
    expect(largestGap((await screenshot(page)).data, paused.data)).toBeGreaterThan(20);
    await page.evaluate(() => (mounted.speed = 0));
    expect(await activityOf(page)).toEqual(IDLE);
  });

  it('shares one frame loop with the others', async () => {
    const requests = await (
      await openWithMount(MESH)
    ).evaluate(async (gradient) => {
      for (let index = 0; index < 5; index++) mount(box('width:20px;height:20px'), gradient);
      await settle();
      const before = clock.frameRequests;
      await nextFrames(10);
      return clock.frameRequests - before;
    }, MESH);
    expect(requests).toBe(10);
  });

  it('stops offscreen', async () => {
    const page = await openWithMount(MESH);
    await page.evaluate(() => ((host.style.marginTop = '3000px'), nextFrames(3)));
    expect(await activityOf(page)).toEqual(IDLE);
    await page.evaluate(() => void (host.style.marginTop = 0));
    await expectMoving(page);
  });

  it('stops in a hidden tab', async () => {
    const page = await openWithMount(MESH);
    // A browser stops frames in a hidden tab by itself, so only the state is changed here.
    const setState = (value) =>
      page.evaluate((value) => {
        Object.defineProperty(document, 'visibilityState', { value, configurable: true });
        document.dispatchEvent(new Event('visibilitychange'));
      }, value);
    await setState('hidden');
    expect(await activityOf(page)).toEqual(IDLE);
    await setState('visible');
    await expectMoving(page);
  });

  it.runIf(IS_CHROMIUM)('keeps the heap and the GL objects level over 10,000 frames', async () => {
    const page = await open();
    await page.evaluate(
      async (gradients) => {
        mount(box('width:16px;height:16px'), gradients[0]).cycle(gradients, { duration: 500 });
        await settle();
        device.isPretend = true;
        window.step = async (count) => {
          const before = spies.draws;
          await advance((count * 1000) / clock.rate);
          return { draws: spies.draws - before, glObjects: spies.glObjects };
        };
      },
      [MESH, { ...MESH, seed: 1 }, RED, LIME],
    );
    const session = await page.createCDPSession();
    async function run(frames) {
      const counts = await page.evaluate((frames) => window.step(frames), frames);
      await session.send('HeapProfiler.collectGarbage');
      return { ...counts, heap: (await session.send('Runtime.getHeapUsage')).usedSize };
    }
    // The heap holds compiled code too, which takes some thousands of frames to settle.
    const [warm, later] = [await run(5000), await run(10_000)];
    expect(later.draws).toBeGreaterThanOrEqual(10_000);
    expect(later.glObjects).toBe(warm.glObjects);
    expect(later.heap - warm.heap).toBeLessThan(200_000);
  });
});

describe.skipIf(IS_WEBKIT)('under reduced motion', () => {
  const media = { 'prefers-reduced-motion': 'reduce' };

  it('a mesh and a cycle hold a still', async () => {
    const page = await openWithMount(MESH, { media });
    expect(await activityOf(page)).toEqual(IDLE);
    await expectOnScreen(page, MESH, { tolerance: 2 });
    await page.evaluate((gradients) => mounted.cycle(gradients, { duration: 20 }), [RED, LIME]);
    expect(await activityOf(page)).toEqual(IDLE);
    await expectOnScreen(page, RED);
  });

  it('set jumps, but takes its duration to settle', async () => {
    const page = await openWithMount(RED, { media });
    await page.evaluate((gradient) => {
      mounted.set(gradient, { duration: 60_000, easing: 'linear' }).then(() => (window.hasSettled = true));
    }, LIME);
    await expectOnScreen(page, LIME);
    expect(await page.evaluate(() => advance(59_000).then(() => !!window.hasSettled))).toBe(false);
    expect(await page.evaluate(() => advance(1000).then(() => !!window.hasSettled))).toBe(true);
  });

  it.runIf(IS_CHROMIUM)('switched on midway, everything stops', async () => {
    const page = await openWithMount(MESH);
    await begin(page, LIME, HALFWAY);
    await expectMoving(page);
    await emulateMedia(page, media);
    expect(await activityOf(page)).toEqual(IDLE);
    await expectOnScreen(page, LIME);
  });
});

it('morphs a blend in the element’s own background, though the first download cannot', async () => {
  const page = await open();
  const gradient = blend('linear-gradient(0deg, red, blue)', 'linear-gradient(90deg, red, blue)', 0.5);
  await page.evaluate((gradient) => {
    document.body.innerHTML = '<input style="all:unset;display:block;width:120px;height:60px">';
    mount(document.body.firstChild, gradient);
  }, gradient);
  await expectOnScreen(page, gradient, { dither: false, tolerance: 3 });
});
