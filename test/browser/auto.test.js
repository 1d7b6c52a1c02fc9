import { describe, expect, it } from 'vitest';
import { blend } from 'evenlight';
import { crop } from '../support/crop.js';
import { emulateMedia, expectOnScreen, IS_CHROMIUM, screenshot, useBrowser } from '../support/page.js';
import { largestGap } from '../support/pixels.js';
import { expectTwins } from '../support/twins.js';

const open = useBrowser({ endsAtRest: true, keepsPage: true });
const FIRST = 'linear-gradient(70deg, red, #00ff0080)';
const SECOND = 'radial-gradient(gold, navy)';

async function openAdopted(css = '', rule = `background: ${FIRST}`, options) {
  const page = await open(options);
  await page.evaluate(
    (css, rule) => {
      document.head.appendChild(document.createElement('style')).textContent =
        `div { width: 120px; height: 60px; ${rule} } ${css}`;
      document.body.innerHTML = '<div></div>';
      return (window.mounted = mount((window.host = document.body.firstChild), 'auto')).ready;
    },
    css,
    rule,
  );
  return page;
}

/** The element looks as a second one does, which has the same rule and has never been ours. */
async function expectBrowsersOwn(page) {
  await page.evaluate(() => void document.body.append(document.createElement('div')));
  const gap = (picture) => largestGap(...[0, 60].map((y) => crop(picture, { y, width: 120, height: 60 }).data));
  await page.evaluate(() => settle());
  expect(gap(await screenshot(page))).toBeLessThanOrEqual(2);
}
const backendOf = (page) => page.evaluate(() => mounted.backend);

it('paints the page’s own gradient in our mix, once, and gives it back', async () => {
  const page = await openAdopted();
  await expectOnScreen(page, FIRST, { atOnce: true });
  expect(await backendOf(page)).toBe('webgl2');
  expect(
    await page.evaluate(() => (mounted.destroy(), [document.body.innerHTML, document.getAnimations().length])),
  ).toEqual(['<div></div>', 0]);
  await expectBrowsersOwn(page);
});

it.each([
  ['its own gradient', `background: ${FIRST}`],
  ['none', ''],
])('finds %s on an element that was given an opaque gradient before', async (name, rule) => {
  const page = await openAdopted('', rule);
  await page.evaluate(async (given) => {
    await mounted.set(given);
    await settle();
    await mounted.set('auto');
  }, SECOND);
  await (name === 'none' ? expectBrowsersOwn(page) : expectOnScreen(page, FIRST));
});

it.each(
  Object.entries({
    class: () => void (host.className = 'other'),
    style: () => void (host.style.background = 'radial-gradient(gold, navy)'),
    theme: () => void (document.documentElement.className = 'dark'),
    rule: () => void document.styleSheets[0].insertRule('body div { background: radial-gradient(gold, navy) }'),
  }),
)('follows a change of %s', async (_, change) => {
  const page = await openAdopted(`.other, .dark div { background: ${SECOND} }`);
  await page.evaluate(change);
  await expectOnScreen(page, SECOND);
  expect(await page.evaluate(() => activity())).toEqual({ draws: 0, frameRequests: 0 });
});

it.runIf(IS_CHROMIUM)('follows media and hover', async () => {
  const page = await openAdopted(
    `@media (prefers-color-scheme: dark) { div { background: ${SECOND} } } div:hover { background-size: 30px 30px }`,
    undefined,
    { isOwnTab: true },
  );
  await page.mouse.move(200, 100);
  await emulateMedia(page, { 'prefers-color-scheme': 'dark' });
  await expectOnScreen(page, SECOND);
  await page.hover('div');
  await expectOnScreen(page, `${SECOND} 0 0 / 30px 30px`);
});

