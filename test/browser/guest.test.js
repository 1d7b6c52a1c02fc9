// A mounted element leaves the keyboard, the layout and the page's tools as its twin with a CSS background does.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { describe, expect, it } from 'vitest';
import { expectOnScreen, IS_CHROMIUM, IS_FIREFOX, screenshot, useBrowser } from '../support/page.js';
import { largestGap, pixelAt } from '../support/pixels.js';
import { expectTwins } from '../support/twins.js';

const open = useBrowser({ endsAtRest: true, keepsPage: true });
const GRADIENT = 'linear-gradient(90deg, red, blue)';
const CLEAR = 'linear-gradient(90deg, #ff000080, #0000ff80)';
const MESH = { type: 'mesh', points: ['red', 'red'] };
const SIZE = 'width:200px;height:100px';
const LINKS = '<input id="b" size="1"><input id="c" size="1">';
const around = (html) => `<input id="a" size="1">${html}<input id="z" size="1">`;

const addPackage = (page, path) =>
  page.addScriptTag({ content: readFileSync(createRequire(import.meta.url).resolve(path), 'utf8') });

/** The elements that Tab visits, from the first. */
async function tabOrder(page) {
  await page.evaluate(() => document.querySelector('[tabindex="1"], #a').focus());
  const order = [];
  while (order.length < 4) {
    await page.keyboard.press('Tab');
    order.push(await page.evaluate(() => advance(5).then(() => document.activeElement.id)));
    if (order.at(-1) === 'z') break;
  }
  return order;
}

describe('the keyboard', () => {
  const late = () => void (host.tabIndex = -1);
  it.each(
    Object.entries({
      'a skip link’s target': { html: `<main id="host" tabindex="-1">${LINKS}</main>` },
      'main, given a tabindex by a router': { html: `<main id="host">${LINKS}</main>`, act: late },
      'a heading, given one': { html: `<h1 id="host">${LINKS}</h1>`, act: late },
      'a div that has one': { html: `<div id="host" tabindex="-1">${LINKS}</div>` },
      'a div that is given one': { html: `<div id="host">${LINKS}</div>`, act: late },
      'a div that is given one, and destroyed': {
        html: `<div id="host">${LINKS}</div>`,
        act: () => void ((host.tabIndex = -1), window.mounted?.destroy(), (host.style.background = 'gold')),
      },
      'a child that comes first': { html: `<div id="host"><input id="b" tabindex="1" size="1"></div>` },
    }),
  )('keeps its order in %s', async (_, { html, act }) => {
    await expectTwins(open, { html: around(html), act, observe: tabOrder, isCold: true, strays: 0.01 });
  });

  it('keeps its order in <even-light>', async () => {
    const page = await open();
    await page.evaluate(
      (html) => ((document.body.innerHTML = html), loadElement().then(settle)),
      around(`<even-light tabindex="-1" gradient="${GRADIENT}">${LINKS}</even-light>`),
    );
    expect(await tabOrder(page)).toEqual(['b', 'c', 'z']);
    expect(await page.evaluate(() => document.querySelector('even-light').offsetWidth)).toBe(320);
  });

  it('warns of a positive tabindex that comes too late', async () => {
    const page = await open();
    await page.evaluate(async (gradient) => {
      window.errors = [];
      await mount((window.host = box()), gradient, { onError: ({ message }) => errors.push(message) }).ready;
      host.innerHTML = '<input tabindex="1">';
      host.firstChild.focus();
    }, GRADIENT);
    await page.keyboard.press('Tab');
    expect(await page.evaluate(() => errors)).toEqual([expect.stringContaining('tabindex')]);
  });

  it.each([
    ['an empty editable', `<div id="host" contenteditable style="${SIZE}"></div>`],
    ['a part of an editable', `<div contenteditable><p id="host">Text</p></div>`],
  ])('types into %s, which holds nothing of ours', async (_, html) => {
    async function observe(page) {
      await page.evaluate(() => document.querySelector('[contenteditable]').focus());
      await page.keyboard.press('x');
      return page.evaluate(() => (document.activeElement.blur(), document.body.innerHTML));
    }
    expect(await expectTwins(open, { html, observe, strays: 0.01 })).toBe('css');
  });
});

