// Newer CSS, other copies of the library, and the oldest browsers that the README names.
import { describe, expect, it } from 'vitest';
import { expectOnScreen, IS_CHROMIUM, screenshot, useBrowser } from '../support/page.js';
import { hexToLevels, largestGap, pixelAt } from '../support/pixels.js';
import { expectTwins } from '../support/twins.js';

const open = useBrowser({ endsAtRest: true });
const GRADIENT = 'linear-gradient(90deg, red, blue)';
const CLEAR = 'linear-gradient(90deg, #ff000080, #0000ff80)';
const SIZE = 'width:200px;height:100px';

describe('a name that the element declares', () => {
  it.runIf(IS_CHROMIUM).each([
    ['view-timeline', ''],
    ['scroll-timeline', 'overflow:hidden;'],
  ])('still drives a child through %s', (property, css) =>
    expectTwins(open, {
      html: `<style>@keyframes grow { to { width: 100px } }</style>
        <section id="host" style="${SIZE};${css}${property}:--h"><div style="width:0;height:300px;animation:grow linear both;animation-timeline:--h"></div></section>`,
      act: () => void (host.scrollTop = 80),
      observe: (page) => page.evaluate(() => host.firstChild.offsetWidth),
    }),
  );

  it('is declared by no node of ours', async () => {
    const repeated = await (
      await open()
    ).evaluate(async (gradient) => {
      const host = box();
      const names = [...getComputedStyle(host), 'counter-reset', 'counter-set', 'counter-increment', 'page'].filter(
        (name) => /(-name|-scope|-class|-group)$|^counter|^page$/.test(name) && CSS.supports(name, '--x'),
      );
      for (const name of names) host.style.setProperty(name, '--x');
      await mount(host, gradient).ready;
      const ours = [...host.shadowRoot.querySelectorAll('*')].map((node) => getComputedStyle(node));
      return names.filter((name) => ours.some((style) => style.getPropertyValue(name).includes('--x')));
    }, GRADIENT);
    expect(repeated).toEqual([]);
  });
});

it.each([
  ['linear-gradient(#3a29ff80, #0000), #05060f', '', '#05060f', 0],
  ['linear-gradient(#3a29ff80, #0000), #05060f', 'white', '#05060f', 0],
  ['linear-gradient(#204060, #206080)', '', '#205070', 2],
  [{ type: 'mesh', points: ['#204060', '#206080'] }, '', '#205070', 12],
  ['linear-gradient(#204060, #206080)', '#ffeedd', '#ffeedd', 0],
  [CLEAR, '', '#00000000', 0],
])('gives the page a colour for %j, where its own is "%s"', async (gradient, own, expected, tolerance) => {
  const [mounted, destroyed, before] = await (
    await open()
  ).evaluate(
    async (gradient, own) => {
      document.body.style.backgroundColor = own;
      const color = () =>
        getComputedStyle(document.body)
          .backgroundColor.match(/[\d.]+/g)
          .map(Number);
      const before = color();
      const mounted = mount(document.body, gradient);
      await mounted.ready;
      document.body.className = 'restyled';
      await settle();
      return [color(), (mounted.destroy(), color()), before];
    },
    gradient,
    own,
  );
  expect(largestGap(mounted, hexToLevels(expected))).toBeLessThanOrEqual(tolerance);
  expect(destroyed).toEqual(before);
});

it.each([
  ['writing-mode:vertical-rl', -700, 0],
  ['writing-mode:vertical-lr;direction:rtl', 700, -700],
  ['writing-mode:vertical-rl;display:flex;flex-direction:row-reverse', -700, -700],
])('stays put in a scroller with %s', (css, left, top) =>
  expectTwins(open, {
    html: `<div id="host" style="${SIZE};overflow:scroll;scrollbar-width:none;${css}" data-to="${left} ${top}"><div style="flex:none;width:1000px;height:1000px"></div></div>`,
    background: CLEAR,
    act: () => settle().then(() => host.scrollTo(...host.dataset.to.split(' '))),
  }),
);

it.runIf(IS_CHROMIUM)('fills a body that goes full screen, and the page again afterwards', async () => {
  const page = await open({ isOwnTab: true });
  await page.evaluate(async (gradient) => {
    document.documentElement.style.background = 'white';
    await mount(document.body, gradient).ready;
    await outsideTime(document.body.requestFullscreen());
  }, GRADIENT);
  await expectOnScreen(page, GRADIENT, { width: 320, height: 200 });
  await page.evaluate(() => outsideTime(document.exitFullscreen()));
  await expectOnScreen(page, GRADIENT, { width: 320, height: 200 });
});

it.runIf(IS_CHROMIUM)(
  'steps aside for Chrome’s automatic dark theme when that comes later, and comes back',
  async () => {
    const [page, pale] = [await open({ isOwnTab: true }), 'linear-gradient(#fff0c2, #c3cbff)'];
    const session = await page.createCDPSession();
    await page.evaluate((gradient) => (window.mounted = mount(box(), gradient)).ready.then(settle), pale);
    async function backendWith(enabled) {
      await session.send('Emulation.setAutoDarkModeOverride', { enabled });
      await page.evaluate(() =>
        nextFrames(3).then(() => outsideTime(Promise.all(document.getAnimations().map(({ finished }) => finished)))),
      );
      return page.evaluate(() => settle().then(() => mounted.backend));
    }
    expect(await backendWith(true)).toBe('css');
    expect(Math.max(...pixelAt(await screenshot(page), 60, 30).slice(0, 3))).toBeLessThan(100);
    expect(await backendWith(false)).toBe('webgl2');
  },
);