it.each([
  ['no gradient', 'background: teal'],
  ['an image', `background: ${FIRST}, url("data:image/svg+xml,")`],
  ['an animation', `background: ${FIRST}; animation: drift 9s infinite`],
  ['a fixed background', `background: ${FIRST} fixed`],
])('leaves %s to the browser, and takes over when that changes', async (_, rule) => {
  const page = await openAdopted('@keyframes drift { to { background-position: 9px 0 } }', rule);
  expect(
    await page.evaluate(() => [mounted.backend, canvasesIn(host).length, getComputedStyle(host).position]),
  ).toEqual(['css', 0, 'static']);
  await page.evaluate((gradient) => void (host.style.cssText = `background: ${gradient}; animation: none`), SECOND);
  await expectOnScreen(page, SECOND);
});

it('leaves an important background to the browser, since it could not hide it', async () => {
  const page = await openAdopted('', `background: ${FIRST} !important`);
  await expectBrowsersOwn(page);
  expect(await page.evaluate(() => activity())).toEqual({ draws: 0, frameRequests: 0 });
});

it('steps aside when the page starts to animate it', async () => {
  const page = await openAdopted('@keyframes hold { to { background-position: 0 0 } } .held { animation: hold 99s }');
  await page.evaluate(() => void (host.className = 'held'));
  await expectBrowsersOwn(page);
});

it('works on the element', async () => {
  const page = await open();
  await page.evaluate((gradient) => {
    document.body.innerHTML = `<even-light gradient="auto" style="width:120px;height:60px;background:${gradient}"></even-light>`;
    return loadElement().then(() => {});
  }, FIRST);
  await expectOnScreen(page, FIRST);
});

it.each([
  ['one screen', '100vh', 'webgl2'],
  ['several screens', '500px', 'css'],
])('on a body of %s lies where the browser’s does', async (_, height, backend) => {
  const twins = {
    html: `<style>html { scrollbar-width: none }</style><div style="height:${height}"></div>`,
    isBody: true,
    gradient: 'auto',
    background: 'linear-gradient(red, blue)',
  };
  expect(await expectTwins(open, twins)).toBe(backend);
});

describe('through a CSS transition', () => {
  const [BEFORE, AFTER] = ['#4f46e5', '#ffe14d'].map((color) => `linear-gradient(90deg, ${color}, #db2777)`);
  const LOOK = { warp: 'waves', textColor: 'white' };

  /** As Tailwind 4 writes `from-indigo-600 hover:from-yellow-300 transition`. */
  async function openAndChange(transition) {
    const page = await open();
    await page.evaluate(
      async (transition, look) => {
        document.head.appendChild(document.createElement('style')).textContent = `
          @property --from { syntax: '<color>'; inherits: false; initial-value: #0000 }
          div { --from: #4f46e5; background: linear-gradient(90deg, var(--from), #db2777); transition: --from ${transition} }
          .hover { --from: #ffe14d }`;
        await (window.mounted = mount((window.host = box()), 'auto', look)).ready;
        await settle();
        host.className = 'hover';
        await settle();
      },
      transition,
      LOOK,
    );
    return page;
  }

  it('keeps its look and its contrast, with the same easing', async () => {
    const page = await openAndChange('600s linear(0.3, 0.3 99%, 1)');
    await expectOnScreen(page, blend(BEFORE, AFTER, 0.3), { ...LOOK, tolerance: 3 });
    const own = await page.evaluate(
      () => host.getAnimations().filter((each) => each.transitionProperty)[0].currentTime,
    );
    expect(own).toBeLessThan(300_000);
  });

  it('waits as long, takes as long, and then rests', async () => {
    const page = await openAndChange('300s linear(0, 0.5 1%, 0.5 99%, 1) 300s');
    await expectOnScreen(page, BEFORE, { ...LOOK, tolerance: 3 });
    // The page's own clock does not move on, so its transition is still waiting.
    await page.evaluate(() => ((clock.now += 450_000), settle()));
    await expectOnScreen(page, blend(BEFORE, AFTER, 0.5), { ...LOOK, tolerance: 3 });
    await page.evaluate(
      () => ((clock.now += 160_000), host.getAnimations().forEach((each) => each.transitionProperty && each.finish())),
    );
    await expectOnScreen(page, AFTER, { ...LOOK, tolerance: 2 });
    expect(await page.evaluate(() => activity())).toEqual({ draws: 0, frameRequests: 0 });
  });
});
