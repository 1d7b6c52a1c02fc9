// Opens pages for browser tests, and judges what they show.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { afterAll, afterEach, beforeAll, expect, inject, vi } from 'vitest';
import { hashText } from '../../dist/maths/random.js';
import { checkDriver, DRIVER, launch } from './browser.js';
import { crop } from './crop.js';
import { flatten, largestGap } from './pixels.js';
import { referenceRows, rowsOf } from './reference.js';
import { OUTPUT } from './server.js';

export const IS_FIREFOX = DRIVER === 'firefox';
/** Its driver cannot print, emulate media features, or give a pixel ratio that is not whole. */
export const IS_WEBKIT = DRIVER === 'webkit';
export const IS_CHROMIUM = !IS_FIREFOX && !IS_WEBKIT;

/** In milliseconds. It only ends the wait for a condition that will never hold. */
const PATIENCE = 100_000;

const CHROMIUM_FLAGS = [
  // ANGLE would compile each program once more as it links, for a guess at the state that it will be drawn with.
  '--disable-angle-features=warmUpPipelineCacheAtLink',
  // Each of these keeps a page or a process in reserve, which costs time for every new document.
  '--disable-features=BackForwardCache,RenderDocument,ProactivelySwapBrowsingInstance,SpareRendererForSitePerProcess',
  // SwiftShader is slow to composite a page, and llvmpipe covers that path.
  ...(DRIVER === 'swiftshader' ? ['--disable-gpu-compositing'] : []),
];

let workersBrowser;

/**
 * One Chromium serves all the files of a worker, and keeps its compiled scripts and shaders. Over a pipe it ends when
 * the worker does.
 */
function openBrowser() {
  if (!IS_CHROMIUM) return launch(DRIVER);
  const userDataDir = join(inject('profiles'), String(process.pid));
  return (workersBrowser ??= launch(DRIVER, { flags: CHROMIUM_FLAGS, pipe: true, handleSIGTERM: false, userDataDir }));
}

/** Firefox cannot emulate media features, so it is started with these preferences instead. */
const FIREFOX_PREFS = {
  'forced-colors': { 'browser.display.document_color_use': 2 },
  'prefers-reduced-motion': { 'ui.prefersReducedMotion': 1 },
};

export async function emulateMedia(page, features) {
  page.mediaSession ??= await page.createCDPSession();
  await page.mediaSession.send('Emulation.setEmulatedMedia', {
    features: Object.entries(features).map(([name, value]) => ({ name, value })),
  });
}

/** A resize loop, for one, is an `error` event that no driver hears of. */
function logErrorEvents() {
  addEventListener('error', ({ error, message }) => error || console.error(message));
}

/**
 * Makes `evaluate` run the page's clock for as long as it waits. It also keeps the promise in the page: Chromium's driver
 * holds it weakly, and reports an error if it is collected.
 */
function runWithClock(page) {
  const evaluate = page.evaluate.bind(page);
  page.evaluate = (code, ...args) => {
    if (typeof code === 'string' && !page.hasHarness) return evaluate(code);
    const call = typeof code === 'string' ? code : `(${code})(${args.map((arg) => `${JSON.stringify(arg)}`)})`;
    return evaluate(`window.evaluation = ${page.hasHarness ? `window.withClock(() => ${call})` : `(${call})`}`);
  };
}

/**
 * Gives the file a browser. A test fails if one of its pages throws or logs an error that it does not claim. With
 * `endsAtRest`, it also fails if a page whose gradients are paused goes on with any frame, timer, style write or draw.
 * With `keepsPage`, tests share a document and so its WebGL programs, and each must leave no listener or observer.
 */
