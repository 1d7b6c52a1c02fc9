import { clipToGamut } from '../color/gamut.ts';
import { isPolar, SPACES, type SpaceName } from '../color/spaces.ts';
import { lerp, lerpVec, shortTurn, type Vec3, type Vec4 } from '../math.ts';
import { mixColors } from '../reference/mix.ts';
import type { ColorSpace } from '../types.ts';

/**
 * The perceptual mix of two colours, in the coordinates of `space`. It is applied as a correction to a
 * plain lerp, so what a visible colour cannot hold (a grey's hue, whole turns, excess chroma) still glides.
 */
export function morphColor(space: SpaceName, from: Vec4, to: Vec4, amount: number, output: ColorSpace): Vec4 {
  const { toLinear, fromLinear } = SPACES[space];
  const [start, end] = [from, to].map((color) => clipToGamut(toLinear(color.slice(0, 3) as Vec3), output));
  const mixed = mixColors('perceptual', [...start, from[3]], [...end, to[3]], amount);
  const [first, last, target] = [start, end, mixed.slice(0, 3) as Vec3].map(fromLinear);

  const result = lerpVec(from, to, amount);
  if (!mixed[3]) return result;
  for (let index = 0; index < 3; index++) {
    if (index === 2 && isPolar(space)) {
      const lerped = result[2] + lerp(shortTurn(from[2], first[2]), shortTurn(to[2], last[2]), amount);
      result[2] += shortTurn(lerped, target[2]) || 0;
    } else {
      result[index] += target[index] - lerp(first[index], last[index], amount);
    }
  }
  return result;
}