describe('layout', () => {
  const SPACE_3 =
    '<style>#host > :not([hidden]) ~ :not([hidden]) { margin-top: 24px } i { display: block; height: 48px }</style>';
  const SPACE_4 =
    '<style>:where(#host > :not(:last-child)) { margin-bottom: 24px } i { display: block; height: 48px }</style>';
  const OWL = '<style>#host > * + * { margin-top: 24px } i { display: block; height: 48px }</style>';
  it.each(
    Object.entries({
      'a header that a class on the body makes sticky': {
        html: `<style>html { scrollbar-width: none } header { top: 0; height: 40px } .scrolled header { position: sticky }</style><header id="host"></header><div style="height:900px"></div>`,
        act: () => void ((document.body.className = 'scrolled'), scrollTo(0, 300)),
      },
      'a static element with a top': { html: `<div id="host" style="${SIZE};top:80px"></div>` },
      // Firefox applies it, as docs/page.md says.
      ...(!IS_FIREFOX && {
        'a static element with a z-index': {
          html: `<div id="host" style="${SIZE};z-index:5"></div><div style="position:relative;top:-50px;height:20px;background:gold"></div>`,
        },
      }),
      'children in three dimensions': {
        html: `<div style="perspective:300px"><div id="host" style="${SIZE};transform-style:preserve-3d"><div style="width:60px;height:60px;background:gold;transform:translateZ(100px)"></div></div></div>`,
        strays: 0.004,
      },
      'a span on one line': {
        html: '<p><span id="host" style="color:transparent">A few words</span></p>',
        strays: 0.002,
      },
      'a fixed child': {
        html: `<div id="host" style="${SIZE}"><b style="position:fixed;inset:150px 0 0;background:gold"></b></div>`,
      },
      'a chat that is scrolled back': {
        html: '<div id="host" style="height:150px;display:flex;flex-direction:column-reverse;overflow:auto;scrollbar-width:none"><div style="flex:none;height:900px"></div></div>',
        act: () => void (host.scrollTop = -400),
      },
      'a reversed row that is scrolled': {
        html: '<div id="host" style="height:99px;display:flex;flex-direction:row-reverse;overflow:auto;scrollbar-width:none"><div style="flex:none;width:900px"></div></div>',
        act: () => void (host.scrollLeft = -400),
      },
      'a row from right to left that is scrolled': {
        html: '<div id="host" dir="rtl" style="height:99px;overflow:auto;scrollbar-width:none"><div style="height:9px;width:900px"></div></div>',
        act: () => void (host.scrollLeft = -400),
      },
      'a form spaced by Tailwind 3': { html: `${SPACE_3}<form id="host"><i></i><i></i></form>` },
      'a form spaced by Tailwind 4': { html: `${SPACE_4}<form id="host"><i></i><i></i></form>` },
      'a main whose children are spaced by * + *': { html: `${OWL}<main id="host"><i></i><i></i></main>` },
      'a clone': { html: `<div id="host" style="${SIZE}"></div>`, act: () => void host.after(host.cloneNode(true)) },
      'a clone of a clear list item': {
        html: `<li id="host" style="${SIZE};display:block"></li>`,
        background: CLEAR,
        act: () => void host.after(host.cloneNode(true)),
      },
      'its own background-origin': {
        html: `<div id="host" style="${SIZE};border:24px solid transparent;background-origin:border-box"></div>`,
      },
      'a gradient border, adopted and then changed by insertRule': {
        html: `<div id="host" style="${SIZE};border:6px solid transparent"></div>`,
        background: `background: linear-gradient(#eee, #eee) padding-box, ${GRADIENT} border-box`,
        gradient: 'auto',
        act: () =>
          void document.styleSheets[0].insertRule(
            '#host { background-image: linear-gradient(gold, gold), linear-gradient(teal, lime) }',
          ),
      },
      'a gradient border, adopted and then changed by an adopted sheet': {
        html: `<div id="host" style="${SIZE};border:6px solid transparent"></div>`,
        background: `background: linear-gradient(#eee, #eee) padding-box, ${GRADIENT} border-box`,
        gradient: 'auto',
        act: () => {
          document.adoptedStyleSheets = [new CSSStyleSheet()];
          document.adoptedStyleSheets[0].replaceSync(
            '#host { background-image: linear-gradient(gold, gold), linear-gradient(teal, lime) }',
          );
        },
      },
      'a page with a stable gutter': {
        html: '<style>html { scrollbar-gutter: stable; height: 100% }</style>',
        background: 'linear-gradient(red, blue)',
        isBody: true,
      },
      'hard stops under a zoom': {
        html: '<div style="zoom:2"><div id="host" style="width:120px;height:60px"></div></div>',
        background: 'repeating-linear-gradient(90deg, black 0 4px, white 0 8px)',
      },
    }),
  )('%s', async (_, twins) => expect(await expectTwins(open, twins)).toBe('webgl2'));

  it('falls back to CSS where any child of ours would move the others', async () => {
    const html =
      '<style>i { display: block; height: 40px } i:first-child, i:last-child { margin: 9px }</style><main id="host"><i></i><i></i></main>';
    expect(await expectTwins(open, { html })).toBe('css');
  });

  it('shows a clear gradient over an image that the page gives later, and once on a clone that is mounted', async () => {
    const page = await open();
    await page.evaluate(async (gradient) => {
      document.head.appendChild(document.createElement('style')).textContent =
        '.loaded { background: linear-gradient(lime) }';
      const host = box();
      await mount(host, gradient).ready;
      mount(document.body.appendChild(host.cloneNode()), gradient);
      host.className = 'loaded';
    }, CLEAR);
    await expectOnScreen(page, `${CLEAR}, lime`, { tolerance: 2 });
    await expectOnScreen(page, CLEAR, { y: 60 });
  });

  it('gives back a shorthand that holds a variable', async () => {
    const html = '<p style="--paper: gold; background: var(--paper);">a</p>';
    const after = await (
      await open()
    ).evaluate(
      async (html, gradient) => {
        document.body.innerHTML = html;
        const both = [gradient, 'linear-gradient(teal)'].map((each) => mount(document.body.firstChild, each));
        await settle();
        for (const mounted of both.reverse()) mounted.destroy();
        return document.body.innerHTML;
      },
      html,
      GRADIENT,
    );
    expect(after).toBe(html);
  });
});

