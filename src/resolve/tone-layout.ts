// Fits a tone curve to a plan's gradient, and cuts its grain to the room that is left.
import { distanceOf } from '../color/contrast.ts';
import { SRGB_CURVE } from '../color/transfer.ts';
import { GRAIN_SIZE } from '../maths/dither.ts';
import { lerpVec, type Vec4 } from '../maths/numbers.ts';
import { guardLevels, toneColor, type ToneCurve } from '../maths/tone.ts';
import { boundsOf, outermost } from './color-bounds.ts';
import type { Plan } from './plan.ts';

/**
 * In levels, by polarity: for dither, for rounding and for the compositor's. Filtering between two colours can darken
 * them, but never lighten.
 */
const MARGINS = [2.2, 3.2];
/** The most of the room that is kept for grain, and the most levels. */
const GRAIN_SHARE = 0.25;
const GRAIN_LEVELS = 12;
/** Each refit takes back this much more than the mixes lacked, since lighter colours still darken as they mix. */
const OVERSHOOT = 1.3;
const MAX_REFITS = 4;

/** `blursEdges` says that the browser will enlarge the plan, and so mix colours that may be far apart. */
export function addTone(plan: Plan, blursEdges: boolean): Plan {
  if (!plan.contrast) return plan;
  const { colorSpace, contrast } = plan;
  const { polarity } = contrast;
  const luminanceAt = (distance: number): number => SRGB_CURVE.decode(Math.abs(polarity - distance));
  const lightnessAt = (distance: number): number => Math.abs(Math.sqrt(luminanceAt(distance)) - polarity);
  const farthestOf = (colors: Vec4[]): number =>
    colors.reduce((most, color) => Math.max(most, distanceOf(color, polarity, colorSpace)), 0);

  const bounds = boundsOf(plan);
  const farthest = bounds.reduce((sum, { weight, colors }) => sum + weight * farthestOf(colors), 0);
  const room = Math.max(contrast.room - MARGINS[polarity] / 255, 0);
  const spare = Math.max(room - farthest, Math.min(GRAIN_SHARE * room, GRAIN_LEVELS / 255));
  // A speck that is laid over a picture moves it up to twice as far.
  const grainReach = plan.atCorners ? 2 : 1;
  const grainSize = Math.min(grainReach * plan.grain * GRAIN_SIZE, spare);
  const allowed = room - grainSize;

  function curveWithin(reach: number): ToneCurve {
    const top = lightnessAt(reach);
    const strength = farthest > reach + 1e-9 ? 1 / Math.max(top, 1e-6) - 1 / lightnessAt(farthest) : 0;
    return [polarity, strength, top, luminanceAt(Math.max(contrast.room - 0.6 / 255, 0))];
  }

  function reachWithMixes(): number {
    const colors = bounds.flatMap(({ colors }) => (colors.length ? outermost(colors, colorSpace) : []));
    let reach = allowed;
    for (let refit = 0; refit < MAX_REFITS; refit++) {
      const toned = colors.map((color) => toneColor(color, curveWithin(reach), colorSpace));
      const mixes = toned.flatMap((first) => toned.map((second) => lerpVec(first, second, 0.42)));
      const excess = farthestOf(mixes) - allowed;
      if (excess < 1e-4) break;
      reach = Math.max(Math.min(reach, farthest) - OVERSHOOT * excess, 0);
    }
    return reach;
  }

  const curve = curveWithin(blursEdges && polarity ? reachWithMixes() : allowed);
  // In whole levels, or an overlay would be made again for each frame of a transition.
  const grain = Math.min(plan.grain, Math.floor((255 * spare) / grainReach) / 255 / GRAIN_SIZE);
  return {
    ...plan,
    grain,
    tone: {
      curve,
      apply: (color) => toneColor(color, curve, colorSpace),
      guard: (levels, exact) => guardLevels(levels, exact, curve, colorSpace),
    },
  };
}
