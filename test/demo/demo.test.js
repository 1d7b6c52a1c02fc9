import { join } from 'node:path';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { renderPixels } from 'evenlight';
import { PASTES } from '../fixtures/pastes.js';
import links from '../fixtures/share-links.json';
import glowLinks from '../fixtures/share-links-glows-and-text.json';
import laterLinks from '../fixtures/share-links-looks.json';
import secondLinks from '../fixtures/share-links-v2.json';
import { crop } from '../support/crop.js';
import { expectOnScreen, screenshot } from '../support/page.js';
import { largestGap, pixelAt } from '../support/pixels.js';
import { ROOT } from '../support/server.js';
import { runSnippet } from '../support/snippets.js';
import {
  axeViolations,
  catchDownloads,
  DESKTOP,
  drag,
  enter,
  expectPicture,
  followLink,
  GRADIENT,
  linkTo,
  paste,
  PHONE,
  press,
  read,
  REDUCED_MOTION,
  SMALL,
  TALL,
  useStudio,
} from './studio.js';

const { open, openDemo } = useStudio();

describe('editing', () => {
  it('paints what is pasted, and shows an error in place without losing the picture', async () => {
    const page = await openDemo(linkTo('linear-gradient(gold)'));
    await paste(page, `background: ${GRADIENT};`);
    await expectPicture(page, GRADIENT);
    await paste(page, 'linear-gradient(red, bleu)');
    expect(await read(page, '#notice mark', 'textContent')).toBe('bleu');
    await expectPicture(page, GRADIENT);
    expect(await read(page, '#stats', 'textContent')).toMatch(/^webgl2 · [\d.]+ ms$/);
  });

  it('takes all that people paste', async () => {
    const page = await openDemo(linkTo('linear-gradient(gold)'));
    await enter(page, '#clear', true);
    const small = (gradient) => renderPixels(gradient, { width: 9, height: 9 }).data;
    for (const [pasted, clean] of PASTES) {
      await enter(page, '#source', typeof pasted === 'string' ? pasted : JSON.stringify(pasted));
      // Stops whose places are not read get a warning, and their picture as ever.
      const hasIgnoredPlaces = pasted.stops?.some(({ position }) => position > 1);
      expect(await read(page, '#notice', 'textContent')).toMatch(
        hasIgnoredPlaces ? /"position" is not from 0 to 1/ : /^$/,
      );
      expect(small(await read(page, '#background', 'gradient'))).toEqual(small(clean));
    }
  });

  it('drags a stop and the line, by pointer and by keyboard', async () => {
    const page = await openDemo(linkTo(GRADIENT), TALL);
    const track = await (await page.$('#track')).boundingBox();
    await drag(page, 'Stop 2', track.x + track.width / 4, track.y);
    await page.keyboard.press('ArrowRight');
    await drag(page, 'Direction', 400, 600);
    await page.keyboard.press('ArrowLeft');
    const edited = 'linear-gradient(179deg, red 0%, lime 26%, blue 100%)';
    expect(await read(page, '#source')).toBe(edited);
    await expectPicture(page, edited);
  });

  it('drags a centre and a mesh point', async () => {
    const page = await openDemo(linkTo('radial-gradient(red, blue)'), TALL);
    await drag(page, 'Centre', 600, 70);
    await page.keyboard.press('ArrowDown');
    expect(await read(page, '#source')).toBe('radial-gradient(at 75% 11%, red, blue)');
    await paste(page, JSON.stringify({ type: 'mesh', points: ['red', { color: 'blue', x: 0.6, y: 0.6 }] }));
    await drag(page, 'Point 2', 640, 560);
    const mesh = JSON.parse(await read(page, '#json'));
    expect(mesh.points).toEqual(['red', { color: 'blue', x: 0.8, y: 0.8 }]);
    await expectPicture(page, mesh);
  });

  it('changes colours and the interpolation', async () => {
    const page = await openDemo(linkTo('linear-gradient(red, lime)'));
    await page.$eval('[aria-label="Colour 1"]', (picker) =>
      Object.assign(picker, { value: '#0000ff' }).dispatchEvent(new Event('input')),
    );
    await press(page, 'Mix and finish');
    await press(page, 'oklab');
    await expectPicture(page, 'linear-gradient(in oklab, blue, lime)');
  });

  it('has a control for each option, and a link that carries them all', async () => {
    const page = await openDemo(linkTo(GRADIENT));
    const options = {
      warp: 'marble',
      warpAmount: 0.3,
      warpScale: 1.5,
      smooth: true,
      scatter: 0.1,
      glow: 'rays',
      glowAmount: 0.7,
      glowScale: 1.5,
      glowAngle: 250,
      pointer: 0.5,
      grain: 0.1,
      dither: false,
      loop: 9,
      maxFps: 30,
    };
    for (const [name, value] of Object.entries(options)) await enter(page, `#${name}`, value);
    await enter(page, '#page', '#ffffff');
    await enter(page, '#clear', true);
    await press(page, 'Shuffle');
    await expect.poll(() => page.evaluate(() => location.hash)).toContain('seed');
    const seed = Number(new URLSearchParams(await page.evaluate(() => location.hash)).get('seed'));
    await expectPicture(page, GRADIENT, { ...options, seed }, 'light');
    await page.reload();
    await expectPicture(page, GRADIENT, { ...options, seed }, 'light');
    await enter(page, '#flow', 0.5);
    expect(
      await page.$eval('#background', (element) =>
        ['flow', 'loop', 'max-fps'].map((name) => element.getAttribute(name)),
      ),
    ).toEqual(['0.5', '9', '30']);
  });

  it('undoes and redoes, by button and by key', async () => {
    const page = await openDemo(linkTo(GRADIENT));
    const facts = async () => [await read(page, '#source'), await read(page, '#warp')];
    expect(await read(page, '#undo', 'disabled')).toBe(true);
    await enter(page, '#warp', 'waves');
    await paste(page, 'conic-gradient(red, blue)');
    await page.click('#undo');
    expect(await facts()).toEqual([GRADIENT, 'waves']);
    await page.keyboard.down('Control');
    await page.keyboard.press('z');
    await page.keyboard.up('Control');
    await expectPicture(page, GRADIENT);
    await page.click('#redo');
    await page.click('#redo');
    expect(await facts()).toEqual(['conic-gradient(red, blue)', 'waves']);
  });

  it('puts the handle of a point that the seed placed where its colour is', async () => {
    const mesh = { type: 'mesh', points: ['red', 'lime', 'blue'], seed: 4 };
    const page = await openDemo(linkTo(JSON.stringify(mesh)), TALL);
    const picture = renderPixels(mesh, { width: 80, height: 70 });
    for (const index of [0, 1, 2]) {
      const { x, y } = await (await page.$(`[aria-label^="Point ${index + 1}"]`)).boundingBox();
      expect(pixelAt(picture, Math.floor((x + 12) / 10), Math.floor((y + 12) / 10))[index]).toBeGreaterThan(235);
    }
  });

  it('edits and compares a pasted rule with tiles and a blend mode', async () => {
    const rule = (size, mode, last) =>
      `background: linear-gradient(gold, ${last}) 0 0 / ${size}, linear-gradient(teal, teal); background-blend-mode: ${mode}, normal`;
    const page = await openDemo(linkTo(rule('20px 20px', 'multiply', 'red')));
    await enter(page, '#tile-size', '40px 50%');
    await enter(page, '#blend-mode', 'screen');
    await enter(page, '[aria-label="Colour 2"]', '#0000ff');
    await enter(page, '#tile-repeat', 'twice');
    expect(await read(page, '#notice', 'textContent')).toContain('tile.repeat');
    await expectPicture(page, rule('40px 50%', 'screen', 'blue'));
    await press(page, 'Compare with CSS');
    await enter(page, '#split-at', 100);
    await page.$eval('#split-label', (label) => void (label.style.visibility = 'hidden'));
    await expectPicture(page, rule('40px 50%', 'screen', 'blue'), { interpolation: 'css', dither: false });
  });

  it('gives the worst contrast under the sample text, across the motion', async () => {
    const contrastOf = async (...link) => {
      const page = await openDemo(linkTo(...link), SMALL, REDUCED_MOTION);
      await enter(page, '#show-sample', true);
      await expect.poll(() => read(page, '#contrast', 'textContent')).toContain('White');
      return (await read(page, '#contrast', 'textContent')).match(/[\d.]+(?=:1)/g).map(Number);
    };
    // The lightest grey that passes with white.
    expect(await contrastOf('linear-gradient(#767676)')).toEqual([4.5, 4.6]);
    const [still, moving] = [
      await contrastOf('linear-gradient(black, white)', { warp: 'waves', warpAmount: 0.1 }),
      await contrastOf('linear-gradient(black, white)', { warp: 'waves', warpAmount: 0.1, flow: 1 }),
    ];
    expect(moving[0] + moving[1]).toBeLessThan(still[0] + still[1]);
  });

  it('keeps text readable at the flick of a switch, in links and copied code too', async () => {
    const page = await openDemo(linkTo(GRADIENT));
    await enter(page, '#keep-readable', true);
    await expect.poll(() => read(page, '#contrast', 'textContent')).toMatch(/Your text: [\d.]+:1, AA\./);
    await enter(page, '#show-sample', false);
    await expectPicture(page, GRADIENT, { textColor: 'white' });
    await expect.poll(() => page.evaluate(() => location.hash)).toContain('textColor=%23ffffff');
    await press(page, 'Copy and download');
    await press(page, 'HTML');
    expect(await read(page, '#snippet')).toContain("text-color='#ffffff'");
    await enter(page, '#text-ratio', 7);
    await enter(page, '#text-color', '#777777');
    expect(await read(page, '#notice', 'textContent')).toContain('the best possible is 4.68');
    expect(await read(page, '#text-color')).toBe('#ffffff');
  });

  it('makes a mesh of an image that is picked, dropped or pasted, and sends nothing', async () => {
    const page = await openDemo(linkTo(GRADIENT));
    await expectPicture(page, GRADIENT);
    await enter(page, '#vibrance', 0);
    await enter(page, '#glow', 'rays');
    const requests = [];
    page.on('request', (request) => /^(blob|data):|icon\.svg$/.test(request.url()) || requests.push(request.url()));
    await (await page.$('#image')).uploadFile(join(ROOT, 'test/fixtures/images/palette.png'));
    await expect.poll(() => read(page, '#json')).toContain('#c83c28');
    expect(await page.$$('[aria-label^="Point"]')).toHaveLength(9);
    expect(await read(page, '#glow')).toBe('');
    const give = (type, text, fileType = 'image/svg+xml') =>
      page.evaluate(
        (type, text, fileType) => {
          const transfer = new DataTransfer();
          transfer.items.add(new File([text], 'cover', { type: fileType }));
          dispatchEvent(Object.assign(new Event(type), { dataTransfer: transfer, clipboardData: transfer }));
        },
        ...[type, text, fileType],
      );
    for (const [type, color] of Object.entries({ drop: '#123456', paste: '#abcdef' })) {
      await give(type, `<svg xmlns="http://www.w3.org/2000/svg"><rect width="99" height="99" fill="${color}"/></svg>`);
      await expect.poll(() => read(page, '#json')).toContain(color);
    }
    await give('drop', 'words', 'text/plain');
    await expect.poll(() => read(page, '#notice', 'textContent')).toMatch(/^cover: the file is no image/);
    expect(requests).toEqual([]);
  });
});

