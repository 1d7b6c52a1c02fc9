import { clamp } from '../maths/numbers.ts';
import { DETACHED } from '../parse/standalone.ts';
import type { Gradient, Interpolation } from '../types.ts';
import { checkNumber } from '../validate/fields.ts';
import { checkGradient, unlessElementIsNeeded } from '../validate/gradient.ts';
import { checkOptions, contextOf } from '../validate/options.ts';
import { checkBlendMethod } from '../validate/values.ts';

const MAX_HISTORY = 32;

/** Replaces the oldest blends by their heavier side, so that blending a blend in a loop does not grow for ever. */
function forget(gradient: Gradient, depth: number): Gradient {
  if (typeof gradient === 'string' || gradient.type !== 'blend') return gradient;
  if (!depth) return forget(gradient.amount < 0.5 ? gradient.from : gradient.to, 0);
  return { ...gradient, from: forget(gradient.from, depth - 1), to: forget(gradient.to, depth - 1) };
}

/** One moment of a transition. Like gradients morph, and unlike ones cross-fade. `amount` is clamped to 0..1. */
export function blend(
  from: Gradient,
  to: Gradient,
  amount: number,
  options: { interpolation?: Interpolation } = {},
): Gradient {
  const { interpolation } = options ?? {};
  checkBlendMethod(interpolation, 'interpolation');
  for (const [name, gradient] of Object.entries({ from, to })) {
    unlessElementIsNeeded(() => checkGradient(gradient, contextOf(checkOptions(), DETACHED), name));
  }
  const share = clamp(checkNumber(amount, 'amount'));
  if (share === 0) return from;
  return share === 1
    ? to
    : forget({ type: 'blend', from, to, amount: share, ...(interpolation && { interpolation }) }, MAX_HISTORY);
}
