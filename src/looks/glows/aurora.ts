// Three curtains of light. x runs across them and y down them.
import glsl from '../../../shaders/looks/aurora.glsl';
import { directionOf, type Box } from '../../maths/geometry.ts';
import type { Motion, Row } from '../../maths/motion.ts';
import { mapVec, smoothStep, type Vec4 } from '../../maths/numbers.ts';
import { wave } from '../../maths/warp.ts';
import { gainOf, softLimit, spansOf, waves } from '../light.ts';
import type { GlowLook, GlowParams } from '../look.ts';

/**
 * For each curtain: how far down its lower edge, or hem, lies against the nearest's; its height; its brightness; its
 * fineness.
 */
const CURTAINS = [
  [1, 1, 3.3, 1],
  [0.66, 0.8, 1.25, 1.3],
  [0.36, 0.65, 0.8, 1.65],
];

/** How much the streaks close in as they rise. */
const CONVERGENCE = 0.3;
/** How far past the box the streaks' lean may take x. The third row ends in one over the whole span of x. */
const OVERHANG = 0.17;
/** Texels of the strip for each unit of x: enough for the finest streaks. */
const STRIP_SAMPLES = 3000;

/**
 * The size of the waves, fitted to the box: a narrow box still gets one whole wave, and a wide one not a row of little
 * ones.
 */
const sizeOf = (scale: number, breadth: number, depth: number): number => scale * breadth ** 0.75 * depth ** 0.25;

export function recipe({ amount, scale, angle }: GlowParams, box: Box, { around, phase, swing }: Motion): Row[] {
  const [x, y] = directionOf(angle);
  const [breadth, depth] = spansOf(angle, box);
  const size = sizeOf(scale, breadth, depth);
  const rows: Row[] = [
    [y / size, -x / size, 0, 0],
    [x / depth, y / depth, 0.5, 0],
    [swing(0.1, 0.1), swing(-0.06, 0.1), swing(0.04, 0.1), 1 / (breadth / size + 2 * OVERHANG)],
  ];
  const hem = 0.3 + 0.62 * amount;
  const wander = 0.115 * Math.min(breadth / depth, 1.2) ** 0.5 * Math.min(scale, 1.5) ** 0.5;
  for (const [place, height, brightness, fineness] of CURTAINS) {
    rows.push(
      mapVec<Vec4>(
        [0.66 * fineness, 1.6 * fineness, 0.9, 4.1 * fineness],
        (frequency) => frequency * (1 + around(0.12)),
      ),
      [phase(), phase(1.5), phase(1.2), phase(2)],
      [17 * fineness, phase(3), phase(5), phase(7)],
      [hem * place, wander, height * (0.06 + 0.1 * amount + 0.22 * amount ** 2), brightness * gainOf(amount)],
    );
  }
  return rows;
}

function curtain(frequencies: Vec4, phases: Vec4, streaks: Vec4, body: Vec4, x: number, y: number): number {
  const [sway, ripple, swell, bunch] = waves(frequencies, phases, x);
  // Streaks crowd together and spread out, as where a curtain turns towards the eye.
  const along = streaks[0] * x + 0.5 * bunch + 1.1 * ripple;
  const [broad, middle, fine] = [
    wave(0.37 * along + streaks[1]),
    wave(along + streaks[2]),
    wave(2.71 * along + streaks[3]),
  ];
  const above = body[0] + body[1] * (sway + 0.4 * ripple + 0.07 * bunch + 0.035 * broad + 0.02 * middle) - y;
  const height = body[2] * (1 + 0.24 * broad + 0.12 * middle + 0.25 * bunch);
  const near = height / (height + Math.max(above, 0));
  const streak = 1 + (0.13 * broad + (0.13 * middle + 0.09 * fine) * (1 + 0.6 * bunch)) * (1.6 - near);
  const hem = smoothStep(0.8 + (7 + 2.5 * swell) * above);
  const sheet = hem * hem * near * near * streak;
  const halo = 0.085 / (1 + 40 * above * above);
  const strength = 0.58 + 0.42 * swell;
  return body[3] * strength * (strength * sheet + halo);
}

function alpha(rows: Vec4[], x: number, y: number): number {
  let light = 0;
  for (let index = 0; index < CURTAINS.length; index++) {
    const [frequencies, phases, streaks, body] = rows.slice(3 + 4 * index);
    // Streaks lean, and meet far overhead.
    light += curtain(frequencies, phases, streaks, body, (x + rows[2][index] * y) / (1 + CONVERGENCE * y), y);
  }
  return softLimit(light);
}

function curvature({ scale, angle }: GlowParams, box: Box): number {
  const [breadth, depth] = spansOf(angle, box);
  return 1500 / depth ** 2 + 13_000 / sizeOf(scale, breadth, depth) ** 2;
}

const strip: GlowLook['strip'] = { lines: CURTAINS.length, samplesFor: (rows) => STRIP_SAMPLES / rows[2][3] };

export const aurora: GlowLook = { name: 'aurora', glsl, recipe, alpha, curvature, strip };