export function useBrowser({ endsAtRest, isMountAlone, keepsPage } = {}) {
  let browser;
  let kept;
  const opened = [];
  const extras = [];
  /** A new tab costs several times what a new document does. */
  const spareTabs = [];

  beforeAll(async () => {
    browser = await openBrowser();
    const page = await newTab(browser);
    await page.goto(inject('url'));
    await checkDriver(page);
    spareTabs.push(page);
  });
  afterEach(async () => {
    const pages = opened.splice(0);
    for (const page of pages) {
      if (endsAtRest && page.hasHarness) page.problems.push(...(await page.evaluate(() => window.unrest())));
      if (page.isWarm) page.problems.push(...(await page.evaluate(() => window.cleanUp())));
      if (page.problems.length) page.settings = undefined;
      if (page.isKept) await page.collectProblems?.();
      else if (page.isReusable && !spareTabs.length) await putAside(page);
      else await page.close();
    }
    for (const extra of extras.splice(0)) await extra.close();
    const problems = pages.flatMap((page) =>
      page.problems.splice(0).filter((problem) => !page.expectedProblems?.test(problem)),
    );
    expect(problems, problems.join()).toEqual([]);
  });
  afterAll(() => (IS_CHROMIUM ? Promise.all([...spareTabs, kept].map((page) => page?.close())) : browser?.close()));

  async function newTab(owner) {
    const page = Object.assign(await owner.newPage(), { problems: [] });
    runWithClock(page);
    page.setDefaultTimeout?.(PATIENCE);
    page.on('pageerror', (error) => page.problems.push(error.message));
    page.on('console', (message) => message.type() === 'error' && page.problems.push(message.text()));
    await page.evaluateOnNewDocument?.(logErrorEvents);
    return page;
  }

  async function putAside(page) {
    await page.collectProblems?.();
    // The studio keeps its work there. A page with no origin has no storage.
    await page.evaluate("origin !== 'null' && sessionStorage.clear()");
    await page.mediaSession?.detach();
    page.mediaSession = undefined;
    spareTabs.push(page);
  }

  /**
   * `isCold` is for a test that needs a new document, as one of starting or of a lost context does, and `isOwnTab` for one that leaves its mark on a tab, as the mouse
   * does. `launchOptions` get it a browser.
   */
  async function open({
    path = '/',
    width = 320,
    height = 200,
    ratio = 1,
    media,
    harness = true,
    isCold,
    isOwnTab,
    launchOptions = media && IS_FIREFOX ? { prefs: FIREFOX_PREFS[Object.keys(media)[0]] } : undefined,
  } = {}) {
    const hasOwnBrowser = !!launchOptions && !IS_WEBKIT;
    if (hasOwnBrowser) extras.push(await launch(DRIVER, launchOptions));
    const isReusable = harness && !hasOwnBrowser && !isOwnTab;
    const page = (isReusable && spareTabs.pop()) || (await newTab(hasOwnBrowser ? extras.at(-1) : browser));
    const settings = keepsPage && isReusable && !isCold && !media && JSON.stringify([path, width, height, ratio]);
    const isLoaded = settings && settings === page.settings;
    opened.push(Object.assign(page, { isReusable, settings, isWarm: !!settings }));
    await page.bringToFront?.();
    await page.setViewport({ width, height, deviceScaleFactor: ratio });
    if (media && !IS_FIREFOX) await emulateMedia(page, media);
    async function load() {
      page.hasHarness = false;
      await page.goto(inject('url') + path);
      // As text, or vitest would rewrite the import.
      if (harness) await page.evaluate("import('/in-page/harness.js').then(() => {})");
      page.hasHarness = harness;
      if (isMountAlone) await page.evaluate(() => window.mountAlone());
    }
    page.startAgain = settings ? async () => expect(await page.evaluate(() => window.cleanUp())).toEqual([]) : load;
    if (!isLoaded) await load();
    return page;
  }

  open.cold = (options) => open({ ...options, isCold: true });
  /** One page for all the tests of a file, which then share its programs. */
  open.shared = async () => {
    if (kept) opened.push(kept);
    return (kept ??= Object.assign(await open.cold(), { isKept: true }));
  };
  return open;
}

export function savePicture(kind, bytes) {
  const folder = join(OUTPUT, 'failures');
  const path = join(
    folder,
    `${DRIVER}-${expect.getState().currentTestName.replace(/\W+/g, '-').slice(0, 120)}-${kind}.png`,
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(path, bytes);
  return folder;
}

/** The share of the random cases that runs. Each property gets one at least. */
export const EFFORT = Number(process.env.EVENLIGHT_EFFORT ?? 0.1);

/** GPUs' programs always run. Software's do too for a large picture, and for a fifth of the rest. */
const driversFor = (gradient, options) =>
  EFFORT >= 1 || options.width * options.height >= 200_000 || hashText(JSON.stringify([gradient, options])) % 5 === 0
    ? ['A GPU', 'SwiftShader']
    : ['A GPU'];

/** At less than full effort, a large picture is compared on every seventh row. No grid that we sample on has that period. */
const rowStepFor = ({ width, height }) => (EFFORT < 1 && width * height > 500_000 ? 7 : 1);

/**
 * Every GPU pixel against the reference, but for an `excusedShare` that may lie on a halftone's threshold. On failure,
 * actual, expected and diff pictures are saved.
 */
export async function expectGpuMatch(page, gradient, options, tolerance = 1, excusedShare = 0) {
  const {
    worst,
    place,
    pictures = [],
  } = await page.evaluate(
    (args) => window.compareWithReference(...JSON.parse(args)),
    JSON.stringify([gradient, options, tolerance, driversFor(gradient, options), excusedShare, rowStepFor(options)]),
  );
  const [folder] = pictures.map(([kind, url]) => savePicture(kind, Buffer.from(url.split(',')[1], 'base64')));
  const what = `${JSON.stringify(gradient).slice(0, 600)} ${JSON.stringify(options)} at ${place}, see ${folder}`;
  expect(worst, what).toBeLessThanOrEqual(tolerance);
}

export async function screenshot(page) {
  // Only Chromium waits for a frame by itself.
  if (!IS_CHROMIUM) await page.evaluate(() => window.nextFrames?.());
  const picture = PNG.sync.read(
    Buffer.from(
      await page.screenshot({ captureBeyondViewport: false, ...(IS_CHROMIUM && { optimizeForSpeed: true }) }),
    ),
  );
  return { width: picture.width, height: picture.height, data: picture.data };
}

/**
 * The screen shows this gradient, over white, in a rectangle of device pixels: once things have settled, or else
 * `atOnce`. A page with no harness runs on the browser's own clock, so there it is a condition to wait for.
 */
export async function expectOnScreen(
  page,
  gradient,
  { x, y, width = 120, height = 60, tolerance = 1, atOnce, ...options } = {},
) {
  const rowStep = rowStepFor({ width, height });
  const expected = flatten(referenceRows(gradient, { width, height, ...options }, rowStep));
  async function check() {
    const actual = rowsOf(crop(await screenshot(page), { x, y, width, height }), rowStep);
    const worst = largestGap(actual.data, expected.data);
    if (worst > tolerance) {
      for (const [kind, picture] of Object.entries({ actual, expected })) savePicture(kind, PNG.sync.write(picture));
    }
    expect(worst, `${JSON.stringify(gradient)} on screen`).toBeLessThanOrEqual(tolerance);
  }
  if (!page.hasHarness) return vi.waitFor(check, { timeout: PATIENCE, interval: 250 });
  if (!atOnce) await page.evaluate(() => window.settle());
  await check();
}