it('splits the view between the browser’s CSS and ours, with a plot and a magnifier', async () => {
  const page = await openDemo(linkTo('linear-gradient(red, lime)'), TALL);
  await press(page, 'Compare with CSS');
  await expect
    .poll(() => page.$eval('#lens-css', (canvas) => canvas.getContext('2d').getImageData(9, 9, 1, 1).data[3]))
    .toBe(255);
  const picture = await screenshot(page);
  expect(largestGap(pixelAt(picture, 380, 350), [128, 128, 0, 255])).toBeLessThanOrEqual(2);
  expect(largestGap(pixelAt(picture, 420, 350), [188, 188, 0, 255])).toBeLessThanOrEqual(2);
  const [css, ours] = await page.$$eval('polyline', (lines) => lines.map((line) => line.points[128].y));
  expect(css).toBeGreaterThan(ours + 10);
});

describe('a share link', () => {
  it('brings everything back after a reload', async () => {
    const page = await openDemo(linkTo('linear-gradient(gold)'));
    const source = `/* 100% & #1 + ü */ ${GRADIENT}`;
    await paste(page, source);
    await press(page, 'Mix and finish');
    await press(page, 'srgb');
    await expect.poll(() => page.evaluate(() => location.hash)).toContain('srgb');
    await page.reload();
    expect(await read(page, '#source')).toBe(source);
    await expectPicture(page, GRADIENT, { interpolation: 'srgb' });
  });

  it('that was saved goes on opening', async () => {
    const saved = [...links, ...laterLinks, ...glowLinks, ...secondLinks];
    const page = await openDemo(saved[0].fragment);
    for (const { fragment, gradient, options, behind } of saved) {
      if (fragment !== saved[0].fragment) await followLink(page, fragment);
      expect(await read(page, '#notice', 'textContent'), fragment).toBe('');
      await expectPicture(page, gradient, options, behind);
    }
  });

  it('that is broken gets a message and the default', async () => {
    const broken = ['#v=9&gradient=x', '#%E0%A4%A', linkTo('{"type":'), linkTo('<b>bold</b>')];
    const page = await openDemo(broken[0], { width: 400, height: 500 }, REDUCED_MOTION);
    for (const fragment of broken) {
      if (fragment !== broken[0]) await followLink(page, linkTo(GRADIENT)).then(() => followLink(page, fragment));
      expect(await read(page, '#notice', 'textContent'), fragment).toMatch(/^This link is broken/);
      expect(await read(page, '#source')).toContain('#3d2bd9');
      expect(await page.$('b')).toBeNull();
    }
  });
});

