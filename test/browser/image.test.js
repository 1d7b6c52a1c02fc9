// Every file in test/fixtures/images shows the same picture: one colour on the left, and another on the right.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { renderPixels } from 'evenlight';
import { serveImageStore } from '../support/image-store.js';
import { IS_CHROMIUM, IS_FIREFOX, useBrowser } from '../support/page.js';
import { largestGap, pixelAt } from '../support/pixels.js';
import { ROOT } from '../support/server.js';

const openNew = useBrowser();
const open = openNew.shared;
const FILES = readdirSync(join(ROOT, 'test/fixtures/images'));

function expectHalves(mesh, tolerance = 6) {
  const picture = renderPixels(mesh, { width: 10, height: 3, dither: false });
  const sides = [...pixelAt(picture, 0, 1), ...pixelAt(picture, 9, 1)];
  expect(largestGap(sides, [200, 60, 40, 255, 30, 90, 180, 255]), String(sides)).toBeLessThanOrEqual(tolerance);
}

// Only Chromium converts a profile here, where the screen has none.
it.each(FILES.filter((file) => IS_CHROMIUM || file !== 'p3.jpg'))('reads %s', async (file) => {
  expectHalves(await (await open()).evaluate((file) => fromImage(`/images/${file}`), file));
});

it('takes a URL, a file, an image in any state, a canvas, a bitmap and a video', async () => {
  const page = await open();
  const meshes = await page.evaluate(async () => {
    const url = new URL('/images/palette.png', location);
    const blob = await (await fetch(url)).blob();
    const bitmap = await createImageBitmap(blob);
    const canvas = makeCanvas(64, 32);
    canvas.getContext('2d').drawImage(bitmap, 0, 0);
    const lazy = Object.assign(new Image(), { loading: 'lazy', srcset: `${url}?lazy 1x` });
    box('display:none').append(lazy);
    const revoked = Object.assign(new Image(), { src: URL.createObjectURL(blob) });
    await revoked.decode().then(() => URL.revokeObjectURL(revoked.src));
    const sources = [url, new File([blob], 'cover'), lazy, revoked, canvas, bitmap];
    if (window.chrome || /Headless/.test(navigator.userAgent)) {
      const video = Object.assign(document.createElement('video'), { muted: true, srcObject: canvas.captureStream() });
      canvas.getContext('2d').drawImage(bitmap, 0, 0);
      sources.push(await video.play().then(() => video));
    }
    return Promise.all(sources.map((source) => fromImage(source)));
  });
  // The browser logs the fetch of the revoked URL.
  page.expectedProblems = /ERR_FILE_NOT_FOUND|blob:/;
  expect(meshes.length).toBe(IS_CHROMIUM ? 7 : 6);
  for (const mesh of meshes) expectHalves(mesh);
});

it('reads the new file of an image whose src has just changed', async () => {
  const mesh = await (
    await open()
  ).evaluate(async () => {
    const image = Object.assign(new Image(), { src: makeCanvas(2, 2).toDataURL() });
    await image.decode();
    image.src = '/images/deep.png?next';
    return fromImage(image);
  });
  expectHalves(mesh);
});

it('names the cause of bad input', async () => {
  const page = await open();
  const faults = await page.evaluate(async () => {
    // The tests' own server, under another name.
    const foreign = `http://localhost:${location.port}/images/palette.png`;
    const tainted = Object.assign(new Image(), { src: foreign });
    await tainted.decode();
    const sources = ['/images/gone.png', '/', new Blob(['text']), new Blob([]), foreign, tainted];
    sources.push(makeCanvas(9, 9), makeCanvas(0, 0), document.createElement('video'), new Image(), 7);
    return Promise.all(sources.map((source) => failureOf(() => fromImage(source))));
  });
  const causes = [/404/, /no image.*text\/html/, /no image/, /empty/, /Access-Control-Allow-Origin/, /crossorigin=/];
  causes.push(/wholly clear/, /empty/, /no frame/, /no src/, /expected a URL/);
  expect(faults).toMatchObject(
    causes.map((cause) => ({ isGradientError: true, message: expect.stringMatching(cause) })),
  );
  // Browsers log the failed fetches, and some only later.
  page.expectedProblems = /blob:|404|CORS|ERR_FAILED|Cross-Origin|access control/;
});

it('gives a framed picture, trimmed, the mesh of the bare one', async () => {
  const [bare, trimmed] = await (
    await open()
  ).evaluate(async () => {
    const data = new Uint8ClampedArray(4 * 301 * 203).map((_, at) =>
      at % 4 === 3 ? 255 : 128 + 120 * Math.sin((at % 1204) / 200 + at / 70_000 + 2 * (at % 4)),
    );
    const canvases = [0, 37].map((margin) => {
      const context = makeCanvas(301 + 2 * margin, 203 + 4 * margin).getContext('2d');
      context.fillRect(0, 0, 999, 999);
      context.putImageData(new ImageData(data, 301), margin, 2 * margin);
      return context.canvas;
    });
    const files = await Promise.all(canvases.map((canvas) => new Promise((resolve) => canvas.toBlob(resolve))));
    return [await fromImage(files[0]), await fromImage(files[1], { trim: true })];
  });
  expect(trimmed).toEqual(bare);
});

