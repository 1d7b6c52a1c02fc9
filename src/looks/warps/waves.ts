// Broad and calm: four long shears.
import type { WarpLook } from '../look.ts';
import { shearsOf, type Wave } from './shears.ts';

// prettier-ignore
const WAVES: Wave[] = [[2.9, 60, 0.65], [1.8, 10, 0.7], [1.4, 100, 0.95], [0.77, 80, 0.3]];

export const waves: WarpLook = {
  recipe: (params, _, motion) => ({ shears: shearsOf(WAVES, params, motion) }),
  // The steepest places are few, and seldom lie on a stop. So this is the usual stretch there, and not the greatest.
  budget({ amount, scale }) {
    const stretch = Math.exp(1.25 * amount ** 2);
    return { stretch, curvature: (4 * stretch ** 2) / scale };
  },
};
