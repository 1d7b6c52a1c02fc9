// What the glows share.
import { lineLength, type Box } from '../maths/geometry.ts';
import { mapVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import { wave } from '../maths/warp.ts';

/** A glow's brightness. It rises quickly from an amount of 0, after which the amount only spreads the light. */
export const gainOf = (amount: number): number => 1.25 * (1 - (1 - amount) ** 2.3);

/** Phases are in turns. */
export const waves = (frequencies: Vec4, phases: Vec4, at: number): Vec4 =>
  mapVec(frequencies, (frequency, index) => wave(frequency * at + phases[index]));

/** Compresses summed light into 0..1 with a soft knee, so that bright areas never clip flat. */
export const softLimit = (light: number): number => light / Math.sqrt(1 + light * light);

/** The box's length across the light, and along it. */
export const spansOf = (angle: number, box: Box): Vec2 => [lineLength(angle + 90, box), lineLength(angle, box)];

/** Along the box's longer side, and across it. */
const HOMES = [
  [0.08, 0.26],
  [0.28, 0.82],
  [0.5, 0.14],
  [0.71, 0.76],
  [0.93, 0.24],
];

/** The places that blobs roam around, as fractions of the box. They are far enough apart never to bunch. */
export function blobHomes(random: () => number, { width, height }: Box): Vec2[] {
  const isFlipped = random() < 0.5;
  return HOMES.map(([along, across]) => {
    const home: Vec2 = [along, (isFlipped ? 1 - across : across) + 0.2 * (random() - 0.5)];
    return width < height ? [home[1], home[0]] : home;
  });
}
