// An element that we paint lays out, stacks, scrolls and is captured as its twin with a CSS background does.
import { describe, expect, it } from 'vitest';
import { expectOnScreen, IS_WEBKIT, useBrowser } from '../support/page.js';
import { largestGap } from '../support/pixels.js';
import { expectTwins } from '../support/twins.js';

const open = useBrowser({ endsAtRest: true, keepsPage: true });
const GRADIENT = 'linear-gradient(90deg, red, blue)';
const CLEAR = 'linear-gradient(90deg, #ff000080, #0000ff80)';
const SIZE = 'width:200px;height:100px';
const CURVES = 0.004;
const WORDS = 'Some words that run on and on, over several lines of the box';

/** As Tailwind 4 writes `space-y-6 divide-y p-4`. */
const DIVIDED = `<style>
  #host { padding: 16px }
  :where(#host > :not(:last-child)) { margin-block-end: 24px; border-bottom: 1px solid; box-sizing: border-box }
  #host > * { height: 32px }
</style>`;

describe('with a canvas', () => {
  it.each(
    Object.entries({
      'spaced and divided children': { html: `${DIVIDED}<div id="host"><div></div><div></div></div>` },
      'an :empty rule': { html: `<style>p:empty { height: 50px }</style><p id="host"></p>` },
      'children that inherit what is not usually inherited': {
        html: `<style>html { box-sizing: border-box } body, body * { box-sizing: inherit }</style>
          <section id="host" style="${SIZE};padding:9px;zoom:1;container-type:inline-size"><div style="height:inherit;width:50cqw;padding:inherit;background:gold"></div></section>`,
      },
      'a grid with a gap': {
        html: '<div id="host" style="display:grid;grid-template-columns:1fr 1fr;gap:9px"><i>a</i><i>b</i></div>',
        strays: CURVES,
      },
      'a child with a negative z-index': {
        html: `<div id="host" style="${SIZE};isolation:isolate"><div style="position:relative;z-index:-10;width:50px;height:50px;background:gold"></div></div>`,
      },
      'an inset shadow': {
        html: `<div id="host" style="${SIZE};box-shadow:inset 0 0 0 9px #0008, 9px 9px #0f08"></div>`,
      },
      'an inset shadow in a rounded border that clips': {
        html: `<div id="host" style="${SIZE};border:6px solid;border-radius:24px;overflow:hidden;box-shadow:inset 0 0 0 9px gold"></div>`,
        strays: 2 * CURVES,
      },
      'an inset shadow that a later rule adds': {
        html: `<div id="host" style="${SIZE}"></div>`,
        act: () => void document.styleSheets[0].insertRule('div { box-shadow: inset 0 9px gold }'),
      },
      'a button with a transparent border': {
        html: `<button id="host" style="${SIZE};display:block;border:4px solid transparent;background-color:transparent"></button>`,
      },
      'a dashed border': { html: `<div id="host" style="${SIZE};border:6px dashed lime;overflow:hidden"></div>` },
      'a scroller whose grandchild shrinks': {
        html: '<div id="host" style="height:200px;overflow:auto;scrollbar-width:none"><div><div id="tall" style="height:2000px"></div></div></div>',
        act: async () => {
          host.scrollTop = 900;
          await nextFrames();
          document.getElementById('tall').style.height = '50px';
        },
      },
      'a scroller whose content is narrowed by a rule': {
        html: '<div id="host" style="height:99px;overflow:auto;scrollbar-width:none"><div style="width:2000px;height:9px"></div></div>',
        act: () => void document.styleSheets[0].insertRule('#host div { max-width: 20px }'),
      },
      'a box that hides its overflow and is scrolled by a script': {
        html: '<div id="host" style="height:99px;overflow:hidden"><div style="height:900px"></div></div>',
        background: CLEAR,
        act: async () => {
          await settle();
          await settle();
          host.scrollTop = 300;
        },
      },
      'a list item that comes to scroll, and takes no shadow root': {
        html: '<li id="host" style="display:block;height:99px">Text</li>',
        background: `background: linear-gradient(#eee, #eee) padding-box, ${GRADIENT} border-box`,
        gradient: `linear-gradient(#eee, #eee) padding-box, ${GRADIENT} border-box`,
        act: async () => {
          await settle();
          host.style.overflow = 'auto';
        },
      },
      'an inline box in a coloured paragraph': {
        html: '<p style="background:gold">A <a id="host" style="padding:0 90px"></a></p>',
        background: CLEAR,
        strays: CURVES,
      },
      'an inline box that the page then positions': {
        html: '<style>.out { position: absolute; left: 90px }</style><a id="host" style="padding:9px 40px"></a> text',
        act: async () => {
          await settle();
          host.className = 'out';
        },
      },
      'a table cell': {
        html: '<table cellspacing="0"><tr><td id="host" style="width:90px;height:40px"></td></tr></table>',
      },
    }),
  )('%s', async (_, twins) => expect(await expectTwins(open, twins)).toBe('webgl2'));
});

