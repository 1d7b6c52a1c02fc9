import Color from 'colorjs.io';
import { describe, expect, it } from 'vitest';
import { GradientError, renderPixels } from 'evenlight';
import { fromImage } from 'evenlight/image';
import { largestGap, pixelAt } from '../support/pixels.js';

function imageOf(colorAt, width = 64, height = 48) {
  const data = new Uint8ClampedArray(4 * width * height).fill(255);
  for (let at = 0; at < width * height; at++)
    data.set(colorAt(((at % width) + 0.5) / width, (Math.floor(at / width) + 0.5) / height, at), 4 * at);
  return { width, height, data };
}
const paint = (mesh) => renderPixels(mesh, { width: 20, height: 20, dither: false });
const colorsOf = ({ points }) => [...new Set(points.map(({ color }) => color))].sort();
const QUARTERS = [
  [230, 40, 40],
  [250, 220, 60],
  [20, 40, 160],
  [30, 170, 90],
];
const COVER = imageOf((x, y) => QUARTERS[Number(x > 0.5) + 2 * Number(y > 0.5)]);

it('is laid out like the image, in its own colours', async () => {
  const mesh = await fromImage(COVER);
  expect(colorsOf(mesh)).toEqual(['#1428a0', '#1eaa5a', '#e62828', '#fadc3c']);
  const picture = paint(mesh);
  QUARTERS.forEach((color, index) =>
    expect(largestGap(pixelAt(picture, 4 + 11 * (index % 2), 4 + 11 * (index >> 1)), [...color, 255])).toBeLessThan(30),
  );
});

it('is plain JSON, the same for the same pixels, with a seed from them', async () => {
  const mesh = await fromImage(COVER);
  expect(JSON.parse(JSON.stringify(mesh))).toEqual(mesh);
  expect(await fromImage({ ...COVER, data: Buffer.from(COVER.data) })).toEqual(mesh);
  expect((await fromImage(imageOf(() => [1, 2, 3]))).seed).not.toBe(mesh.seed);
});

it.each([2, 64])('gives %d points', async (points) => {
  expect(
    (
      await fromImage(
        imageOf((x) => [9, 9, 99, 255 * (x < 0.1)]),
        { points },
      )
    ).points,
  ).toHaveLength(points);
});

it.each([[[255, 255, 255]], [[0, 0, 0]], [[3, 255, 1]], [[201, 77, 130]]])(
  'gives the plain colour %j',
  async (color) => {
    const picture = paint(await fromImage(imageOf(() => color, 1, 3)));
    expect(largestGap(picture.data, imageOf(() => color, 20, 20).data)).toBeLessThanOrEqual(1);
  },
);

it('keeps a grey image grey', async () => {
  const { data } = paint(await fromImage(imageOf((x, y) => Array(3).fill(255 * x * y))));
  expect(data.every((level, index) => index % 4 === 3 || level === data[index & ~3])).toBe(true);
});

it.each([
  [0.5, 0.5],
  [0.9, 0.1],
  [0.25, 0.7],
])('shows a red patch on a thirtieth of a grey image, at %d, %d', async (across, down) => {
  const isPatch = (x, y) => Math.max(Math.abs(x - across), Math.abs(y - down)) < 0.085;
  const image = imageOf((x, y) => (isPatch(x, y) ? [220, 20, 30] : Array(3).fill(60 + 140 * y)));
  const [red, green] = pixelAt(paint(await fromImage(image)), 20 * across, 20 * down);
  expect(red - green).toBeGreaterThan(110);
});

it('takes no mean for a colour, and no clear pixel', async () => {
  const stripes = imageOf(
    (x, y, at) =>
      [
        [255, 0, 0],
        [0, 0, 255],
        [0, 255, 0, 0],
      ][at % 3],
    96,
    96,
  );
  for (const color of colorsOf(await fromImage(stripes))) expect(['#ff0000', '#0000ff']).toContain(color);
});

it.each([
  [imageOf(() => [9, 9, 9, 0]), {}, /wholly clear/],
  [{ width: 0, height: 0, data: new Uint8ClampedArray() }, {}, /got 0 by 0/],
  [{ width: 2, height: 2, data: new Uint8ClampedArray(12) }, {}, /^source\.data: expected 16 bytes.* got 12$/],
  [{ width: 1, height: 1, data: new Uint16Array(4) }, {}, /^source\.data: expected a Uint8/],
  [{ width: 20_000, height: 20_000, data: new Uint8ClampedArray() }, {}, /at most 134217728 pixels/],
  ['cover.jpg', {}, /only a browser decodes/],
  [COVER, { points: 65 }, /^points: /],
  [COVER, { points: 2.5 }, /^points: /],
  [COVER, { signal: true }, /^signal: /],
])('refuses bad input %#', async (source, options, message) => {
  const fault = await fromImage(source, options).catch((error) => error);
  expect(fault).toBeInstanceOf(GradientError);
  expect(fault.message).toMatch(message);
});

