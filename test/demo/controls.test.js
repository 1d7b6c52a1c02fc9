// A control shows what is in effect, and no work is lost.
import { expect, it } from 'vitest';
import {
  enter,
  follow,
  followLink,
  GRADIENT,
  linkTo,
  paste,
  press,
  read,
  REDUCED_MOTION,
  TALL,
  useStudio,
} from './studio.js';

const { openDemo } = useStudio();
const openStill = (fragment, size = TALL) => openDemo(fragment, size, REDUCED_MOTION);
const noticeOf = (page) => read(page, '#notice', 'textContent');
const boxOf = async (page, selector) => (await page.$(selector)).boundingBox();

it('measures the chosen text colour, and keeps it through a preset and a refusal', async () => {
  const page = await openStill(linkTo('linear-gradient(#9e9e9e)', { textColor: '#333333', sample: 1 }), {
    width: 700,
    height: 400,
  });
  await expect.poll(() => read(page, '#contrast', 'textContent')).toBe('Worst. Your text: 4.7:1, AA.');
  await enter(page, '#text-color', '#777777');
  await enter(page, '#text-ratio', 7);
  expect([await read(page, '#text-ratio'), await noticeOf(page)]).toEqual([
    '4.5',
    expect.stringContaining('best possible'),
  ]);
  await enter(page, '#text-color', '#ffffff');
  await press(page, 'Veil');
  expect([await read(page, '#keep-readable', 'checked'), await noticeOf(page)]).toEqual([true, '']);
  await expect.poll(() => read(page, '#contrast', 'textContent')).toMatch(/Your text: [\d.]+:1, AA\./);
  expect(await page.$eval('#background', (element) => element.getAttribute('text-area'))).toMatch(
    /^([\d.]+,){3}[\d.]+$/,
  );
});

it('shows and changes what a pasted gradient says for itself', async () => {
  const page = await openStill(linkTo(GRADIENT, { warp: 'folds' }));
  const layer = { type: 'linear', stops: ['red', 'lime', 'blue'], warp: 'marble', interpolation: 'oklch' };
  await paste(page, JSON.stringify({ type: 'layers', layers: [layer] }));
  expect([await read(page, '#warp'), await read(page, '#mixes [aria-pressed=true]', 'textContent')]).toEqual([
    'marble',
    'oklch',
  ]);
  await enter(page, '#warp', '');
  await press(page, 'Mix and finish');
  await press(page, 'srgb');
  await page.click('#add');
  await page.click('#remove');
  expect([await read(page, '#warp'), await read(page, '#source')]).toEqual([
    '',
    'linear-gradient(180deg, red, lime, blue)',
  ]);

  await enter(page, '#warp', 'waves');
  for (const seconds of ['2.5', '900']) {
    await page.$eval('#loop', (field) => (field.focus(), field.select()));
    await page.keyboard.type(seconds);
    expect(await read(page, '#loop-length', 'textContent')).toBe(`${seconds}\u00a0s`);
  }
});

