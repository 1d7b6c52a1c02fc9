// Which colours keep a WCAG 2 ratio with a text colour.
import { clamp, firstIndex, lerpVec, mapVec, type Vec3, type Vec4 } from '../maths/numbers.ts';
import type { ColorSpace } from '../types.ts';
import { MATRICES, transform } from './matrices.ts';
import { SRGB_CURVE } from './transfer.ts';

/** A background passes if it is no further from black, or from white, than a certain grey. */
export interface Contrast {
  /** 0 for a background near black, under light text, and 1 for one near white. */
  polarity: number;
  /** How far that grey is from black or white, from 0 to 1 in the output's encoding. */
  room: number;
}

/** CIE Y. Those of sRGB are as WCAG rounds them. */
export const LUMINANCE_WEIGHTS: Record<ColorSpace, Vec3> = {
  srgb: [0.2126, 0.7152, 0.0722],
  'display-p3': [0.22897, 0.69174, 0.07929],
};

export function weigh([red, green, blue]: number[], output: ColorSpace): number {
  const weights = LUMINANCE_WEIGHTS[output];
  return weights[0] * red + weights[1] * green + weights[2] * blue;
}

/**
 * Of linear light: the most that a screen may show (polarity 0), or the least (1). An sRGB screen clips a P3 colour,
 * which adds light where a channel was below 0, and takes some where it was above 1.
 */
export function worstLuminance(light: number[], polarity: number, output: ColorSpace): number {
  const own = weigh(light, output);
  if (output === 'srgb') return own;
  const worst = polarity ? Math.min : Math.max;
  const clipped = transform(MATRICES.FROM_DISPLAY_P3, light.slice(0, 3) as Vec3).map((channel) =>
    worst(channel, polarity),
  );
  return worst(own, weigh(clipped, 'srgb'));
}

/** Of a colour that is encoded and not premultiplied. */
const luminanceOf = (color: number[], output: ColorSpace): number => weigh(color.map(SRGB_CURVE.decode), output);

/** The WCAG 2 ratio of text, which may be translucent, on an opaque colour. */
export function ratioOf(text: Vec4, under: Vec4, output: ColorSpace): number {
  const lights = [lerpVec(under, text, text[3]), under].map((color) => luminanceOf(color, output) + 0.05);
  return Math.max(...lights) / Math.min(...lights);
}

/** How far from black (polarity 0) or white (1) a grey of the colour's luminance is, on the worse kind of screen. */
export const distanceOf = (color: number[], polarity: number, output: ColorSpace): number =>
  Math.abs(SRGB_CURVE.encode(worstLuminance(color.map(SRGB_CURVE.decode), polarity, output)) - polarity);

/** Under translucent text the hue of a background matters too, so the limit is sought in many directions. */
const DIRECTIONS = Array.from({ length: 124 }, (_, index) =>
  mapVec<Vec3>([1, 5, 25], (place) => Math.floor((index + 1) / place) % 5),
);
/** A margin on the ratio, for the colours that lie between the directions that are tried. */
const SAFETY = 1.01;
const STEPS = 4096;

/** `text` is encoded and not premultiplied. Where the `best` possible ratio is under the one asked for, `room` is 0. */
export function findContrast(
  text: Vec4,
  ratio: number,
  output: ColorSpace,
  mayClip = true,
): Contrast & { best: number } {
  function ratioOver(color: Vec3, polarity: number): number {
    const light = lerpVec(color, text.slice(0, 3) as Vec3, text[3]).map(SRGB_CURVE.decode);
    const shown = (mayClip ? worstLuminance(light, 1 - polarity, output) : weigh(light, output)) + 0.05;
    const under = luminanceOf(color, output) + 0.05;
    return polarity ? under / shown : shown / under;
  }
  const [overBlack, overWhite] = [0, 1].map((polarity) => ratioOver([polarity, polarity, polarity], polarity));
  const best = Math.max(overBlack, overWhite);
  // Text that cannot reach the ratio once an sRGB screen has clipped it still gets it on a P3 screen.
  if (best < ratio && mayClip) return findContrast(text, ratio, output, false);
  const polarity = Number(overWhite > overBlack);
  const isClear = text[3] < 1;
  const rooms = DIRECTIONS.slice(isClear ? 0 : -1).map((direction) => {
    const colorAt = (step: number): Vec3 =>
      mapVec(direction, (share) => Math.abs(polarity - clamp((share * step) / STEPS)));
    const failing = firstIndex(
      STEPS + 1,
      (step) => ratioOver(colorAt(step), polarity) < ratio * (isClear ? SAFETY : 1),
    );
    return failing > STEPS ? 1 : distanceOf(colorAt(Math.max(failing - 1, 0)), polarity, output);
  });
  return { polarity, room: Math.min(...rooms), best };
}