describe('an export', () => {
  const MESH = { type: 'mesh', points: ['red', 'gold', 'navy'], seed: "it's </script> & so on" };

  const LANGUAGES = {
    'Compiled HTML': 'html',
    JavaScript: 'js',
    Core: 'js',
    HTML: 'html',
    React: 'jsx',
    Vue: 'vue',
    Svelte: 'svelte',
    CSS: 'css',
  };

  it.each([GRADIENT, MESH])('of %j runs and shows the gradient, in every language', async (gradient) => {
    const page = await openDemo(
      linkTo(gradient.type ? JSON.stringify(gradient) : gradient, { interpolation: 'oklab', dither: 0 }),
    );
    await page
      .browserContext()
      .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
    await press(page, 'Copy and download');
    const snippets = [];
    for (const [name, language] of Object.entries(LANGUAGES).filter(([name]) => name !== 'CSS' || !gradient.type)) {
      await press(page, name);
      await expect.poll(() => read(page, '#notice', 'textContent')).toBe(`${name} copied.`);
      snippets.push([language, await page.evaluate(() => navigator.clipboard.readText())]);
    }
    const options = { width: 320, height: 200, interpolation: 'oklab', dither: false, tolerance: 2 };
    for (const snippet of snippets) await expectOnScreen(await runSnippet(open, ...snippet), gradient, options);
  });

  it('as an 8K PNG holds the gradient', async () => {
    const page = await openDemo(linkTo(GRADIENT, { dither: 0 }));
    await catchDownloads(page);
    await press(page, 'Copy and download');
    await page.select('#size', '7680x4320');
    await press(page, 'Download PNG');
    const [name, url] = await (await page.waitForFunction(() => window.saved)).jsonValue();
    const picture = PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
    expect([name, picture.width, picture.height]).toEqual(['evenlight-7680x4320.png', 7680, 4320]);
    const row = { width: 7680, height: 1 };
    expect(
      largestGap(crop(picture, { ...row, y: 4319 }).data, renderPixels(GRADIENT, { ...row, dither: false }).data),
    ).toBeLessThanOrEqual(1);
  });
});

it.each([DESKTOP, PHONE])(
  'has no axe violation, and leaves most of the picture clear, at $width by $height',
  async (size) => {
    const page = await openDemo('', size, REDUCED_MOTION);
    const panel = await (await page.$('#panel')).boundingBox();
    expect(panel.width * panel.height).toBeLessThan(0.4 * size.width * size.height);
    const violations = () => axeViolations(page);
    expect(await violations()).toEqual([]);
    await paste(page, `${GRADIENT}, conic-gradient(red, blue)`);
    await page.$$eval('details', (sections) => sections.forEach((section) => (section.open = true)));
    await enter(page, '#show-sample', true);
    await paste(page, 'linear-gradient(bleu)');
    expect(await violations()).toEqual([]);
  },
);
