import { createElement } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, it, vi } from 'vitest';
import { Evenlight } from '../../src/react.ts';
import { expectOnScreen, useBrowser } from '../support/page.js';

const open = useBrowser();
const style = { width: 120, height: 60, color: 'transparent' };
const FIRST = 'linear-gradient(70deg, red, #00ff0080)';
const SECOND = 'radial-gradient(gold, navy)';

async function openApp() {
  const page = await open();
  await page.evaluate(() => void (console.warn = console.error));
  await page.evaluate(
    "import('/in-page/react-app.js').then((app) => Object.assign(window, { app, host: box(''), errors: [] }) && 0)",
  );
  return page;
}

const render = (page, props, text = 'Hello') =>
  page.evaluate(
    (props, text) => {
      app.render(
        host,
        { ...props, ref: (handle) => void (window.handle = handle), onError: (error) => errors.push(error.code) },
        text,
      );
      return nextFrames();
    },
    { style, ...props },
    text,
  );

it('shows CSS from the server, then hydrates with no flash and no warning', async () => {
  const page = await openApp();
  const props = { gradient: FIRST, style };
  await page.evaluate((html) => void (host.innerHTML = html), renderToString(createElement(Evenlight, props, 'Hello')));
  await expectOnScreen(page, FIRST, { dither: false, tolerance: 3 });
  const picturesPerFrame = await page.evaluate(async (props) => {
    const counts = new Set();
    app.hydrate(host, props, 'Hello');
    for (let frame = 0; frame < 30; frame++) {
      await nextFrames(1);
      // Observers run in the order they were made, so this sees what is about to be painted.
      await new Promise((resolve) => new ResizeObserver((_, observer) => resolve(observer.disconnect())).observe(host));
      const panes = [...(host.firstChild.shadowRoot?.querySelectorAll('evenlight-pane') ?? [])];
      const styled = [host.firstChild, ...panes].filter(
        (each) =>
          each.style.backgroundImage.includes('gradient') && !getComputedStyle(each).backgroundSize.startsWith('0px'),
      );
      counts.add(styled.length + canvasesIn(host).length);
    }
    return [...counts];
  }, props);
  expect(picturesPerFrame).toEqual([1]);
  await expectOnScreen(page, FIRST);
});

it('follows its props and children, and cleans up', async () => {
  const page = await openApp();
  await render(page, { gradient: FIRST });
  await render(page, { gradient: SECOND, dither: false }, 'New text');
  await expectOnScreen(page, SECOND, { dither: false });
  expect(
    await page.evaluate(async () => [
      handle.backend,
      (app.unmount(), await advance(5500), spies.glObjects),
      spies.observers.size,
    ]),
  ).toEqual(['webgl2', 0, 0]);
});

it('reports bad input once through onError, and keeps the picture', async () => {
  const page = await openApp();
  for (const gradient of [FIRST, 'linear-gradient(bleu)', 'linear-gradient(bleu)']) await render(page, { gradient });
  expect(await page.evaluate(() => errors)).toEqual(['color']);
  await expectOnScreen(page, FIRST);
});

it('plays, pauses and seeks', async () => {
  const page = await openApp();
  const gradient = { type: 'mesh', points: ['red', 'gold', 'navy'], flow: 1 };
  await render(page, { gradient, paused: true });
  expect(await page.evaluate(() => (handle.seek(9), activity()))).toEqual({ draws: 0, frameRequests: 0 });
  await expectOnScreen(page, gradient, { time: 9, tolerance: 2 });
  await render(page, { gradient, speed: 3 });
  expect((await page.evaluate(() => activity())).draws).toBeGreaterThan(2);
});

it('on the server, passes on var() but nothing that could leave the declaration', () => {
  const html = (gradient) => renderToString(createElement(Evenlight, { gradient, onError() {} }));
  expect(html('linear-gradient(var(--a), red)')).toContain('background-image:linear-gradient(var(--a), red)');
  for (const text of ['linear-gradient(var(--a)); position: fixed', 'linear-gradient(var(--a)), url(x)', 'nonsense']) {
    expect(html(text)).toBe('<div></div>');
  }
});

