// How close `fromImage` comes to photographs, beside BlurHash and ThumbHash. It writes a contact sheet too.
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as blurHash from 'blurhash';
import Color from 'colorjs.io';
import { PNG } from 'pngjs';
import { rgbaToThumbHash, thumbHashToRGBA } from 'thumbhash';
import { OUTPUT } from '../support/server.js';

/** Where Debian's python3-skimage keeps them. */
const FOLDER = process.env.EVENLIGHT_PHOTOS ?? '/usr/lib/python3/dist-packages/skimage/data';
const PHOTOS = ['astronaut', 'chelsea', 'coffee', 'motorcycle_left', 'ihc', 'color', 'camera'];
const SIDE = 32;
const TILE = 160;

/** Each new pixel is the mean of those that it covers. */
function resize({ data, width, height }, side) {
  const spanOf = (index, length) => [index, index + 1].map((end) => Math.floor((end * length) / side));
  const resized = new Uint8ClampedArray(4 * side * side).map((_, at) => {
    const [[left, right], [top, bottom]] = [spanOf((at >> 2) % side, width), spanOf(Math.floor(at / 4 / side), height)];
    let [sum, count] = [0, 0];
    for (let y = top; y === top || y < bottom; y++)
      for (let x = left; x === left || x < right; x++, count++) sum += data[4 * (y * width + x) + (at % 4)];
    return sum / count;
  });
  return { data: resized, width: side, height: side };
}

const toOklab = (levels) =>
  new Color(
    'srgb',
    [...levels].map((level) => level / 255),
  ).to('oklab').coords;
const colorsOf = ({ data }) =>
  Array.from({ length: data.length / 4 }, (_, at) => toOklab(data.subarray(4 * at, 4 * at + 3)));
const distance = (first, second) => Math.hypot(...first.map((value, axis) => value - second[axis]));
const rms = (first, second) =>
  Math.sqrt(first.reduce((sum, color, at) => sum + distance(color, second[at]) ** 2, 0) / first.length);
const highChroma = (colors) =>
  colors.map(([, a, b]) => Math.hypot(a, b)).sort((a, b) => a - b)[Math.floor(0.95 * colors.length)];

const mean = (values) => values.reduce((sum, value) => sum + value) / values.length;

/** With noisy black bars above and below, and a white margin within those. */
function framed({ data, width, height }) {
  const [margin, bar] = [Math.round(width / 10), Math.round(height / 4)];
  const frame = new PNG({ width: width + 2 * margin, height: height + 2 * (margin + bar) });
  frame.data.forEach((_, at) => {
    const isBar = Math.abs(at / 4 / frame.width - frame.height / 2) > frame.height / 2 - bar;
    frame.data[at] = at % 4 === 3 ? 255 : (isBar ? 0 : 246) + ((at * 37) % 9);
  });
  PNG.bitblt({ data, width, height }, frame, 0, 0, width, height, margin, margin + bar);
  return frame;
}

export async function measureImages() {
  if (!existsSync(FOLDER)) return console.log('images: install python3-skimage, or set EVENLIGHT_PHOTOS to its data');
  const [{ renderPixels }, { fromImage }] = await Promise.all([import('evenlight'), import('evenlight/image')]);
  const sheet = new PNG({ width: PHOTOS.length * TILE, height: 6 * TILE });
  for (const [column, name] of PHOTOS.entries()) {
    const photo = PNG.sync.read(readFileSync(join(FOLDER, `${name}.png`)));
    const small = resize(photo, SIDE);
    const started = performance.now();
    const mesh = await fromImage(photo);
    const time = performance.now() - started;
    const hash = blurHash.encode(small.data, SIDE, SIDE, 4, 4);
    const thumb = thumbHashToRGBA(rgbaToThumbHash(SIDE, SIDE, small.data));
    const painters = {
      ours: (side) => renderPixels(mesh, { width: side, height: side, dither: false }),
      BlurHash: (side) => ({ data: blurHash.decode(hash, side, side) }),
      ThumbHash: (side) => resize({ data: thumb.rgba, width: thumb.w, height: thumb.h }, side),
    };
    const colors = colorsOf(small);
    const figures = Object.entries(painters).map(([peer, paint]) => {
      const painted = colorsOf(paint(SIDE));
      const chroma = highChroma(colors) > 0.001 ? (highChroma(painted) / highChroma(colors)).toFixed(2) : 'none';
      return `${peer} ${rms(colors, painted).toFixed(4)}, chroma ${chroma}`;
    });
    const strays = mesh.points.map(({ color }) =>
      Math.min(...colors.map((each) => distance(each, new Color(color).to('oklab').coords))),
    );
    console.log(
      `${name.padEnd(16)}${figures.join('; ')}; points within ${Math.max(...strays).toFixed(3)}; ${time.toFixed(0)} ms`,
    );
    const [vibrant, trimmed] = [
      await fromImage(photo, { vibrance: 1 }),
      await fromImage(framed(photo), { trim: true }),
    ];
    const [plain, raised, unframed] = [mesh, vibrant, trimmed].map((each) =>
      colorsOf(renderPixels(each, { width: SIDE, height: SIDE })),
    );
    const [before, after] = [plain, raised].map((colors) => mean(colors.map(([, a, b]) => Math.hypot(a, b))));
    const gap = mean(plain.map((color, at) => distance(color, unframed[at])));
    console.log(
      `${''.padEnd(16)}mean chroma ${before.toFixed(3)}, and ${after.toFixed(3)} with vibrance; framed and trimmed ${gap.toFixed(3)} away`,
    );
    const underText = [mesh, vibrant].map((each) =>
      renderPixels(each, { width: TILE, height: TILE, textColor: 'white' }),
    );
    [resize(photo, TILE), ...Object.values(painters).map((paint) => paint(TILE)), ...underText].forEach(
      ({ data }, row) =>
        PNG.bitblt(
          { data: Buffer.from(data), width: TILE, height: TILE },
          sheet,
          0,
          0,
          TILE,
          TILE,
          column * TILE,
          row * TILE,
        ),
    );
  }
  mkdirSync(join(OUTPUT, 'sheets'), { recursive: true });
  writeFileSync(join(OUTPUT, 'sheets/images.png'), PNG.sync.write(sheet));
}
