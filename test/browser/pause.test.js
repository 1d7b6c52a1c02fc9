import { expect, it } from 'vitest';
import * as evenlight from 'evenlight';
import { expectOnScreen, useBrowser } from '../support/page.js';

const open = useBrowser({ endsAtRest: true });
const MESH = { type: 'mesh', points: ['#f00', '#fd0', '#008'], flow: 1 };
const [RED, BLUE] = ['red', 'blue'].map((color) => `linear-gradient(${color}, white)`);

it('holds mounts, elements and canvases, those of another copy and those that come later too', async () => {
  const facts = await (
    await open()
  ).evaluate(async (mesh) => {
    const moves = async () => (await activity()).draws > 0;
    await loadElement();
    const starts = [
      () => mount(box(), mesh),
      () => core.animate(box().appendChild(makeCanvas(60, 30)), mesh, { use: [core.mesh] }),
      () => {
        const element = Object.assign(box().appendChild(document.createElement('even-light')), { gradient: mesh });
        element.style.height = '30px';
        return { destroy: () => element.remove() };
      },
      async () => (await mountAlone(), mount(box(), mesh)),
    ];
    const facts = [];
    for (const start of starts) {
      document.body.replaceChildren();
      const early = await start();
      const before = await moves();
      pauseAll();
      const late = await start();
      await settle();
      const during = await activity();
      early.destroy();
      playAll();
      facts.push([before, during, await moves()]);
      late.destroy();
    }
    return facts;
  }, MESH);
  expect(facts).toEqual(Array(4).fill([true, { draws: 0, frameRequests: 0 }, true]));
});

it('leaves a gradient paused that was paused by itself, and is not undone by play', async () => {
  const draws = await (
    await open()
  ).evaluate(async (mesh) => {
    const mounted = mount(box(), mesh);
    mounted.pause();
    pauseAll();
    playAll();
    const paused = await activity();
    pauseAll();
    mounted.play();
    return [paused.draws, (await activity()).draws];
  }, MESH);
  expect(draws).toEqual([0, 0]);
});

it('holds a transition where it is, and then lets it end', async () => {
  const page = await open();
  await page.evaluate(
    async (from, to) => {
      const mounted = mount(box(), from);
      await mounted.ready;
      window.both = mounted.set(to, { duration: 1500, easing: 'linear(0.5, 0.5)' });
      await settle();
      pauseAll();
      await advance(3000);
    },
    RED,
    BLUE,
  );
  await expectOnScreen(page, evenlight.blend(RED, BLUE, 0.5));
  await page.evaluate(() => (playAll(), both));
  await expectOnScreen(page, BLUE);
});

it('does nothing on a server', () => {
  expect([evenlight.pauseAll(), evenlight.playAll()]).toEqual([undefined, undefined]);
});