it('on the server, reports a bad gradient or option, and sends tiles and the plain gradient of a warp', () => {
  const html = (props) => renderToString(createElement(Evenlight, props));
  const [onError, warn] = [vi.fn(), vi.spyOn(console, 'warn').mockImplementation(() => {})];
  html({ gradient: 'linear-gradient(bleu)', onError });
  html({ gradient: SECOND, warp: 'swirl' });
  html({ gradient: 'auto' });
  expect([onError, warn].map(({ mock }) => mock.calls.map(([error]) => error.code))).toEqual([['color'], ['value']]);
  warn.mockRestore();
  expect(html({ gradient: `${SECOND} 0 0 / 9px 9px` })).toContain('background-size:9px 9px');
  expect(html({ gradient: SECOND, warp: 'folds', flow: 1 })).toBe(html({ gradient: SECOND }));
});

it('keeps its clock while an Activity hides it', async () => {
  const page = await openApp();
  const gradient = { type: 'mesh', points: ['red', 'gold', 'navy'], flow: 1 };
  await page.evaluate(
    async (props) => {
      const show = (mode) =>
        app.renderActivity(host, mode, { ...props, ref: (handle) => void (window.handle = handle) });
      show('visible');
      handle.pause();
      handle.seek(9);
      for (const mode of ['hidden', 'visible']) await settle().then(() => show(mode));
    },
    { gradient, style },
  );
  await expectOnScreen(page, gradient, { time: 9, tolerance: 2 });
});

it('leaves a background shorthand in its style whole', async () => {
  const page = await openApp();
  for (const color of ['teal', 'lime']) {
    await render(page, { gradient: FIRST, style: { ...style, background: `linear-gradient(${color})` } });
    await expectOnScreen(page, `${FIRST}, ${color}`, { tolerance: 2 });
  }
});

describe('its ref is the element', () => {
  it('so that Motion can animate it', async () => {
    const page = await openApp();
    await page.evaluate(
      (props) =>
        new Promise((onAnimationComplete) =>
          app.renderWrapped(host, (h, { Evenlight, motion }) => {
            const fade = { initial: { opacity: 0 }, animate: { opacity: 1 }, transition: { duration: 0.05 } };
            return h(motion.create(Evenlight), { ...props, ...fade, onAnimationComplete });
          }),
        ),
      { gradient: SECOND, style },
    );
    await expectOnScreen(page, SECOND);
  });

  it('so that it can be the trigger of a Radix tooltip', async () => {
    const page = await openApp();
    const facts = await page.evaluate(
      async (props) => {
        // In a script from its driver, WebKit runs microtasks after every event, and so in the middle of a render.
        await nextFrames(1);
        app.renderWrapped(host, (h, { Evenlight, Tooltip }) => {
          const trigger = h(Tooltip.Trigger, { asChild: true }, h(Evenlight, { ...props, as: 'button' }));
          const content = h(Tooltip.Portal, null, h(Tooltip.Content, null, 'A tip'));
          return h(Tooltip.Provider, null, h(Tooltip.Root, { defaultOpen: true }, trigger, content));
        });
        await settle();
        return [
          host.firstChild.localName,
          host.firstChild.backend,
          document.querySelector('[role=tooltip]').textContent,
        ];
      },
      { gradient: SECOND, style },
    );
    expect(facts).toEqual(['button', 'webgl2', 'A tip']);
  });

  it('whose set and cycle hold until the gradient prop changes', async () => {
    const page = await openApp();
    await render(page, { gradient: FIRST });
    expect(
      await page.evaluate(() => handle.ready.then(() => [handle === host.firstChild, handle.element === handle])),
    ).toEqual([true, true]);
    await page.evaluate((gradient) => handle.set(gradient), SECOND);
    await render(page, { gradient: FIRST, dither: false });
    await expectOnScreen(page, SECOND, { dither: false });
    await page.evaluate((gradients) => handle.cycle(gradients), [SECOND, FIRST]);
    await render(page, { gradient: FIRST });
    expect((await page.evaluate(() => activity())).draws).toBeGreaterThan(2);
    await render(page, { gradient: 'linear-gradient(teal, gold)', as: 'section' });
    await expectOnScreen(page, 'linear-gradient(teal, gold)');
    expect(await page.evaluate(() => [handle.localName, handle.backend])).toEqual(['section', 'webgl2']);
  });
});

it('on the server, gives any tag its background', () => {
  expect(renderToString(createElement(Evenlight, { gradient: SECOND, as: 'button', type: 'submit' }))).toMatch(
    /^<button type="submit" style="background-image:radial-gradient\(/,
  );
});
