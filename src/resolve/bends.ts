// The recipe of each warp. Stored gradients depend on these numbers, and on the order of the random draws.
import { directionOf, lineLength, type Box } from '../maths/geometry.ts';
import { createMotion } from '../maths/motion.ts';
import { mod, TAU } from '../maths/numbers.ts';
import { createRandom } from '../maths/random.ts';
import type { Fold, Shear } from '../maths/warp.ts';
import type { WarpName } from '../types.ts';
import type { WarpPose } from './scene.ts';

export interface Bends {
  shears: Shear[];
  folds: Fold[];
}

/** A wave's length, the angle in degrees from the gradient's to the way it travels, and its steepest slope. */
type Wave = [length: number, turn: number, slope: number];

// prettier-ignore
const WAVES: Record<WarpName, Wave[]> = {
  waves: [[2.9, 60, 0.65], [1.8, 10, 0.7], [1.4, 100, 0.95], [0.77, 80, 0.3]],
  marble: [[1.7, 20, 1.25], [1.1, 95, 1.6], [0.57, 30, 1.3], [0.31, 85, 1.7], [0.16, 115, 1.1], [0.075, 80, 1.3], [0.033, 90, 0.8]],
  folds: [[2.9, 80, 0.65], [2.1, 15, 0.45]],
};

const FOLD_COUNT = 4;
/** The amount at which the recipes hold as written. */
const USUAL_AMOUNT = 0.5;

/** `box` is in units. */
export function bendsOf(pose: WarpPose, box: Box): Bends {
  const random = createRandom(pose.seed);
  const advance = createMotion(random, pose, pose.time);
  const phase = (): number => mod(random() + advance() / TAU, 1);
  const around = (spread: number): number => spread * (2 * random() - 1);
  const { name, scale, heading } = pose;
  const strength = pose.amount / USUAL_AMOUNT;

  const shears = WAVES[name].map(([usualLength, turn, slope]): Shear => {
    const length = usualLength * scale * (1 + around(0.12));
    const [x, y] = directionOf(heading + turn + around(10));
    return [x / length, y / length, phase(), (strength * slope * length ** 2) / TAU];
  });

  // The sheets are spread over the box, and lie aslant the gradient so that colours differ across each crest.
  const tilt = heading + 28;
  const breadth = lineLength(tilt, box) * Math.min(scale, 1) ** 0.5;
  const folds = Array.from({ length: name === 'folds' ? FOLD_COUNT : 0 }, (_, index): Fold => {
    const place = (index + 0.5 + around(0.2)) / FOLD_COUNT - 0.5;
    const light = Math.min(strength, 1.5);
    return {
      line: [...directionOf(tilt + around(12) + 24 * place), 0.8 * place * breadth, 0.42 * scale],
      meander: [
        (0.42 + around(0.1)) / scale,
        phase(),
        0.12 * scale,
        (0.42 * strength * scale * lineLength(heading, box)) / 1.4,
      ],
      lighting: [(0.36 + around(0.06)) / scale, phase(), 0.4 * light, 0.6 * light],
    };
  });
  return { shears, folds };
}
