// What the glows share. Phases are in turns.
import { lineLength, type Box } from '../../maths/geometry.ts';
import { mapVec, type Vec2, type Vec4 } from '../../maths/numbers.ts';
import { wave } from '../../maths/warp.ts';

/** Light comes up quickly from an amount of 0, and then spreads. */
export const gainOf = (amount: number): number => 1.25 * (1 - (1 - amount) ** 2.3);

export const waves = (frequencies: Vec4, phases: Vec4, at: number): Vec4 =>
  mapVec(frequencies, (frequency, index) => wave(frequency * at + phases[index]));

/** Lights add up, but never to a flat top. */
export const softLimit = (light: number): number => light / Math.sqrt(1 + light * light);

/** The box's length across the light, and along it. */
export const spansOf = (angle: number, box: Box): Vec2 => [lineLength(angle + 90, box), lineLength(angle, box)];
