// Fits a tone curve to a plan's gradient, and reduces its grain to what the contrast allows.
import { lerpVec } from '../maths/numbers.ts';
import { curveFor, guardLevels, toneColor, type ToneCurve } from '../maths/tone.ts';
import { boundsOf, farthestOf, outermost } from './color-bounds.ts';
import { GRAIN_SIZE, type ColorBounds, type Plan } from './plan.ts';
import { layOutTextArea } from './text-area-layout.ts';

/**
 * Margins in levels, by polarity, for dither and for rounding. Dark text needs more: filtering can darken, but never
 * lighten.
 */
const MARGINS = [2.2, 3.2];
/** The most of the allowed range that is kept for grain: as a share, and in levels. */
const GRAIN_SHARE = 0.25;
const GRAIN_LEVELS = 12;
/** Each refit corrects by this multiple of the shortfall, since lighter colours still darken as they mix. */
const OVERSHOOT = 1.3;
const MAX_REFITS = 4;

/**
 * `blursEdges` says that the browser will enlarge the picture, and so mix colours that may be far apart. Bounds that are
 * `known` are not worked out again.
 */
export function fitTone(plan: Plan, blursEdges: boolean, known?: ColorBounds[]): Pick<Plan, 'tone' | 'grain'> {
  const [{ colorSpace }, contrast] = [plan, plan.contrast!];
  const bounds = boundsOf(plan, known);
  const { polarity } = contrast;

  const farthest = bounds.reduce(
    (sum, { distances }, index) => sum + plan.stacks[index].weight * distances[polarity],
    0,
  );
  const room = Math.max(contrast.room - MARGINS[polarity] / 255, 0);
  const spare = Math.max(room - farthest, Math.min(GRAIN_SHARE * room, GRAIN_LEVELS / 255));
  // The grain overlay of a scaled picture moves a colour up to twice as far as grain in the shader.
  const grainReach = plan.atCorners ? 2 : 1;
  const grainSize = Math.min(grainReach * plan.grain * GRAIN_SIZE, spare);
  const allowed = room - grainSize;

  const curveWithin = (reach: number): ToneCurve =>
    curveFor(polarity, farthest, reach, Math.max(contrast.room - 0.6 / 255, 0));

  function reachWithMixes(): number {
    const colors = bounds.flatMap(({ colors }) => (colors.length ? outermost(colors, colorSpace) : []));
    let reach = allowed;
    for (let refit = 0; refit < MAX_REFITS; refit++) {
      const toned = colors.map((color) => toneColor(color, curveWithin(reach), colorSpace));
      const mixes = toned.flatMap((first) => toned.map((second) => lerpVec(first, second, 0.42)));
      const excess = farthestOf(mixes, polarity, colorSpace) - allowed;
      if (excess < 1e-4) break;
      reach = Math.max(Math.min(reach, farthest) - OVERSHOOT * excess, 0);
    }
    return reach;
  }

  const curve = curveWithin(blursEdges && polarity ? reachWithMixes() : allowed);
  // In whole levels, or a transition would have new uniforms on every frame.
  const grain = Math.min(plan.grain, Math.floor((255 * spare) / grainReach) / 255 / GRAIN_SIZE);
  return {
    grain,
    tone: {
      curve,
      bounds,
      area: plan.textArea && layOutTextArea(plan),
      apply: (color) => toneColor(color, curve, colorSpace, !!plan.textArea),
      guard: (levels, exact) => guardLevels(levels, exact, curve, colorSpace),
    },
  };
}