// The other engines tell of no animation that a script starts.
it.runIf(IS_CHROMIUM)('follows the first change that an animation makes to the element’s own variable', async () => {
  const page = await open();
  await page.evaluate(async () => {
    CSS.registerProperty({ name: '--c', syntax: '<color>', inherits: true, initialValue: 'red' });
    const host = box();
    await mount(host, 'linear-gradient(var(--c))').ready.then(settle);
    host.animate({ '--c': ['lime', 'lime'] }, { fill: 'both' });
    await nextFrames(3);
  });
  await expectOnScreen(page, 'linear-gradient(lime)');
});

it.each([GRADIENT, CLEAR])('settles where two copies of the library mount on one element: %s', async (gradient) => {
  const page = await open();
  const [writes, html] = await page.evaluate(async (gradient) => {
    const host = box();
    const before = host.outerHTML;
    let writes = 0;
    // A fight would never leave the microtask queue, so it is ended here.
    const both = [];
    new MutationObserver(() => ++writes > 200 && both.forEach((each) => each.destroy())).observe(host, {
      attributes: true,
    });
    both.push(mount(host, 'linear-gradient(gold, teal)'));
    await window.mountAlone();
    both.push(mount(host, gradient));
    await settle();
    const unrest = await window.unrest();
    both.forEach((each) => each.destroy());
    return [unrest.length ? Infinity : writes, host.outerHTML === before];
  }, gradient);
  expect([writes < 30, html]).toEqual([true, true]);
});

it.runIf(IS_CHROMIUM)('lets go of a host that had a negative tabindex', async () => {
  const page = await open();
  await page.evaluate(async (gradient) => {
    const host = box();
    const mounted = mount(host, gradient);
    await mounted.ready;
    host.tabIndex = -1;
    mounted.destroy();
    host.remove();
    window.weakHost = new WeakRef(host);
    await advance(6000);
    await nextFrames();
    spies.listeners.clear();
  }, GRADIENT);
  await (await page.createCDPSession()).send('HeapProfiler.collectGarbage');
  expect(await page.evaluate(() => !window.weakHost.deref())).toBe(true);
});

it('tries again where an app cancels Vite’s event for a failed import', async () => {
  const page = await open({ isOwnTab: true });
  page.expectedProblems = /503|on-demand/;
  const [messages, backend] = await page.evaluate(async (gradient) => {
    // As Vite's helper does.
    const { outsideTime } = window;
    const swallow = (payload) => void dispatchEvent(Object.assign(new Event('vite:preloadError'), { payload }));
    window.outsideTime = (promise) => outsideTime(promise.catch(swallow));
    document.cookie = 'offline=on-demand';
    const messages = [];
    const mounted = mount(box(), gradient, { onError: ({ message }) => messages.push(message) });
    await mounted.ready;
    document.cookie = 'offline=; max-age=0';
    await advance(3000);
    return [messages, mounted.backend];
  }, GRADIENT);
  expect([messages, backend]).toEqual([[expect.stringMatching(/could not be loaded.*(import|module)/i)], 'webgl2']);
});

describe('a browser that', () => {
  it('knows `text` only in -webkit-background-clip gets that', async () => {
    const written = await (
      await open()
    ).evaluate(async (gradient) => {
      const { supports } = CSS;
      CSS.supports = (name, value) => !(name === 'background-clip' && value.includes('text')) && supports(name, value);
      const host = box();
      const written = [];
      host.style.setProperty = (name, value) => (
        written.push(`${name}:${value}`),
        CSSStyleDeclaration.prototype.setProperty.call(host.style, name, value)
      );
      await mount(host, `${gradient} text`).ready;
      return written;
    }, GRADIENT);
    expect(written).toContain('-webkit-background-clip:text');
  });

  it('knows print-color-adjust and the pixel ratio only under a prefix gets those', async () => {
    const [names, queries] = await (
      await open()
    ).evaluate(async (gradient) => {
      const [names, queries, { setProperty }, match] = [[], [], CSSStyleDeclaration.prototype, matchMedia];
      CSSStyleDeclaration.prototype.setProperty = function (...args) {
        names.push(args[0]);
        setProperty.apply(this, args);
      };
      window.matchMedia = (query) => (queries.push(query), match(query));
      await mount(box(), gradient).ready;
      return [names, queries.join()];
    }, GRADIENT);
    expect(names).toContain('-webkit-print-color-adjust');
    expect(queries).toContain('(-webkit-device-pixel-ratio: 1)');
  });

  it('keeps no reason for an abort gets an AbortError', async () => {
    const name = await (
      await open()
    ).evaluate(() => {
      delete AbortSignal.prototype.reason;
      return fromImage(new ImageData(1, 1), { signal: AbortSignal.abort() }).catch((error) => error?.name);
    });
    expect(name).toBe('AbortError');
  });
});
