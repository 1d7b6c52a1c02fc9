import { expect, it } from 'vitest';
import { designOf, PRESETS } from '../../demo/src/model/presets.ts';
import { writeLink } from '../../demo/src/model/share-link.ts';
import { largestGap } from '../support/pixels.js';
import { catchDownloads, enter, GRADIENT, linkTo, press, read, useStudio } from './studio.js';

const { openDemo } = useStudio();

async function openExport(loop, format = 'webm', gradient = GRADIENT) {
  const page = await openDemo(linkTo(gradient, { warp: 'waves', flow: 1, loop, maxFps: 1 }), {
    width: 700,
    height: 700,
  });
  await catchDownloads(page);
  await press(page, 'Copy and download');
  await page.select('#video-size', '640x360');
  await page.select('#video-format', format);
  return page;
}
const noticeOf = (page) => expect.poll(() => read(page, '#notice', 'textContent'));

/** The file as a video element plays it. */
async function play(url) {
  const video = document.body.appendChild(Object.assign(document.createElement('video'), { src: url, muted: true }));
  await new Promise((resolve, reject) => Object.assign(video, { onerror: reject }).requestVideoFrameCallback(resolve));
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true });
  context.drawImage(video, 0, 0);
  const corner = [...context.getImageData(0, 0, 1, 1).data];
  return { size: [video.videoWidth, video.videoHeight], seconds: video.duration, corner };
}

/** How far the picture moves between some frames. A video element may still show the old frame after a seek. */
async function measureSteps(url, frames, width = 64, height = 36) {
  const { Input, BlobSource, CanvasSink, ALL_FORMATS } = window.Mediabunny;
  const input = new Input({ source: new BlobSource(await (await fetch(url)).blob()), formats: ALL_FORMATS });
  const sink = new CanvasSink(await input.getPrimaryVideoTrack(), { width, height, fit: 'fill' });
  const pictures = [];
  for (const frame of frames) {
    const { canvas } = await sink.getCanvas((frame + 0.5) / 30);
    pictures.push(canvas.getContext('2d').getImageData(0, 0, width, height).data);
  }
  const gapBetween = (first, second) => first.reduce((sum, level, at) => sum + Math.abs(level - second[at]), 0);
  return pictures.slice(1).map((data, index) => gapBetween(data, pictures[index]) / data.length);
}

it.each(['webm', 'mp4'])('exports a loop, asked for as %s, whose last frame leads into its first', async (format) => {
  const page = await openExport(2, format);
  await press(page, 'Export loop');
  await noticeOf(page).toMatch(/^Saved a loop of 2 s/);
  const [name, url] = await (await page.waitForFunction(() => window.saved)).jsonValue();
  // Some builds of Chromium have no encoder for MP4, and must say so.
  if (!name.endsWith(format)) await noticeOf(page).toContain('cannot encode MP4');
  const { size, seconds } = await page.evaluate(play, url);
  expect(size).toEqual([640, 360]);
  expect(seconds).toBeCloseTo(2, 1);
  await page.evaluate("import('/mediabunny/mediabunny.min.mjs').then((module) => void (window.Mediabunny = module))");
  const [before, seam, after, halfway] = await page.evaluate(measureSteps, url, [58, 59, 0, 1, 30]);
  // The studio has its own copy.
  page.problems = page.problems.filter((problem) => !problem.includes('loaded twice'));
  // The first frame is a key frame, which adds a little noise of its own.
  expect(seam).toBeLessThan(Math.max(before, after) + 0.5);
  expect(halfway).toBeGreaterThan(4 * seam);
});

it.each(['webm', 'mp4'])('keeps its colours, asked for as %s', async (format) => {
  const page = await openExport(1, format, 'linear-gradient(#14e88a)');
  await press(page, 'Export loop');
  const [, url] = await (await page.waitForFunction(() => window.saved)).jsonValue();
  const { corner } = await page.evaluate(play, url);
  // Video has 219 levels. The wrong matrix would be 25 off.
  expect(largestGap(corner, [0x14, 0xe8, 0x8a, 255])).toBeLessThanOrEqual(3);
  // A VP9 key frame names its own matrix, after its sync code, and some players believe nothing else.
  const file = Buffer.from(url.split(',')[1], 'base64');
  if (file.includes('V_VP9')) expect(file[file.indexOf('498342', 0, 'hex') + 3] >> 5).toBe(2);
});

it('steps over the seam of an MP4 with grain as it does elsewhere, at full size', async () => {
  const page = await openDemo(
    writeLink({ ...designOf(PRESETS.Plum), options: { ...PRESETS.Plum.options, loop: 2, maxFps: 1 } }),
    { width: 700, height: 700 },
  );
  await catchDownloads(page);
  await press(page, 'Copy and download');
  await page.select('#video-size', '640x360');
  await page.evaluate(() => {
    const start = setTimeout;
    window.timers = 0;
    window.setTimeout = (...args) => (window.timers++, start(...args));
  });
  await page.$eval('#record', (button) => button.click());
  const [, url] = await (await page.waitForFunction(() => window.saved)).jsonValue();
  await page.evaluate("import('/mediabunny/mediabunny.min.mjs').then((module) => void (window.Mediabunny = module))");
  // A hidden tab delays each timer by a second, so the 60 frames must not wait for one each.
  expect(await page.evaluate(() => window.timers)).toBeLessThan(30);
  const steps = await page.evaluate(measureSteps, url, [56, 57, 58, 59, 0, 1, 2, 3], 640, 360);
  page.problems = page.problems.filter((problem) => !problem.includes('loaded twice'));
  expect(steps[3], String(steps)).toBeLessThan(2 * steps.toSorted()[3]);
});

it('says so where the loop is endless, or nothing moves', async () => {
  const page = await openExport(1e9, 'webm', 'linear-gradient(teal)');
  await press(page, 'Export loop');
  await noticeOf(page).toContain('600 s at most');
  await enter(page, '#loop', 0.2);
  await press(page, 'Export loop');
  await noticeOf(page).toContain('nothing moves');
});

it('lays a glow over the page’s colour', async () => {
  const page = await openExport(1, 'webm', '{"type":"linear","stops":["red"],"glow":"blobs","glowAmount":0}');
  await enter(page, '#page', '#ffffff');
  await press(page, 'Export loop');
  const [, url] = await (await page.waitForFunction(() => window.saved)).jsonValue();
  expect(Math.min(...(await page.evaluate(play, url)).corner)).toBeGreaterThan(251);
});

it('shows its progress, and can be cancelled', async () => {
  const page = await openExport(600);
  await press(page, 'Export loop');
  await expect.poll(() => read(page, '#progress')).toBeGreaterThan(0);
  await press(page, 'Cancel');
  await noticeOf(page).toBe('The export was cancelled.');
  expect(await page.evaluate(() => window.saved)).toBeUndefined();
});

it('says so where the browser can encode neither', async () => {
  const page = await openExport(2);
  await page.evaluate(() => delete window.VideoEncoder);
  await press(page, 'Export loop');
  await noticeOf(page).toContain('neither MP4 nor WebM');
});