it('is aborted while it fetches', async () => {
  const reason = await (
    await open()
  ).evaluate(() => {
    const controller = new AbortController();
    const running = fromImage('/images/plain.webp', controller);
    controller.abort('skipped');
    return running.catch((reason) => reason);
  });
  expect(reason).toBe('skipped');
});

describe('on an ordinary site', () => {
  let store;
  beforeAll(async () => void (store = await serveImageStore()));
  afterAll(() => store.close());
  const failure = (code, message) => ({ isGradientError: true, code, message: expect.stringMatching(message) });

  async function openUnder(policy) {
    const page = await openNew();
    // As a tag, so that the harness has already loaded.
    await page.evaluate((content) => {
      if (content)
        document.head.append(
          Object.assign(document.createElement('meta'), { httpEquiv: 'Content-Security-Policy', content }),
        );
    }, policy);
    return Object.assign(page, {
      expectedProblems: /Content.Security.Policy|CORS|ERR_FAILED|Cross-Origin|access control|Access-Control/,
    });
  }

  it('reads a cover that a plain <img> has left in the cache', async () => {
    const meshes = await (
      await openUnder()
    ).evaluate(async (src) => {
      const image = Object.assign(new Image(), { src });
      await image.decode();
      return [await fromImage(src), await fromImage(image)];
    }, `${store.url}/cached.png`);
    for (const mesh of meshes) expectHalves(mesh);
  });

  it('reads the file that the browser chooses, and not a placeholder, while an image loads', async () => {
    const meshes = await (
      await openUnder()
    ).evaluate(() => {
      const grey = makeCanvas(2, 2);
      grey.getContext('2d').fillRect(0, 0, 2, 2);
      const host = box();
      host.innerHTML = `<img src="${grey.toDataURL()}" srcset="/images/palette.png?a 640w" sizes="100px">
        <picture><source media="print" srcset="/images/gone.png"><source srcset="/images/palette.png?b"><img loading="lazy" hidden src="${grey.toDataURL()}"></picture>`;
      return Promise.all([...host.querySelectorAll('img')].map((image) => fromImage(image)));
    });
    for (const mesh of meshes) expectHalves(mesh);
  });

  it('reads what img-src allows and connect-src does not, a data: URL, and an SVG of its own site', async () => {
    const data = `data:image/png;base64,${readFileSync(join(ROOT, 'test/fixtures/images/palette.png')).toString('base64')}`;
    const page = await openUnder(`default-src 'self'; img-src 'self' ${store.url}`);
    const urls = [`${store.url}/allowed.png`, data, '/images/no-size.svg'];
    for (const url of urls) expectHalves(await page.evaluate((url) => fromImage(url), url));
  });

  it('names the directive that blocks an image', async () => {
    const faults = await (
      await openUnder("default-src 'self'")
    ).evaluate(async (url) => {
      const svg = await (await fetch('/images/no-size.svg')).blob();
      return [await failureOf(() => fromImage(url)), await failureOf(() => fromImage(svg))];
    }, `${store.url}/blocked.png`);
    expect(faults).toEqual([
      failure('unsupported', /allow it in connect-src or img-src$/),
      failure('unsupported', /blob:.*img-src$/),
    ]);
  });

  it('refuses a download that is too long: at once if it says so, and otherwise at the limit', async () => {
    const page = await openUnder();
    for (const path of ['/declared', '/endless'])
      expect(await page.evaluate((url) => failureOf(() => fromImage(url)), store.url + path)).toEqual(
        failure('limit', /100000000 bytes/),
      );
  });

  it('refuses a huge picture before it is decoded, and decodes a crowd of files two at a time', async () => {
    const facts = await (
      await openUnder()
    ).evaluate(async () => {
      const bytes = await (await fetch('/images/palette.png')).arrayBuffer();
      const file = new Blob([bytes]);
      const [decode, { close }] = [createImageBitmap.bind(window), ImageBitmap.prototype];
      let [held, most] = [0, 0];
      window.createImageBitmap = (source) => ((most = Math.max(most, ++held)), decode(source));
      ImageBitmap.prototype.close = function () {
        held--;
        close.call(this);
      };
      for (const offset of [16, 20]) new DataView(bytes).setUint32(offset, 16_000);
      const huge = [await failureOf(() => fromImage(new Blob([bytes]))), most];
      const meshes = await Promise.all(Array.from({ length: 40 }, () => fromImage(file, { points: 2 })));
      return [...huge, meshes.length, most, held];
    });
    expect(facts).toEqual([failure('limit', /16000 by 16000/), 0, 40, 2, 0]);
  });

  it('says so where the browser scrambles what is read', async () => {
    const page = await openNew({
      launchOptions: IS_FIREFOX ? { prefs: { 'privacy.resistFingerprinting': true } } : undefined,
    });
    const fault = await page.evaluate((isPoisoned) => {
      if (!isPoisoned) CanvasRenderingContext2D.prototype.getImageData = (left, top, ...size) => new ImageData(...size);
      return failureOf(() => fromImage('/images/palette.png'));
    }, IS_FIREFOX);
    expect(fault).toEqual(failure('unsupported', /fingerprinting/));
  });
});
