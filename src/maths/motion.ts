// Time enters here and only here, in doubles, so motion is as smooth after a month as in the first second.
import { lerp, mod, TAU, type Vec3, type Vec4 } from './numbers.ts';
import { createRandom } from './random.ts';

export interface MotionSpec {
  flow: number;
  seed: number | string;
  loop?: number;
  /** Added to the distance that the flow has travelled, so that the picture does not jump when `flow` changes. */
  shift?: Vec3;
}

/** A number that changes with time. It gives its value at the time that its motion was last set to. */
export type Moving = () => number;

/** Four numbers for the painters, of which some may move. */
export type Row = [number | Moving, number | Moving, number | Moving, number | Moving];

/** Holds numbers that change with time. */
export interface Animated {
  /** Rewrites them in place, for a time in seconds. */
  update(time: number): void;
}

/** The source of a recipe's random, moving numbers. Stored gradients depend on the order in which they are drawn. */
export interface Motion extends Animated {
  random(): number;
  /** From -spread to spread. */
  around(spread: number): number;
  /** An angle in radians that starts at 0, and turns at a random rate of its own. */
  drift(): Moving;
  /** The same from a random start, in turns from 0 to 1. */
  phase(speed?: number): Moving;
  /** From 0 to 1 again and again, from a random start. Unlike a phase it keeps an even speed, even in a loop. */
  beat(): Moving;
  /** To and fro about a middle, with such a phase. */
  swing(middle: number, reach: number, speed?: number): Moving;
  /** Gives an array that `update` keeps up to date. */
  track(row: Row): Vec4;
}

/** Radians a second at full flow. */
const PACE = 0.5;
/** In seconds, at full flow. */
const BEAT = 1.5;

export const movesAlike = (first: MotionSpec, second: MotionSpec): boolean =>
  first.seed === second.seed &&
  first.flow === second.flow &&
  first.loop === second.loop &&
  first.shift === second.shift;

/** How far a flow has come. The first two axes run along a line, or in a loop round a circle. The third counts beats. */
export function travelAt(time: number, flow: number, loop: number | undefined, axis: number): number {
  if (!loop) return axis === 1 ? 0 : (flow * time) / (axis ? BEAT : 1);
  const turns = mod(time, loop) / loop;
  if (axis === 2) return flow && Math.max(Math.round((flow * loop) / BEAT), 1) * turns;
  return flow * (axis ? Math.sin(TAU * turns) : Math.cos(TAU * turns) - 1);
}

export function createMotion({ flow, seed, loop, shift = [0, 0, 0] }: MotionSpec): Motion {
  const random = createRandom(seed);
  const tracked: { row: Vec4; index: number; value: Moving }[] = [];
  /** The flow's position, from `travelAt`. Each drift is its own mix of the first two axes. */
  const travel = [0, 0, 0];

  function drift(): Moving {
    const draw = random();
    // The rates are unrelated, so they never come back into step.
    const rate = PACE * lerp(0.45, 1, draw) * (random() < 0.5 ? -1 : 1);
    if (!loop) return () => rate * travel[0];
    // In a loop each swings to and fro at the same mean speed. They turn at different moments, so the whole never rests.
    const radius = (Math.SQRT2 * rate * loop) / TAU;
    const [x, y] = [radius * Math.sin(1000 * draw), radius * Math.cos(1000 * draw)];
    return () => x * travel[0] + y * travel[1];
  }

  function phase(speed = 1): Moving {
    const start = random();
    const angle = drift();
    return () => mod(start + (speed * angle()) / TAU, 1);
  }

  return {
    random,
    around: (spread) => spread * (2 * random() - 1),
    drift,
    phase,
    beat() {
      const start = random();
      return () => mod(start + travel[2], 1);
    },
    swing(middle, reach, speed) {
      const turns = phase(speed);
      return () => middle + reach * Math.sin(TAU * turns());
    },
    track(values) {
      const row: Vec4 = [0, 0, 0, 0];
      values.forEach((value, index) =>
        typeof value === 'number' ? (row[index] = value) : tracked.push({ row, index, value }),
      );
      return row;
    },
    update(time) {
      for (let axis = 0; axis < 3; axis++) travel[axis] = travelAt(time, flow, loop, axis) + shift[axis];
      tracked.forEach(({ row, index, value }) => void (row[index] = value()));
    },
  };
}
