export const pixelAt = ({ data, width }, x, y = 0) => [...data.slice(4 * (y * width + x), 4 * (y * width + x + 1))];

export function largestGap(first, second) {
  if (first.length !== second.length) throw new Error(`Cannot compare ${first.length} values with ${second.length}`);
  let most = 0;
  for (let index = 0; index < first.length; index++) most = Math.max(most, Math.abs(first[index] - second[index]));
  return most;
}

/** Changes the colour of each pixel that is not opaque. */
function mapTranslucent(data, change) {
  const result = new Uint8ClampedArray(data);
  for (let at = 0; at < data.length; at += 4) {
    if (data[at + 3] === 255) continue;
    result.set(change([data[at], data[at + 1], data[at + 2]], data[at + 3]), at);
  }
  return result;
}

export const premultiply = ({ data }) =>
  mapTranslucent(data, (levels, alpha) => levels.map((level) => (level * alpha) / 255));

/** Composites over a colour. */
export function flatten({ data, width, height }, under = [255, 255, 255]) {
  const over = (levels, alpha) =>
    levels.map((level, channel) => (level * alpha + under[channel] * (255 - alpha)) / 255);
  return { width, height, data: mapTranslucent(data, (...pixel) => [...over(...pixel), 255]) };
}

export const hexToLevels = (hex) => hex.match(/\w\w/g).map((pair) => parseInt(pair, 16));

/** The worst gap between the mean of an 8-pixel-wide column and the perceptual curve between two greys. */
export function worstColumnError({ data, width, height }, from, to) {
  const brightness = (level) => (((level / 255 + 0.055) / 1.055) ** 2.4) ** 0.43;
  const exact = (t) => 255 * (1.055 * (brightness(from) * (1 - t) + brightness(to) * t) ** (1 / 0.43 / 2.4) - 0.055);
  let worst = 0;
  for (let left = 0; left < width; left += 8) {
    let error = 0;
    for (let x = left; x < left + 8; x++) {
      for (let y = 0; y < height; y++) error += data[4 * (y * width + x)] - exact((x + 0.5) / width);
    }
    worst = Math.max(worst, Math.abs(error) / (8 * height));
  }
  return worst;
}

/** The different colours of a picture, as sorted hex with alpha. */
export const colorsIn = ({ data }) =>
  [...new Set(new Uint32Array(Uint8Array.from(data).buffer))]
    .map(
      (pixel) => '#' + [0, 8, 16, 24].map((shift) => ((pixel >>> shift) & 255).toString(16).padStart(2, '0')).join(''),
    )
    .sort();
