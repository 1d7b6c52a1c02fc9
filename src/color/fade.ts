// Cross-fades colours that may be any two, pixel by pixel.
import { lerp, smoothStep, TAU, type Vec3, type Vec4 } from '../maths/numbers.ts';
import { addColor, emptyMixture, finishMixture } from './mix.ts';
import { SPACES, type SpaceName } from './spaces.ts';

/** Below this chroma, a colour's hue counts for less and less in the mix. */
const GREY_CHROMA = 0.03;
/** In turns. Hues this near to opposite go through grey, since either way round would leave a seam. */
const OPPOSITE = 0.06;

/** As in Oklch, the shorter way round, but with no jump between similar colours. Takes and gives Oklab. */
function mixHues(from: Vec4, to: Vec4, weight: number): Vec4 {
  const alpha = lerp(from[3], to[3], weight);
  const share = (weight * to[3]) / Math.max(alpha, 1e-20);
  const [first, second] = [from, to].map(([, a, b]) => Math.hypot(a, b));
  const [pull, counterPull] = [first, second].map((chroma) => Math.min(chroma / GREY_CHROMA, 1));
  const turn = Math.atan2(from[1] * to[2] - from[2] * to[1], from[1] * to[1] + from[2] * to[2]) / TAU;
  const hue = Math.atan2(from[2], from[1]) + TAU * turn * share;
  const chroma = lerp(first, second, share);
  const roundness = pull * counterPull * smoothStep((0.5 - Math.abs(turn)) / OPPOSITE);
  const axis = (index: number, round: number): number =>
    lerp(lerp(from[index], to[index], share), chroma * round, roundness);
  return [lerp(from[0], to[0], share), axis(1, Math.cos(hue)), axis(2, Math.sin(hue)), alpha];
}

/** Takes and gives linear sRGB. The weights sum to 1. The only space with a hue that it takes is Oklch. */
export function fadeColors(space: SpaceName, colors: Vec4[], weights: number[]): Vec4 {
  const { fromLinear, toLinear } = SPACES[space === 'oklch' ? 'oklab' : space];
  const inSpace = colors.map(([red, green, blue, alpha]): Vec4 => [...fromLinear([red, green, blue]), alpha]);
  if (space !== 'oklch') {
    const mixture = emptyMixture();
    inSpace.forEach((color, index) => addColor(space, mixture, color, weights[index]));
    return finishMixture(space, mixture);
  }
  let total = weights[0];
  const mixed = inSpace.reduce((sum, color, index) => mixHues(sum, color, weights[index] / (total += weights[index])));
  return [...toLinear(mixed.slice(0, 3) as Vec3), mixed[3]];
}
