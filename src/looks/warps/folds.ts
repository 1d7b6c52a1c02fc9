// Silk: two shears, and then four sheets that lie over each other.
import { directionOf, lineLength } from '../../maths/geometry.ts';
import type { Row } from '../../maths/motion.ts';
import type { WarpLook } from '../look.ts';
import { shearsOf, USUAL_AMOUNT, type Wave } from './shears.ts';

// prettier-ignore
const WAVES: Wave[] = [[2.9, 80, 0.65], [2.1, 15, 0.45]];
const FOLD_COUNT = 4;

export const folds: WarpLook = {
  recipe(params, box, motion) {
    const { amount, scale, angle } = params;
    const { around, phase } = motion;
    const shears = shearsOf(WAVES, params, motion);
    const strength = amount / USUAL_AMOUNT;
    const light = Math.min(strength, 1.5);
    const shift = (0.42 * strength * scale * lineLength(angle, box)) / 1.4;
    // The sheets are spread over the box, and lie aslant the gradient so that colours differ across each crest.
    const tilt = angle + 28;
    const breadth = lineLength(tilt, box) * Math.min(scale, 1) ** 0.5;
    function fold(_: unknown, index: number): Row[] {
      const place = (index + 0.5 + around(0.2)) / FOLD_COUNT - 0.5;
      return [
        [...directionOf(tilt + around(12) + 24 * place), 0.8 * place * breadth, 0.42 * scale],
        [(0.42 + around(0.1)) / scale, phase(), 0.12 * scale, shift],
        [(0.36 + around(0.06)) / scale, phase(), 0.4 * light, 0.6 * light],
      ];
    }
    return { shears, folds: Array.from({ length: FOLD_COUNT }, fold) };
  },
};