describe('what a user does', () => {
  const html = `<section id="host" style="${SIZE};color:transparent"><h2 style="margin:0">Title</h2><a href="#x">Link</a></section>`;
  const inPage = (action) => (page) => page.evaluate(action);
  it.each(
    Object.entries({
      selecting: inPage(() => {
        getSelection().selectAllChildren(host);
        const text = String(getSelection());
        return (getSelection().removeAllRanges(), [text, host.innerText]);
      }),
      pointing: inPage(() => document.elementsFromPoint(150, 90).map(({ localName }) => localName)),
      focusing: inPage(() => (host.lastChild.focus(), [host.matches(':focus-within'), host.lastChild.blur()])),
      'searching its text': inPage(() => [host.textContent, host.querySelectorAll('*').length]),
    }),
  )('%s', (_, observe) => expectTwins(open, { html, observe, strays: 0.004 }));

  it.runIf(IS_CHROMIUM).each(['section', 'main', 'button'])('hearing a %s from a screen reader', (tag) => {
    const names = ({ role, name, children = [] }) => [role, name, children.map(names)];
    const observe = async (page) => names(await page.accessibility.snapshot());
    return expectTwins(open, { html: html.replaceAll('section', tag), observe, strays: 0.02 });
  });

  it.runIf(IS_CHROMIUM)('going full screen', () =>
    expectTwins(open, { html, act: () => outsideTime(host.requestFullscreen()), isOwnTab: true }),
  );

  it('opening it as a modal dialog', () =>
    expectTwins(open, { html: `<dialog id="host" style="${SIZE};outline:0"></dialog>`, act: () => host.showModal() }));
});

describe('when something else restyles the page', () => {
  const PALE = 'linear-gradient(90deg, #fff0c2, #c3cbff)';
  const html = `<div id="host" style="${SIZE}"></div>`;

  it.runIf(IS_CHROMIUM)('steps aside for Chrome’s automatic dark theme', async () => {
    async function prepare(page) {
      page.darkSession ??= await page.createCDPSession();
      await page.darkSession.send('Emulation.setAutoDarkModeOverride', { enabled: true });
    }
    expect(await expectTwins(open, { html, background: PALE, prepare, isOwnTab: true, strays: 0.01 })).toBe('css');
  });

  it.each([PALE, 'auto'])('goes dark with Dark Reader, and comes back: %s', async (gradient) => {
    const page = await open({ isOwnTab: true });
    await addPackage(page, 'darkreader');
    await page.evaluate(
      async (html, rule, gradient) => {
        document.body.innerHTML = `<style>div { ${rule} }</style>${html}`;
        await (window.mounted = mount(host, gradient)).ready;
        window.DarkReader.enable();
        await settle();
        await settle();
      },
      html,
      gradient === 'auto' ? `background: ${PALE}` : '',
      gradient,
    );
    expect(Math.max(...pixelAt(await screenshot(page), 100, 50).slice(0, 3))).toBeLessThan(100);
    await page.evaluate(() => window.DarkReader.disable());
    await expectOnScreen(page, PALE, { width: 200, height: 100 });
  });

  it.runIf(IS_CHROMIUM).each([GRADIENT, 'auto'])(
    'prints nothing under a rule that drops backgrounds: %s',
    async (gradient) => {
      const page = await open({ isOwnTab: true });
      await page.evaluate(
        (html, rule, gradient) => {
          document.body.innerHTML = `<style>div { background: ${rule} } @media print { * { background: transparent !important } }</style>${html}`;
          return mount(host, gradient).ready.then(settle);
        },
        html,
        GRADIENT,
        gradient,
      );
      expect(Buffer.from(await page.pdf({ printBackground: true })).toString('latin1')).not.toMatch(
        /\/(Image|Shading)\b/,
      );
      await expectOnScreen(page, GRADIENT, { width: 200, height: 100 });
    },
  );
});