describe('with the element’s own background', () => {
  it.each(
    Object.entries({
      'a span that wraps': {
        html: `<p style="width:150px"><span id="host" style="color:transparent">${WORDS}</span></p>`,
      },
      'a span that comes to wrap': {
        html: `<p id="line" style="width:900px"><span id="host" style="color:transparent">${WORDS}</span></p>`,
        act: () => void (document.getElementById('line').style.width = '150px'),
      },
      'a box that is broken over columns': {
        html: '<div style="columns:2;height:80px"><div id="host" style="height:160px"></div></div>',
      },
      'a table row': {
        html: '<table><tr id="host"><td style="width:90px;height:40px"></td><td style="width:90px"></td></tr></table>',
      },
      'an input': { html: `<input id="host" style="${SIZE};border:2px solid">` },
      'a fieldset': {
        html: `<fieldset id="host" style="${SIZE}"><legend style="width:40px;height:30px"></legend></fieldset>`,
      },
      'an element with no box': {
        html: `<div style="position:relative;${SIZE}"><div id="host" style="display:contents"></div></div>`,
      },
      'a clear gradient under a clear border': {
        html: `<div id="host" style="${SIZE};border:9px solid #0004"></div>`,
        background: CLEAR,
      },
      'a clear gradient under an inset shadow': {
        html: `<div id="host" style="${SIZE};box-shadow:inset 0 20px #0008"></div>`,
        background: CLEAR,
      },
      text: {
        html: '<h1 id="host" style="background-clip:text;color:transparent;font:bold 80px sans-serif;margin:0">Hello</h1>',
      },
    }),
  )('%s', async (_, twins) => expect(await expectTwins(open, twins)).toBe('css'));

  it('a custom element with a closed shadow root', async () => {
    const page = await open();
    const backend = await page.evaluate((gradient) => {
      const element = box();
      element.attachShadow({ mode: 'closed' });
      const mounted = mount(element, gradient);
      return mounted.ready.then(() => mounted.backend);
    }, GRADIENT);
    expect(backend).toBe('css');
    await expectOnScreen(page, GRADIENT, { dither: false, tolerance: 3 });
  });
});

