// Bends the plane. Lengths are in units of the box's shorter side, from its centre, and phases are in turns.
import { clamp, mapVec, smoothStep, type Vec2, type Vec3, type Vec4 } from './numbers.ts';

/** One sine displacement. Its amplitude is divided by the length of its frequency vector. */
export type Shear = [frequencyX: number, frequencyY: number, phase: number, amplitude: number];

/**
 * A sheet that lies over the one before it, in three rows.
 * line: the unit normal of its crest, which points onto the sheet, the crest's distance from the centre, and its width.
 * meander: the frequency, phase and amplitude of the crest's meander, and how far the sheet's colours are shifted there.
 * lighting: the frequency and phase with which the crest fades along its length, and the strength of its light and shade.
 */
export type Fold = Vec4[];

export interface Bends {
  /** The scale and offset from pixels to units. */
  toUnits: Vec4;
  /** A shift that holds the corners in place: a constant and its change with x, then how those two change with y. */
  anchor: Vec4[];
  shears: Shear[];
  folds: Fold[];
}

/** In pixels. More than one, since the shears stretch it. */
export const CREST_WIDTH = 1.4;

/** Close to a sine of so many turns, and far cheaper. Its first three derivatives are continuous. */
export function wave(turns: number): number {
  const x = 2 * (turns - Math.floor(turns)) - 1;
  const squared = x * x;
  return x * (2.982 + squared * (-4.26 + squared * 1.278));
}

// These run on every frame, for the anchor, so they change arrays in place and leave no garbage.
const at: Vec2 = [0, 0];
/** The shift of the sheets so far, and their light. */
const sheets: Vec3 = [0, 0, 0];

/** Slides the plane along the crests of a wave, which keeps area. */
function slide(shear: Shear): void {
  const distance = shear[3] * wave(shear[0] * at[0] + shear[1] * at[1] + shear[2]);
  at[0] -= shear[1] * distance;
  at[1] += shear[0] * distance;
}

/** Lays a sheet over those before it. */
function addFold(line: Vec4, meander: Vec4, lighting: Vec4, sharpness: number): void {
  const along = line[0] * at[1] - line[1] * at[0];
  const across = line[0] * at[0] + line[1] * at[1] - line[2] + meander[2] * wave(meander[0] * along + meander[1]);
  const near = line[3] / (line[3] + Math.abs(across));
  const strength = smoothStep(0.7 + 0.7 * wave(lighting[0] * along + lighting[1])) * near * near;
  const covered = strength * clamp(0.5 + across * sharpness);
  const shift = meander[3] * (covered - 0.5 * strength);
  sheets[0] += line[0] * shift;
  sheets[1] += line[1] * shift;
  // Near its crest a sheet hides the light and shade of those under it.
  sheets[2] += covered * lighting[2] * (1 - 1.6 * sheets[2]) - (strength - covered) * lighting[3] * near;
}

/** Where a pixel goes, and the light that falls on it, from -1 for deep shade to 1. `softness` widens the crests. */
export function warp({ toUnits, anchor, shears, folds }: Bends, x: number, y: number, softness = 0): Vec3 {
  const sharpness = 1 / (CREST_WIDTH * toUnits[0] + softness);
  const startX = (at[0] = x * toUnits[0] + toUnits[2]);
  const startY = (at[1] = y * toUnits[1] + toUnits[3]);
  sheets.fill(0);
  shears.forEach(slide);
  for (const fold of folds) addFold(fold[0], fold[1], fold[2], sharpness);
  const heldX = anchor[0][0] + anchor[0][2] * startX + (anchor[1][0] + anchor[1][2] * startX) * startY;
  const heldY = anchor[0][1] + anchor[0][3] * startX + (anchor[1][1] + anchor[1][3] * startX) * startY;
  return [
    x + (at[0] - startX + sheets[0] + heldX) / toUnits[0],
    y + (at[1] - startY + sheets[1] + heldY) / toUnits[1],
    clamp(sheets[2], -1, 1),
  ];
}

/** Shade multiplies a colour by itself and light screens it, as in cloth. Adding black would turn gold to olive. */
export function shade(color: Vec4, light: number): Vec4 {
  const alpha = color[3];
  return mapVec(color, (value, index) => {
    if (index === 3) return value;
    const own = value / Math.max(alpha, 1e-20);
    return value + light * (light < 0 ? value * (1 - 0.86 * own) : (alpha - value) * (0.15 + 0.85 * own));
  });
}
