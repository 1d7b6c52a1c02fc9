// Everything that can change a running gradient, in random order on a busy page.
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { crop } from '../support/crop.js';
import { EFFORT, screenshot, useBrowser } from '../support/page.js';
import { largestGap } from '../support/pixels.js';

const open = useBrowser({ endsAtRest: true, isMountAlone: true });
const share = fc.constantFrom(0, 0.15, 0.6, 1, null);
const transition = fc.record({ duration: fc.constantFrom(0, 30, 400) });

const gradient = fc.constantFrom(
  'linear-gradient(135deg, #3d2bd9, #ff4f8b, #ffc65c)',
  'linear-gradient(teal, gold), #05060f',
  'conic-gradient(red, #00f8, red)',
  { type: 'mesh', points: ['red', 'gold', 'navy'] },
);
/** Null stands for undefined, which JSON cannot carry to the page. */
const options = fc.record(
  {
    ...{ warpAmount: share, glowAmount: share, flow: share, grain: share, pointer: share, speed: share },
    warp: fc.constantFrom('waves', 'folds', null),
    glow: fc.constantFrom('aurora', 'blobs', null),
    textColor: fc.constantFrom('white', null),
  },
  { requiredKeys: [] },
);
const step = fc.oneof(
  { arbitrary: fc.tuple(fc.constant('update'), options, transition), weight: 3 },
  fc.tuple(fc.constant('set'), gradient, transition),
  { arbitrary: fc.tuple(fc.constant('point'), fc.nat(120), fc.nat(60)), weight: 2 },
  fc.tuple(fc.constantFrom('leave', 'pauseAll', 'playAll', 'playAll')),
);
const steps = fc.array(fc.tuple(step, fc.constantFrom(0, 0, 20, 150)), { minLength: 25, maxLength: 25 });

async function drive(first, steps) {
  let [gradient, options] = [first, { pointer: 1, flow: 0.5 }];
  const host = box();
  const mounted = mount(host, gradient, options);
  const promises = [mounted.ready];
  const actions = {
    update(given, transition) {
      const changes = Object.fromEntries(Object.entries(given).map(([name, value]) => [name, value ?? undefined]));
      options = { ...options, ...changes };
      promises.push(mounted.update(changes, transition));
    },
    set: (next, transition) => promises.push(mounted.set((gradient = next), transition)),
    point: (clientX, clientY) => host.dispatchEvent(new PointerEvent('pointermove', { clientX, clientY })),
    leave: () => host.dispatchEvent(new PointerEvent('pointerout')),
    pauseAll,
    playAll,
  };
  device.fenceDelay = 20;
  for (const [[name, ...args], wait] of steps) {
    actions[name](...args);
    // The page's own work.
    clock.now += 35;
    if (wait) await advance(wait);
  }
  playAll();
  let isSettled = false;
  void Promise.all(promises).then(() => (isSettled = true));
  await advance(3000);
  const fresh = mount(box(), gradient, options);
  for (const each of [mounted, fresh]) (each.pause(), each.seek(12));
  await fresh.ready;
  await advance(1000);
  await settle();
  return isSettled;
}

it('settles every promise, and after a seek shows what a fresh mount does', async () => {
  const page = await open();
  const property = fc.asyncProperty(gradient, steps, async (first, steps) => {
    await page.startAgain();
    expect(await page.evaluate(drive, first, steps)).toBe(true);
    const screen = await screenshot(page);
    const [driven, fresh] = [0, 60].map((y) => crop(screen, { y, width: 120, height: 60 }).data);
    expect(largestGap(driven, fresh)).toBeLessThanOrEqual(1);
  });
  await fc.assert(property, { numRuns: Math.ceil(20 * EFFORT), endOnFailure: true });
});
