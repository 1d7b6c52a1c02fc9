// Time enters here and only here, in doubles, so motion is as smooth after a month as in the first second.
import { lerp, mod, TAU } from './numbers.ts';

export interface MotionSpec {
  flow: number;
  seed: number | string;
  loop?: number;
}

/** Radians a second at full flow. */
const PACE = 0.5;

/** Each call of the result starts a motion with a random rate of its own, and gives how far it has turned, in radians. */
export function createMotion(random: () => number, { flow, loop }: MotionSpec, time: number): () => number {
  return () => {
    const draw = random();
    const rate = flow * PACE * lerp(0.45, 1, draw) * (random() < 0.5 ? -1 : 1);
    // The rates are unrelated, so they never come back into step.
    if (!loop) return time * rate;
    // In a loop each swings to and fro at the same mean speed. They turn at different moments, so the whole never rests.
    const start = 1000 * draw;
    return (Math.SQRT2 * rate * loop * (Math.sin(start + (TAU * mod(time, loop)) / loop) - Math.sin(start))) / TAU;
  };
}
