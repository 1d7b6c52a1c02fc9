import { expect, it } from 'vitest';
import { createManifest } from '../../scripts/custom-elements.js';
import { expectOnScreen, useBrowser } from '../support/page.js';

const open = useBrowser({ keepsPage: true });
const FIRST = 'linear-gradient(70deg, red, lime)';
const MESH = { type: 'mesh', points: ['red', 'gold', 'navy'], flow: 1 };

async function openWithElement(attributes) {
  // The element is to be in the page before it is defined.
  const page = await open.cold();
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
    await page.evaluate(() => (element.remove(), advance(5500).then(() => [spies.glObjects, spies.observers.size]))),
  ).toEqual([0, 0]);
  await page.evaluate(() => document.body.append(element));
  await expectOnScreen(page, FIRST);
});

it('shows a gradient that waited for a bad easing to be put right', async () => {
  const page = await openWithElement('gradient="linear-gradient(gold)" duration="50"');
  await page.evaluate(
    (gradient) => (element.setAttribute('easing', 'easeInOut'), element.setAttribute('gradient', gradient)),
    FIRST,
  );
  await expectOnScreen(page, 'linear-gradient(gold)');
  await page.evaluate(() => element.setAttribute('easing', 'ease-in-out'));
  await expectOnScreen(page, FIRST);
  expect(await page.evaluate(() => errors)).toEqual(['value']);
});

it.each(['at first', 'after another'])('shows a gradient whose variable arrives later, given %s', async (when) => {
  const page = await openWithElement(when === 'at first' ? '' : 'gradient="linear-gradient(gold)"');
  await page.evaluate(async () => {
    const sheet = document.head.appendChild(document.createElement('style')).sheet;
    element.gradient = 'linear-gradient(70deg, var(--late), lime)';
    await nextFrames(4);
    sheet.insertRule(':root { --late: red }');
  });
  await expectOnScreen(page, FIRST);
  expect(await page.evaluate(() => errors)).toEqual(['value']);
});

it('keeps its clock and its programs when an option changes', async () => {
  const page = await openWithElement(`gradient='${JSON.stringify(MESH)}' paused`);
  await page.evaluate(() => element.seek(9));
  await expectOnScreen(page, MESH, { time: 9, tolerance: 2 });
  const links = await page.evaluate(
    () => (element.setAttribute('pixel-ratio', '1'), element.setAttribute('max-fps', '30'), spies.links),
  );
  expect(await page.evaluate(() => settle().then(() => spies.links))).toBe(links);
  await expectOnScreen(page, MESH, { time: 9, tolerance: 2, atOnce: true });
});

it('works in a browser with no constructable style sheets or discrete transitions', async () => {
  const page = await open();
  await page.evaluate(async () => {
    delete ShadowRoot.prototype.adoptedStyleSheets;
    window.CSSStyleSheet = undefined;
    const { setProperty } = CSSStyleDeclaration.prototype;
    CSSStyleDeclaration.prototype.setProperty = function (name, ...rest) {
      if (!name.startsWith('transition')) setProperty.call(this, name, ...rest);
    };
    await loadElement();
    document.head.appendChild(document.createElement('style')).textContent =
      ':root { --from: gold } .dark { --from: red }';
    box('width:120px').attachShadow({ mode: 'open' }).innerHTML =
      '<even-light gradient="linear-gradient(70deg, var(--from), lime)" style="height:60px"></even-light>';
  });
  await expectOnScreen(page, 'linear-gradient(70deg, gold, lime)');
  await page.evaluate(() => void (document.documentElement.className = 'dark'));
  await expectOnScreen(page, FIRST);
});

it('has every attribute in its types, and so in its manifest', async () => {
  const observed = await (await openWithElement('')).evaluate(() => element.constructor.observedAttributes.toSorted());
  const [{ attributes }] = createManifest().modules[0].declarations;
  expect(attributes.map(({ name }) => name).sort()).toEqual(observed);
  expect(attributes.filter(({ description }) => !description)).toEqual([]);
  expect(attributes.find(({ name }) => name === 'warp').type.text).toBe("'waves' | 'marble' | 'folds'");
});

it('says what to do about an object that a server turned into text', async () => {
  const page = await openWithElement('');
  const message = await page.evaluate(() => {
    return new Promise((resolve) => {
      element.addEventListener('error', ({ detail }) => resolve(detail.message));
      element.setAttribute('gradient', {});
    });
  });
  expect(message).toContain('JSON.stringify');
});

it('keeps its clock while it is out of the page', async () => {
  const page = await openWithElement(`paused gradient='${JSON.stringify(MESH)}'`);
  await page.evaluate(async () => {
    element.seek(9);
    element.remove();
    await settle();
    document.body.append(element);
  });
  await expectOnScreen(page, MESH, { time: 9, tolerance: 2 });
});

it('takes a property from before its upgrade, and then an attribute that follows it', async () => {
  const values = await (
    await open()
  ).evaluate(async () => {
    await loadElement();
    const elsewhere = document.implementation.createHTMLDocument();
    elsewhere.body.innerHTML = '<even-light gradient="linear-gradient(red)"></even-light>';
    const element = Object.assign(elsewhere.body.firstChild, { gradient: 'linear-gradient(lime)' });
    document.body.append(element);
    const upgraded = element.gradient;
    element.setAttribute('gradient', 'linear-gradient(blue)');
    await settle();
    return [upgraded, element.gradient];
  });
  expect(values).toEqual(['linear-gradient(lime)', 'linear-gradient(blue)']);
});

it('has ready, set and cycle, whose picture holds through a move and until its gradient changes', async () => {
  const page = await open();
  const code = await page.evaluate(async (gradient) => {
    await loadElement();
    document.body.innerHTML = '<even-light style="width:120px;height:60px"></even-light>';
    window.element = document.body.firstChild;
    await Promise.all([element.set(gradient), element.ready]);
    const { code } = await failureOf(() => element.set('linear-gradient(bleu)'));
    element.remove();
    await settle();
    document.body.append(element);
    return code;
  }, FIRST);
  expect(code).toBe('color');
  await expectOnScreen(page, FIRST);
  await page.evaluate((gradients) => element.cycle(gradients), [FIRST, MESH]);
  expect((await page.evaluate(() => activity())).draws).toBeGreaterThan(2);
  await page.evaluate(() => element.setAttribute('gradient', 'linear-gradient(teal, gold)'));
  await expectOnScreen(page, 'linear-gradient(teal, gold)');
});

it('has update, whose options hold through a move and until their attributes change, which reads no text', async () => {
  const page = await open();
  await page.evaluate(async (gradient) => {
    await loadElement();
    document.body.innerHTML = `<even-light gradient="${gradient}" warp="waves" warp-amount="0.2" text-color="#000"
      style="width:120px;height:60px"></even-light>`;
    window.element = document.body.firstChild;
    await element.update({ warpAmount: 0.9, warpScale: 0.5 });
    element.remove();
    await settle();
    document.body.append(element);
  }, FIRST);
  const look = { warp: 'waves', warpScale: 0.5, textColor: '#000', tolerance: 2 };
  await expectOnScreen(page, FIRST, { ...look, warpAmount: 0.9 });
  const parses = await page.evaluate(async () => {
    const before = spies.parses;
    element.setAttribute('warp-amount', '0.4');
    await settle();
    return spies.parses - before;
  });
  expect(parses).toBe(0);
  await expectOnScreen(page, FIRST, { ...look, warpAmount: 0.4 });
});