it('takes Tailwind classes and viewport units, and keeps a half-mended paste until the design changes', async () => {
  const page = await openStill(linkTo(GRADIENT));
  await paste(page, 'bg-gradient-to-r from-indigo-500 to-pink-500');
  expect(await read(page, '#background', 'gradient')).toMatchObject({
    angle: 90,
    stops: [expect.stringMatching(/^oklch/), expect.anything()],
  });
  await paste(page, 'radial-gradient(circle 60vw, red, blue)');
  expect(await read(page, '#background', 'gradient')).toMatchObject({ size: '480px' });
  await paste(page, 'linear-gradient(red, bleu)');
  await page.focus('#add');
  expect([await read(page, '#source'), await noticeOf(page)]).toEqual(['linear-gradient(red, bleu)', '']);
  await page.focus('#source');
  await expect.poll(() => noticeOf(page)).toContain('bleu');
  await paste(page, GRADIENT);
  expect(await noticeOf(page)).toBe('');
  await paste(page, 'linear-gradient(red, bleu)');
  await page.click('#add');
  expect(await read(page, '#source')).toMatch(/^linear-gradient\(90deg, red, lime 60%, #/);
});

it('puts a message in view beside its cause, and moves no button', async () => {
  const page = await openStill(linkTo(GRADIENT, { warp: 'folds', flow: 0.4 }), { width: 720, height: 340 });
  await page
    .browserContext()
    .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
  await press(page, 'Copy and download');
  await press(page, 'CSS');
  expect(await read(page, '#snippet')).toMatch(/^\/\* CSS cannot .* The warp is left out\. The motion is left out\./);
  await press(page, 'JavaScript');
  expect(await read(page, '#snippet')).toMatch(
    /^\/\/ .*http.*\/demo\/evenlight\.tgz .*npm install \.\/evenlight\.tgz\n/,
  );
  const link = await page.$('::-p-xpath(//button[.="Link"])');
  await link.scrollIntoView();
  const before = await link.boundingBox();
  await link.click({ count: 2 });
  // It goes by itself, so it is caught as it comes.
  const shown = await page.waitForFunction(
    () => {
      const notice = document.querySelector('#notice');
      return notice.textContent === 'Link copied.' && notice.getBoundingClientRect().toJSON();
    },
    { polling: 'mutation' },
  );
  const { top, bottom } = await shown.jsonValue();
  expect(await link.boundingBox()).toEqual(before);
  expect([top >= 0 && bottom <= 340, Math.abs(top - before.y) < 60]).toEqual([true, true]);
  expect(await page.evaluate(() => navigator.clipboard.readText())).toContain('#v=3&');
});

it('makes one undo step of a drag by touch, and two of two', async () => {
  const page = await openStill(linkTo(GRADIENT));
  const sources = [];
  for (const direction of [1, -1]) {
    sources.push(await read(page, '#source'));
    const { x, y } = await boxOf(page, '[aria-label^="Direction"]');
    await page.touchscreen.touchStart(x + 12, y + 12);
    for (let step = 1; step <= 5; step++) await page.touchscreen.touchMove(x + 12, y + 12 + 25 * step * direction);
    await page.touchscreen.touchEnd();
    await expect.poll(() => read(page, '#source')).not.toBe(sources.at(-1));
  }
  for (const source of sources.reverse()) {
    await page.click('#undo');
    expect(await read(page, '#source')).toBe(source);
  }
  expect(await read(page, '#undo', 'disabled')).toBe(true);
});

it('keeps every handle clear of the panel, and puts a centre in its tile', async () => {
  const points = [0.1, 0.5, 0.9].flatMap((x) => [0.1, 0.9].map((y) => ({ color: 'red', x, y })));
  const page = await openStill(linkTo(GRADIENT));
  const covered = () =>
    page.$$eval('#handles .handle:not([hidden])', (handles) =>
      handles.flatMap((handle) => {
        const { x, y } = handle.getBoundingClientRect();
        return document.elementFromPoint(x + 12, y + 12).closest('#panel') ? [handle.ariaLabel] : [];
      }),
    );
  for (const size of [{ width: 390, height: 720 }, { width: 720, height: 340 }, TALL]) {
    await page.setViewport(size);
    for (const gradient of [
      JSON.stringify({ type: 'mesh', points }),
      'conic-gradient(from 220deg at 40% 60%, red, blue)',
    ]) {
      await followLink(page, linkTo(gradient));
      await expect.poll(covered).toEqual([]);
    }
  }
  await followLink(page, linkTo('radial-gradient(at 25% 50%, red, blue) right 0 top 100px / 200px 100px no-repeat'));
  expect(await boxOf(page, '[aria-label^="Centre"]')).toMatchObject({ x: 650 - 12, y: 150 - 12 });
});

it('keeps the sample and the pause in its link, through the device check and back', async () => {
  const page = await openStill(linkTo(GRADIENT, { v: 2, warp: 'waves', flow: 0.5, paused: 7.5 }));
  await enter(page, '#show-sample', true);
  for (const link of ['#check-link', '#back']) await follow(page, link);
  const facts = [
    read(page, '#source'),
    read(page, '#sample', 'hidden'),
    read(page, '#pause', 'textContent'),
    read(page, '#background', 'paused'),
  ];
  expect(await Promise.all(facts)).toEqual([GRADIENT, false, 'Play', true]);
  expect(page.url()).toContain('sample=1&paused=7.5');
  await followLink(page, `${linkTo(GRADIENT)}&glo`);
  expect(await noticeOf(page)).toBe('This link is cut or garbled, and has opened without: glo.');
});