describe('when something else reads the page', () => {
  it.each([GRADIENT, MESH])('a body has a real background, for print and for axe: %j', async (gradient) => {
    const page = await open.cold();
    await addPackage(page, 'axe-core');
    const [image, violations] = await page.evaluate(async (gradient) => {
      document.body.innerHTML = '<p style="color:white">White text</p>';
      await mount(document.body, gradient).ready;
      const { violations } = await axe.run({ runOnly: ['color-contrast'] });
      return [getComputedStyle(document.body).backgroundImage, violations.length];
    }, gradient);
    expect([image.match(/gradient/g).length, violations]).toEqual([1, 0]);
  });

  it.each([GRADIENT, CLEAR, `${CLEAR}, radial-gradient(#0f02, #0000)`])(
    'html2canvas captures an adopted %s',
    async (value) => {
      const page = await open.cold();
      await addPackage(page, 'html2canvas');
      const pixel = await page.evaluate(async (value) => {
        const host = box(`width:120px;height:60px;background:${value}`);
        await mount(host, 'auto').ready;
        const canvas = await window.html2canvas(host, { logging: false });
        return [...canvas.getContext('2d').getImageData(0, 0, 1, 1).data];
      }, value);
      expect(largestGap(pixel, value === GRADIENT ? [255, 0, 13, 255] : [255, 127, 127, 255])).toBeLessThan(12);
    },
  );
});

describe.runIf(IS_CHROMIUM)('a crowd', () => {
  async function costOf(page, action, ...args) {
    const before = await page.metrics();
    await page.evaluate(action, ...args);
    const after = await page.metrics();
    return Object.fromEntries(Object.keys(after).map((name) => [name, after[name] - before[name]]));
  }

  it.each([GRADIENT, CLEAR].flatMap((value) => [value, 'var(--paint)', 'auto'].map((gradient) => [gradient, value])))(
    'of 100 cards costs few layouts, recalculations and listeners: %s, of %s',
    async (gradient, value) => {
      const page = await open({ width: 400, height: 400 });
      await page.evaluate(
        (value, isAuto) => {
          const style = `div { float: left; width: 40px; height: 40px; border-radius: 4px; --paint: ${value}; ${isAuto ? 'background: var(--paint)' : ''} }`;
          document.body.innerHTML = `<style>${style}</style>${'<div></div>'.repeat(100)}`;
          return nextFrames();
        },
        value,
        gradient === 'auto',
      );
      const mountAll = (gradient) =>
        Promise.all([...document.querySelectorAll('div')].map((card) => mount(card, gradient).ready)).then(settle);
      const start = await costOf(page, mountAll, gradient);
      expect(start.LayoutCount).toBeLessThanOrEqual(30);
      expect(start.RecalcStyleCount).toBeLessThanOrEqual(60);
      expect(start.JSEventListeners).toBeLessThanOrEqual(500);
      const toggle = await costOf(page, () => ((document.body.className = 'dark'), settle()));
      expect(toggle.RecalcStyleCount).toBeLessThanOrEqual(10);
    },
  );

  it('pays no layout for a host that scrolls', async () => {
    const page = await open();
    await page.evaluate((gradient) => {
      box('height:2000px', (window.host = box('height:100px;overflow:auto')));
      return mount(host, gradient).ready.then(settle);
    }, GRADIENT);
    const { LayoutCount } = await costOf(page, async () => {
      for (let step = 0; step < 10; step++) await nextFrames(1).then(() => host.scrollBy(0, 50));
    });
    expect(LayoutCount).toBe(0);
  });
});
