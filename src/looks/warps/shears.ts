import { directionOf } from '../../maths/geometry.ts';
import type { Motion, Row } from '../../maths/motion.ts';
import { TAU } from '../../maths/numbers.ts';
import type { LookParams } from '../look.ts';

/** A wave's length, the angle in degrees from the gradient's to the way it travels, and its steepest slope. */
export type Wave = [length: number, turn: number, slope: number];

/** The amount at which the recipes hold as written. */
export const USUAL_AMOUNT = 0.5;

export const shearsOf = (waves: Wave[], { amount, scale, angle }: LookParams, { around, phase }: Motion): Row[] =>
  waves.map(([usualLength, turn, slope]) => {
    const length = usualLength * scale * (1 + around(0.12));
    const [x, y] = directionOf(angle + turn + around(10));
    return [x / length, y / length, phase(), ((amount / USUAL_AMOUNT) * slope * length ** 2) / TAU];
  });
