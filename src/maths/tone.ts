// Brings a colour's luminance into the range that keeps its contrast with some text, and keeps its hue.
import { LUMINANCE_WEIGHTS, weigh, worstLuminance } from '../color/contrast.ts';
import { unpremultiply } from '../color/encode.ts';
import { SRGB_CURVE } from '../color/transfer.ts';
import type { ColorSpace } from '../types.ts';
import { clamp, lerp, mapVec, type Vec3, type Vec4 } from './numbers.ts';

/**
 * The tone curve maps lightness (the root of luminance), as a distance from black (polarity 0) or white (1). `top` is
 * the most that it may give, and `limit` the luminance that a pixel must still keep to after rounding.
 */
export type ToneCurve = [polarity: number, strength: number, top: number, limit: number];

/** Keeps a colour that is all but black from becoming vivid. */
const DARK_SOFTENING = 0.1;
/** In linear light. Yellow at full strength can only lighten by gaining blue, which must set in gradually. */
const HEADROOM_SOFTENING = 0.1;
/** Blue turns purple as it pales, unless it loses red. */
const BLUE_CORRECTION = 0.6;
/** The most of its yellow that a colour trades for red, at the same luminance. */
const WARMING = 0.48;
/** In linear light. Without it, one level would decide whether a colour near black is vivid or pale. */
const FLARE = 0.005;

const luminanceAt = (distance: number, polarity: number): number => SRGB_CURVE.decode(Math.abs(polarity - distance));

/**
 * The curve that brings the `farthest` colour within `reach`. `limit` is the most after rounding. All three are
 * distances from black or white, as encoded.
 */
export function curveFor(polarity: number, farthest: number, reach: number, limit = reach): ToneCurve {
  const [top, end] = [reach, farthest].map((distance) =>
    Math.abs(Math.sqrt(luminanceAt(distance, polarity)) - polarity),
  );
  return [polarity, farthest > reach + 1e-9 ? 1 / Math.max(top, 1e-6) - 1 / end : 0, top, luminanceAt(limit, polarity)];
}

/** The smaller of two, with no corner where they cross. */
const softMin = (first: number, second: number): number => first / Math.sqrt(1 + (first / Math.max(second, 1e-6)) ** 2);

function paleness(least: number, most: number): number {
  const share = (least + FLARE) / (most + FLARE);
  return share * (1 - share);
}

/** `warms` turns yellows towards orange as they darken. Beside their own light colour they would look olive. */
export function toneColor(color: Vec4, [polarity, strength, top]: ToneCurve, output: ColorSpace, warms = false): Vec4 {
  const light = unpremultiply(color).slice(0, 3).map(SRGB_CURVE.decode) as Vec3;
  const luminance = weigh(light, output);
  const lightness = Math.sqrt(Math.max(luminance, 0));
  const away = Math.abs(lightness - polarity);
  if (!strength && Math.abs(Math.sqrt(worstLuminance(light, polarity, output)) - polarity) <= top) return color;
  const toned = Math.abs(polarity - Math.min(away / (1 + strength * away), top));
  const target = toned * toned;

  // Colours are scaled about their grey: at least as in a mix with black or white, and at most to the edge of the gamut.
  const [least, most] = [Math.min(...light), Math.max(...light)];
  const room = Math.abs(target - polarity);
  const safe = room / Math.max(Math.abs(luminance - polarity), 1e-6);
  const widest = room / Math.max(polarity ? most - luminance : luminance - least, 1e-6);
  const gain = (toned + DARK_SOFTENING) / (lightness + DARK_SOFTENING);
  const headroom = Math.max(1 - most, 0);
  const share = polarity ? headroom / (headroom + HEADROOM_SOFTENING) : 1;
  const scale = safe + softMin(share * Math.max(gain * Math.sqrt(gain) - safe, 0), widest - safe);
  const scaled = (channel: number): number => target + (channel - luminance) * scale;

  const blueness = Math.max(light[2] - Math.max(light[0], light[1]), 0) / Math.max(most - least, 1e-6);
  const paling = paleness(scaled(least), scaled(most)) - paleness(least, most);
  const shift = Math.min(BLUE_CORRECTION * blueness * scaled(most) * Math.max(paling, 0), 0.7 * scaled(light[0]));
  const weights = LUMINANCE_WEIGHTS[output];
  const shifts = [-shift, (shift * weights[0]) / weights[1], 0];
  const result = mapVec(light, (channel, index) => clamp(scaled(channel) + shifts[index]));
  if (warms) {
    const [red, green, blue] = result;
    const yellow = Math.max(Math.min(red, green) - blue, 0) * clamp((3 * red) / Math.max(green, 1e-6) - 2);
    const loss = yellow * clamp(1.2 * (1 - toned / Math.max(lightness, 1e-6)), 0, WARMING);
    const added = Math.min((loss * weights[1]) / weights[0], 1 - red);
    [result[0], result[1]] = [red + added, green - (added * weights[0]) / weights[1]];
  }

  // Removes the light that an sRGB screen would add by clipping a P3 colour. Where no room is left, it removes float
  // noise too.
  const excess = Math.abs(worstLuminance(result, polarity, output) - polarity);
  const kept = Math.min(Math.abs((polarity - top) ** 2 - polarity) / Math.max(excess, 1e-9), 1);
  return [...mapVec(result, (channel) => SRGB_CURVE.encode(lerp(polarity, channel, kept)) * color[3]), color[3]];
}

/**
 * A nearly clear pixel's colour has few levels. If rounding has lost the contrast, this rounds to the safe side
 * instead.
 */
export function guardLevels(levels: Vec4, exact: Vec4, [polarity, , , limit]: ToneCurve, output: ColorSpace): Vec4 {
  const alpha = levels[3];
  const luminance = worstLuminance(unpremultiply(levels).map(SRGB_CURVE.decode), polarity, output);
  if (polarity ? luminance >= limit : luminance <= limit) return levels;
  const [red, green, blue] = unpremultiply(exact).map((channel) => Math[polarity ? 'ceil' : 'floor'](channel * alpha));
  return [red, green, blue, alpha];
}