it('is aborted with the signal’s own reason, before it starts or after', async () => {
  const controller = new AbortController();
  const running = fromImage(COVER, controller);
  controller.abort('skipped');
  await expect(running).rejects.toBe('skipped');
  await expect(fromImage(COVER, controller)).rejects.toBe('skipped');
});

const OKLAB = (levels) =>
  new Color(
    'srgb',
    levels.slice(0, 3).map((level) => level / 255),
  ).to('oklab').coords;
function labsOf(mesh) {
  const picture = paint(mesh);
  return Array.from({ length: 400 }, (_, at) => OKLAB(pixelAt(picture, at)));
}
const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

describe('trim', () => {
  const scene = (x, y, at) => [60 + 180 * x, 200 - 150 * y + ((at * 7) % 30), 90 + 80 * Math.sin(5 * x + 3 * y)];
  const framed = (frame, [left, top]) =>
    imageOf(
      (x, y, at) =>
        Math.abs(x - 0.5) < 0.5 - left && Math.abs(y - 0.5) < 0.5 - top
          ? scene((x - left) / (1 - 2 * left), (y - top) / (1 - 2 * top), at)
          : frame(x, y).map((level, channel) => (channel < 3 ? level + ((at * 37 + channel) % 11) - 5 : level)),
      200,
      160,
    );

  it.each([
    ['black bars', () => [4, 4, 4], [0, 0.2]],
    ['a coloured frame', () => [250, 40, 160], [0.15, 0.15]],
    ['a clear margin', () => [90, 0, 0, 0], [0.2, 0.1]],
    ['a white frame within black bars', (x) => Array(3).fill(Math.abs(x - 0.5) > 0.35 ? 6 : 248), [0.25, 0.1]],
  ])('leaves out %s', async (_, frame, margins) => {
    const [bare, trimmed] = await Promise.all([
      fromImage(imageOf(scene, 200, 160)),
      fromImage(framed(frame, margins), { trim: true }),
    ]);
    const wanted = labsOf(bare);
    expect(
      mean(labsOf(trimmed).map((color, at) => Math.hypot(...color.map((value, axis) => value - wanted[at][axis])))),
    ).toBeLessThan(0.05);
  });

  it.each([
    ['one colour', () => [30, 90, 180]],
    ['two halves', (x) => QUARTERS[Number(x > 0.5)]],
    ['a clear sky', (_, y) => [40 + 100 * y, 120 + 90 * y, 230]],
  ])('leaves %s as it is', async (_, colorAt) => {
    expect(await fromImage(imageOf(colorAt), { trim: true, points: 3 })).toEqual(
      await fromImage(imageOf(colorAt), { points: 3 }),
    );
  });
});

describe('vibrance', () => {
  it('raises the chroma of a dull image, and keeps its hues', async () => {
    const dull = [
      [150, 120, 100],
      [90, 105, 130],
    ];
    const { points } = await fromImage(
      imageOf((x) => dull[Number(x > 0.5)]),
      { vibrance: 1, points: 2 },
    );
    for (const { color, x } of points) {
      const [before, after] = [`rgb(${dull[Number(x > 0.5)]})`, color].map((each) => new Color(each).to('oklch'));
      expect(after.c / before.c).toBeGreaterThan(1.8);
      expect(Math.abs(after.h - before.h)).toBeLessThan(2);
    }
  });

  it('leaves grey grey, and a colour at the edge of the gamut where it is', async () => {
    const grey = await fromImage(
      imageOf((x) => Array(3).fill(255 * x)),
      { vibrance: 1, points: 4 },
    );
    for (const color of colorsOf(grey)) expect(color).toMatch(/^#(..)\1\1$/);
    expect(
      colorsOf(
        await fromImage(
          imageOf(() => [0, 128, 128]),
          { vibrance: 1, points: 2 },
        ),
      ),
    ).toEqual(['#008080']);
  });

  it.each([{ vibrance: 2 }, { trim: 'yes' }])('refuses %j', (options) =>
    expect(fromImage(COVER, options)).rejects.toThrow(`${Object.keys(options)}: `),
  );
});
