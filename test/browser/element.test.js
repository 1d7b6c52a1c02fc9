import { expect, it } from 'vitest';
import { expectOnScreen, useBrowser } from '../support/page.js';

const open = useBrowser();
const FIRST = 'linear-gradient(70deg, red, lime)';
const MESH = { type: 'mesh', points: ['red', 'gold', 'navy'], flow: 1 };

async function openWithElement(attributes) {
  const page = await open();
  await page.evaluate((attributes) => {
    document.body.innerHTML = `<even-light ${attributes} style="width:120px"><p style="height:60px;margin:0"></p></even-light>`;
    window.element = document.body.firstChild;
    window.errors = [];
    element.addEventListener('error', (event) => errors.push(event.detail.code));
  }, attributes);
  await page.addScriptTag({ url: '/dist/even-light.min.js' });
  return page;
}

it('works from one script tag, and follows its attributes', async () => {
  const page = await openWithElement(`gradient="${FIRST}"`);
  await expectOnScreen(page, FIRST);
  await page.evaluate(() => element.setAttribute('interpolation', 'srgb'));
  await expectOnScreen(page, FIRST, { interpolation: 'srgb' });
  expect(await page.evaluate(() => [element.backend, errors])).toEqual(['webgl2', []]);
});

it('reports bad input through an event, keeps the picture, and recovers', async () => {
  const page = await openWithElement('gradient="linear-gradient(bleu)"');
  for (const [name, value] of [
    ['gradient', FIRST],
    ['gradient', '{"type": "linear"}'],
    ['grain', 'much'],
  ]) {
    await page.evaluate((name, value) => element.setAttribute(name, value), name, value);
    await expectOnScreen(page, FIRST);
  }
  expect(await page.evaluate(() => errors)).toEqual(['color', 'value', 'value']);
});

it('takes JSON, and plays, pauses and seeks', async () => {
  const page = await openWithElement(`gradient='${JSON.stringify(MESH)}' paused speed="2"`);
  expect(await page.evaluate(() => (element.seek(9), activity()))).toEqual({ draws: 0, frameRequests: 0 });
  await expectOnScreen(page, MESH, { time: 9, tolerance: 2 });
  expect(await page.evaluate(() => (element.play(), activity().then(({ draws }) => draws)))).toBeGreaterThan(2);
});

it('takes an object that was set before the element was defined', async () => {
  const page = await open();
  await page.evaluate(() => {
    const element = document.body.appendChild(document.createElement('even-light'));
    element.style.cssText = 'width:120px;height:60px';
    element.gradient = { type: 'linear', angle: 70, stops: ['red', 'lime'] };
    return loadElement().then(() => nextFrames());
  });
  await expectOnScreen(page, FIRST);
});

it('notices an object that was changed and set again', async () => {
  const page = await openWithElement('');
  await page.evaluate(async () => {
    const gradient = (element.gradient = { type: 'linear', stops: ['red', 'lime'] });
    await nextFrames();
    element.gradient = Object.assign(gradient, { angle: 70 });
  });
  await expectOnScreen(page, FIRST);
});

it('frees everything when removed, and paints again when put back', async () => {
  const page = await openWithElement(`gradient="${FIRST}"`);
  expect(
    await page.evaluate(() => (element.remove(), nextFrames().then(() => [spies.glObjects, spies.observers.size]))),
  ).toEqual([0, 0]);
  await page.evaluate(() => document.body.append(element));
  await expectOnScreen(page, FIRST);
});
