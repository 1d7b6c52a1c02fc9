// Fine veins: seven shears, each about half as long as the last.
import type { WarpLook } from '../look.ts';
import { shearsOf, type Wave } from './shears.ts';

// prettier-ignore
const WAVES: Wave[] = [[1.7, 20, 1.25], [1.1, 95, 1.6], [0.57, 30, 1.3], [0.31, 85, 1.7], [0.16, 115, 1.1], [0.075, 80, 1.3], [0.033, 90, 0.8]];

export const marble: WarpLook = {
  recipe: (params, _, motion) => ({ shears: shearsOf(WAVES, params, motion) }),
  // These numbers were fitted to measurements, and hold for most seeds.
  budget({ amount, scale }) {
    const stretch = 1.4 * Math.exp(4.7 * amount);
    return { stretch, curvature: (38 * stretch ** 2) / scale };
  },
};
