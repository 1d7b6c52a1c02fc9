import { clipToGamut } from '../color/gamut.ts';
import type { Method } from '../color/method.ts';
import { mixColors } from '../color/mix.ts';
import { pairColors, toSpace } from '../color/pair.ts';
import { isPolar, SPACES, type SpaceName } from '../color/spaces.ts';
import { shortTurn } from '../maths/geometry.ts';
import { lerp, lerpVec, type Vec3, type Vec4 } from '../maths/numbers.ts';
import type { ColorSpace } from '../types.ts';

const vividness = (color: Vec3, alpha: number): number => (Math.max(...color) - Math.min(...color)) * alpha + 0.003;

const isShare = (value: number): boolean => value >= 0 && value <= 1;

/** Mixes two colours that are given in a fill's space. */
export type ColorMix = (from: Vec4, to: Vec4) => Vec4;

/** Takes and gives linear sRGB. */
function mixBy(method: Method, from: Vec4, to: Vec4, amount: number, output: ColorSpace): Vec4 {
  if (method.space === 'perceptual') return mixColors('perceptual', from, to, amount);
  const [first, second] = [from, to].map((value) =>
    toSpace({ space: 'srgb-linear', value, legacy: false }, method.space, output),
  );
  const pair = pairColors(first, second, method);
  const [red, green, blue, alpha] = mixColors(method.space, pair.from, pair.to, amount);
  return [...clipToGamut([red, green, blue], output), alpha];
}

/**
 * A method's mix of two colours, in the coordinates of `space`. It is applied as a correction to a
 * plain lerp, so what a visible colour cannot hold (a grey's hue, whole turns, excess chroma) still glides.
 */
export function morphColor(
  space: SpaceName,
  from: Vec4,
  to: Vec4,
  amount: number,
  method: Method,
  output: ColorSpace,
): Vec4 {
  // Within sRGB, our own mix of our own coordinates needs no correction.
  if (
    space === 'perceptual' &&
    method.space === space &&
    from.every(isShare) &&
    to.every(isShare) &&
    from[3] + to[3] > 0
  )
    return mixColors(space, from, to, amount);
  const { toLinear, fromLinear } = SPACES[space];
  const [start, end] = [from, to].map((color) => clipToGamut(toLinear(color.slice(0, 3) as Vec3), output));
  const mixed = mixBy(method, [...start, from[3]], [...end, to[3]], amount, output);
  const [first, last, target] = [start, end, mixed.slice(0, 3) as Vec3].map(fromLinear);

  const result = lerpVec(from, to, amount);
  const hasHue = isPolar(space);
  for (let index = 0; mixed[3] && index < (hasHue ? 2 : 3); index++) {
    result[index] += target[index] - lerp(first[index], last[index], amount);
  }
  if (!hasHue) return result;

  // A grey or clear stop has a different hue towards each neighbour. Those hues count only as its colour vanishes, or a
  // seam would show.
  const [pull, counterPull] = [vividness(start, from[3]), vividness(end, to[3])];
  const share = (amount * counterPull) / lerp(pull, counterPull, amount);
  const hue = lerp(from[2], to[2], share);
  const shownHue = hue + lerp(shortTurn(from[2], first[2]), shortTurn(to[2], last[2]), share);
  result[2] = hue + (shortTurn(shownHue, target[2]) * Math.min(50 * from[3] * to[3], 1) || 0);
  return result;
}