describe.each(['pasted', 'adopted'])('a whole rule, %s', (way) => {
  it.each(
    Object.entries({
      'a gradient border': [
        'border:6px solid transparent',
        `linear-gradient(#eee, #eee) padding-box, ${GRADIENT} border-box`,
      ],
      'a gradient border around a clear middle': [
        'border:6px solid transparent',
        `${CLEAR} padding-box, ${CLEAR} border-box`,
      ],
      'layers with their own repeats and blend modes, clipped to the content box': [
        'padding:9px',
        `${CLEAR} 0 0 / 50% 50% repeat-x content-box, ${GRADIENT} 0 0 / 50% 50% repeat-y content-box, ${CLEAR} content-box; background-blend-mode: normal, multiply`,
      ],
      'tiles placed in the content box': ['padding:9px 20px', `${GRADIENT} 0 0 / 50% 50% content-box border-box`],
      'tiles placed in the border box': ['border:9px solid', `${GRADIENT} 0 0 / 40px 40px border-box`],
      'a clip to the content box': ['padding:9px 20px', `${GRADIENT} content-box`],
      'a clip to text': ['color:transparent;font:bold 80px sans-serif', `${GRADIENT}; -webkit-background-clip: text`],
      'a clear gradient, which is seen once': ['', CLEAR],
    }),
  )('%s', async (_, [css, value]) => {
    const background = `background: ${value}`;
    await expectTwins(open, {
      html: `<div id="host" style="${SIZE};${css}">${css.includes('font') ? 'Hello' : ''}</div>`,
      background,
      gradient: way === 'adopted' ? 'auto' : background,
    });
  });
});

it('leaves a custom element free to attach a shadow root later', async () => {
  const page = await open();
  await page.evaluate(async (gradient) => {
    document.body.innerHTML = '<my-card style="display:block;width:120px;height:60px"></my-card>';
    await mount(document.body.firstChild, gradient).ready;
    customElements.define(
      'my-card',
      class extends HTMLElement {
        root = this.attachShadow({ mode: 'open' });
      },
    );
  }, GRADIENT);
  await expectOnScreen(page, GRADIENT);
});

describe('the page’s gradient', () => {
  const WHOLE = { width: 320, height: 200 };

  it('outlives the body, and follows the new one’s variables', async () => {
    const page = await open();
    await page.evaluate(async () => {
      document.head.appendChild(document.createElement('style')).textContent =
        'html, body { background: white } body { height: 99px; --from: gold }';
      await mount(document.body, 'linear-gradient(90deg, var(--from), blue)').ready;
      const body = document.createElement('body');
      body.style.setProperty('--from', 'red');
      document.body.replaceWith(body);
    });
    await expectOnScreen(page, GRADIENT, WHOLE);
  });

  it.each(['transform:translate(30px);width:50px', 'contain:paint;height:9px', 'filter:blur(0);margin:40px'])(
    'ignores a body with %s',
    async (css) => {
      const page = await open();
      await page.evaluate(
        (css, gradient) => ((document.body.style.cssText = css), mount(document.body, gradient).ready),
        css,
        GRADIENT,
      );
      await expectOnScreen(page, GRADIENT, WHOLE);
    },
  );
});

it.each([GRADIENT, { type: 'mesh', points: ['red', 'red'], flow: 1 }])(
  'is captured by html-to-image: %j',
  async (gradient) => {
    const page = await open();
    const pixel = await page.evaluate(
      async (gradient, isWebKit) => {
        const host = box();
        await mount(host, gradient).ready;
        await nextFrames(9);
        // WebKit leaves out any image or canvas the first time.
        if (isWebKit) await window.captureElement(host).then(() => advance(300));
        const canvas = await window.captureElement(host);
        return [...canvas.getContext('2d').getImageData(0, 30, 1, 1).data];
      },
      gradient,
      IS_WEBKIT,
    );
    expect(largestGap(pixel, [255, 0, 0, 255])).toBeLessThan(20);
  },
);

it('stays in front on a page whose root gets a background later, as from a dark theme', async () => {
  const mesh = { type: 'mesh', points: ['red', 'gold', 'navy'] };
  const page = await open({ width: 120, height: 60 });
  await page.evaluate(async (mesh) => {
    document.body.style.height = '60px';
    await mount(document.body, mesh).ready;
    await settle();
    await settle();
    document.documentElement.style.background = 'black';
  }, mesh);
  await expectOnScreen(page, mesh, { tolerance: 2 });
});
