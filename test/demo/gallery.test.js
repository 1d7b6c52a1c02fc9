import fc from 'fast-check';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { PRESETS } from '../../demo/src/model/presets.ts';
import { EFFORT, screenshot } from '../support/page.js';
import { largestGap } from '../support/pixels.js';
import { runSnippet } from '../support/snippets.js';
import { axeViolations, catchDownloads, PHONE, read, REDUCED_MOTION, useStudio } from './studio.js';

const { open, openDemo } = useStudio();

it('shows each preset live while it is in view, pauses, works by keyboard, and has no axe violation', async () => {
  const page = await openDemo('gallery.html', PHONE);
  await page
    .browserContext()
    .overridePermissions(new URL(page.url()).origin, ['clipboard-read', 'clipboard-sanitized-write']);
  expect(await page.$$eval('h3', (names) => names.map((name) => name.textContent))).toEqual(Object.keys(PRESETS));
  await page.focus('[aria-label="Edit Marquee"]');
  await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await expect.poll(() => page.evaluate(() => navigator.clipboard.readText())).toContain('"halftone":"dots"');
  const widths = () =>
    page.$$eval('.picture', (pictures) =>
      pictures.map((picture) => (picture.shadowRoot ?? picture).querySelector('canvas')?.width ?? 0),
    );
  // A stand-in from the CPU is narrower.
  await expect.poll(async () => (await widths())[Object.keys(PRESETS).indexOf('Marquee')]).toBeGreaterThan(30);
  expect((await widths())[Object.keys(PRESETS).indexOf('Daybreak')]).toBeLessThan(30);

  let last = await screenshot(page);
  const change = async () => largestGap(last.data, (last = await screenshot(page)).data);
  await expect.poll(change).toBeGreaterThan(20);
  await page.click('#pause');
  await expect.poll(change).toBe(0);
  expect(await read(page, '#pause', 'textContent')).toBe('Play');
  expect(await axeViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(PHONE.width);
});

it('gives the same picture from a link, as a PNG and as copied code, for a seeded share of the presets', async () => {
  const SIZE = { width: 360, height: 360 };
  const gallery = await openDemo('gallery.html', { width: 320, height: 100 }, REDUCED_MOTION);
  const links = Object.fromEntries(
    await gallery.$$eval('li a', (all) => all.map((link) => [link.ariaLabel.slice(5), link.hash])),
  );
  const names = fc
    .sample(fc.shuffledSubarray(Object.keys(links), { minLength: 48 }), 1)[0]
    .slice(0, Math.ceil(20 * EFFORT));
  /** The share of levels that are more than 3 apart. A halftone has pixels on a threshold. */
  const shareOff = (first, second) =>
    first.data.filter((level, at) => Math.abs(level - second.data[at]) > 3).length / first.data.length;

  for (const name of ['Veil', ...names]) {
    const studio = await openDemo(links[name], SIZE, REDUCED_MOTION);
    await catchDownloads(studio);
    const code = await studio.evaluate(() => {
      const button = (text) => [...document.querySelectorAll('button')].find(({ textContent }) => textContent === text);
      document.querySelector('#size').append(new Option('', '360x360', true, true));
      for (const text of ['HTML', 'Download PNG']) button(text).click();
      for (const id of ['panel', 'handles', 'notice']) document.getElementById(id).style.visibility = 'hidden';
      return document.querySelector('#snippet').value;
    });
    const [, url] = await (await studio.waitForFunction(() => window.saved)).jsonValue();
    const png = PNG.sync.read(Buffer.from(url.split(',')[1], 'base64'));
    await expect.poll(async () => shareOff(await screenshot(studio), png), { message: name }).toBeLessThan(0.005);
    const blank = await runSnippet((options) => open({ ...options, ...SIZE }), 'html', code, REDUCED_MOTION);
    await expect.poll(async () => shareOff(await screenshot(blank), png), { message: name }).toBeLessThan(0.005);
  }
});

it('links to a manual whose own links all lead somewhere', async () => {
  const page = await openDemo('manual/index.html', PHONE);
  expect(await axeViolations(page)).toEqual([]);
  const broken = await page.evaluate(async () => {
    const texts = new Map();
    const textOf = async (url) => {
      if (!texts.has(url)) texts.set(url, await fetch(url).then((reply) => (reply.ok ? reply.text() : undefined)));
      return texts.get(url);
    };
    const parse = (html) => new DOMParser().parseFromString(html, 'text/html');
    const listed = [...(await textOf('../llms.txt')).matchAll(/\]\((.*)\)/g)].map(([, path]) => `../${path}`);
    const links = [...listed, 'index.html#install'].map((path) => new URL(path, location));
    for (const path of listed.map((each) => each.replace(/md$/, 'html')))
      for (const node of parse(await textOf(path)).querySelectorAll('a, img'))
        links.push(new URL(node.getAttribute('href') ?? node.getAttribute('src'), new URL(path, location)));
    const faults = [];
    for (const { origin, pathname, hash } of links.filter(({ origin }) => origin === location.origin)) {
      const text = await textOf(origin + pathname);
      if (!text || (hash && !text.includes(`id="${hash.slice(1)}"`))) faults.push(pathname + hash);
    }
    return faults;
  });
  expect(broken).toEqual([]);
});
