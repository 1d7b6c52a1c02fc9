// WCAG 2, written from its text. It shares nothing with the library.
const WEIGHTS = { srgb: [0.2126, 0.7152, 0.0722], 'display-p3': [0.2289746, 0.6917385, 0.0792869] };

const decode = (level) => (level / 255 <= 0.04045 ? level / 255 / 12.92 : ((level / 255 + 0.055) / 1.055) ** 2.4);
const DECODED = Array.from({ length: 256 }, (_, level) => decode(level));
const linear = (level) => DECODED[level] ?? decode(level);

export const luminance = (levels, space = 'srgb') =>
  WEIGHTS[space].reduce((sum, weight, index) => sum + weight * linear(levels[index]), 0);

/** `text` is three levels and an opacity from 0 to 1. It is judged as it shows over the pixel. */
export function ratioOf([red, green, blue, opacity = 1], pixel, space) {
  const shown = [red, green, blue].map((level, index) => level * opacity + pixel[index] * (1 - opacity));
  const [first, second] = [shown, pixel].map((levels) => luminance(levels, space) + 0.05);
  return Math.max(first / second, second / first);
}

/** Over every pixel that is not wholly clear, as if it were opaque. */
export function leastRatio({ data }, text, space) {
  let least = Infinity;
  const seen = new Set();
  for (let at = 0; at < data.length; at += 4) {
    const color = (data[at] << 16) | (data[at + 1] << 8) | data[at + 2];
    if (!data[at + 3] || seen.has(color)) continue;
    seen.add(color);
    least = Math.min(least, ratioOf(text, data.subarray(at, at + 3), space));
  }
  return least;
}

const P3_TO_SRGB = [
  [1.2249402, -0.2249402, 0],
  [-0.042057, 1.042057, 0],
  [-0.0196376, -0.078636, 1.0982736],
];

/** Of an opaque text colour in sRGB, over P3 pixels that an sRGB screen has clipped. */
export function leastRatioClipped({ data }, text) {
  let least = Infinity;
  for (let at = 0; at < data.length; at += 4) {
    const light = P3_TO_SRGB.map((row) =>
      row.reduce((sum, weight, index) => sum + weight * linear(data[at + index]), 0),
    );
    const under =
      0.05 + light.reduce((sum, value, index) => sum + WEIGHTS.srgb[index] * Math.min(Math.max(value, 0), 1), 0);
    const over = 0.05 + luminance(text);
    least = Math.min(least, Math.max(under / over, over / under));
  }
  return least;
}
