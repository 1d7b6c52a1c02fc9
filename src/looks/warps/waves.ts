// Broad and calm: four long shears.
import type { WarpLook } from '../look.ts';
import { shearsOf, type Wave } from './shears.ts';

// prettier-ignore
const WAVES: Wave[] = [[2.9, 60, 0.65], [1.8, 10, 0.7], [1.4, 100, 0.95], [0.77, 80, 0.3]];

export const waves: WarpLook = {
  recipe: (params, _, motion) => ({ shears: shearsOf(WAVES, params, motion) }),
  // Fitted to what most seeds keep to.
  bounds({ amount, scale }) {
    const stretch = 1.25 * Math.exp(1.6 * amount);
    return { stretch, curvature: (1.9 * stretch ** 2) / scale };
  },
};
