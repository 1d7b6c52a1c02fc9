// A ball of glass with veils that drift inside it. x and y are from the box's centre.
import glsl from '../../../shaders/looks/orb.glsl';
import type { Box } from '../../maths/geometry.ts';
import type { Motion, Row } from '../../maths/motion.ts';
import { smoothStep, TAU, type Vec4 } from '../../maths/numbers.ts';
import { wave } from '../../maths/warp.ts';
import { softLimit } from '../light.ts';
import type { GlowLook, GlowParams, PixelSizes } from '../look.ts';

const VEILS = 3;
/** All light has gone by this far from the centre, which is short of the box's nearest side. */
const LIMIT = 0.485;

export function recipe(
  { amount, scale }: GlowParams,
  _: Box,
  { around, phase, swing }: Motion,
  { device }: PixelSizes,
): Row[] {
  const radius = 0.3 + 0.075 * amount;
  const rows: Row[] = [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    // The radius, how far the outline stirs, one over the width of an edge in radii, and the brightness.
    [swing(radius, 0.003, 2), 0.003 + 0.052 * amount, radius / Math.max(1.3 * device, 0.003), 0.85 + 0.55 * amount],
    [phase(5), phase(7), phase(6), phase(8)],
  ];
  // A veil is a rippled sheet through the ball. Its rows are its normal and offset, and then its ripple's heading and phase.
  for (let veil = 0; veil < VEILS; veil++) {
    const [spin, tilt, start] = [phase(2.2), swing(0.25, 0.45, 2), veil / VEILS + around(0.05)];
    const cosine = (): number => Math.cos(TAU * (spin() + start));
    const sine = (): number => Math.sin(TAU * (spin() + start));
    const frequency = (0.42 + around(0.08)) / Math.sqrt(scale);
    rows.push(
      [
        () => cosine() * Math.cos(tilt()),
        () => sine() * Math.cos(tilt()),
        () => Math.sin(tilt()),
        swing(0.12, 0.22, 1.6),
      ],
      [() => -frequency * sine(), () => frequency * cosine(), 0.5 * frequency, phase(3)],
    );
  }
  return rows;
}

/** Where a sheet meets the ball's surface: crisp on one side, and trailing off on the other. */
function veil(sheet: Vec4, ripple: Vec4, x: number, y: number, z: number, sharpness: number): number {
  const side =
    sheet[0] * x +
    sheet[1] * y +
    sheet[2] * z +
    sheet[3] +
    0.24 * wave(ripple[0] * x + ripple[1] * y + ripple[2] * z + ripple[3]);
  const tail = 1 / (1 + 3.2 * Math.abs(side));
  return smoothStep(0.5 + side * sharpness) * tail * tail * tail;
}

function alpha(rows: Vec4[], x: number, y: number): number {
  const [, , [radius, stir, sharpness, gain], phases] = rows;
  const away = Math.sqrt(x * x + y * y + 1e-9);
  // The outline is displaced by plane waves. They fade towards the centre, which would otherwise pinch.
  const [across, down] = [x / (away + 0.06), y / (away + 0.06)];
  const first = wave(0.62 * across + phases[0]) + wave(0.55 * down + 0.3 * across + phases[1]);
  const second = wave(0.6 * down + phases[2]) + wave(0.5 * across - 0.4 * down + phases[3]);
  const [toBall, toShell] = [1 / (radius * (1 + stir * first)), 1 / (radius * (1 + stir * second))];
  const [far, shellFar] = [away * toBall, away * toShell];
  const z = Math.sqrt(Math.max(1 - far * far, 0.01));

  let veils = 0;
  for (let row = 4; row < 4 + 2 * VEILS; row += 2) {
    const [sheet, ripple] = [rows[row], rows[row + 1]];
    veils +=
      veil(sheet, ripple, x * toBall, y * toBall, z, Math.min(sharpness, 26)) +
      0.4 * veil(sheet, ripple, x * toBall, y * toBall, -z, 4);
  }
  const grazing = (1 - z) ** 2;
  const ball = smoothStep(0.5 + (1 - far) * sharpness) * (0.12 + grazing * (0.7 + 3.4 * grazing) + 1.25 * veils);
  const shell = (smoothStep(0.5 + (1 - shellFar) * sharpness) * 0.4) / (1 + 22 * Math.abs(1 - shellFar));
  const fade = Math.max(1 - (away / LIMIT) ** 2, 0);
  const halo = (1.15 * fade * fade) / (1 + 6 * Math.abs(far - 1) + 14 * Math.max(1 - far, 0));
  return softLimit(gain * (ball + shell + halo));
}

export const orb: GlowLook = { name: 'orb', glsl, recipe, alpha, curvature: () => Infinity };
