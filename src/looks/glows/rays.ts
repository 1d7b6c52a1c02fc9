// Shafts of light from a source behind the box's edge, or all round one that is given. x and y are from the source.
import glsl from '../../../shaders/looks/rays.glsl';
import { directionOf, type Box } from '../../maths/geometry.ts';
import type { Motion, Row } from '../../maths/motion.ts';
import { mapVec, smoothStep, TAU, type Vec2, type Vec4 } from '../../maths/numbers.ts';
import { gainOf, softLimit, spansOf, waves } from '../light.ts';
import type { GlowLook, GlowParams } from '../look.ts';

/** The bearing's span all round a source, and the radius in units of its core. */
const ROUND = 3;
const CORE = 0.13;

/** In a wide box the source lies further behind the edge, so that its rays reach both ends. */
const setbackOf = ([breadth, depth]: Vec2): number => 0.2 * breadth + 0.1 * depth;

export function recipe(
  { amount, scale, angle, origin }: GlowParams,
  box: Box,
  { around, phase, swing }: Motion,
): Row[] {
  const [x, y] = directionOf(angle);
  const [breadth, depth] = spansOf(angle, box);
  const back = setbackOf([breadth, depth]);
  const aside = swing(breadth * around(0.1), 0.04 * breadth, 0.6);
  const [sourceX, sourceY] = origin ? [(origin[0] - 0.5) * box.width, (origin[1] - 0.5) * box.height] : [0, 0];
  const farthest = Math.hypot(Math.abs(sourceX) + box.width / 2, Math.abs(sourceY) + box.height / 2);
  const usualReach = (0.25 + 1.1 * amount) * (origin ? 0.8 * farthest : depth ** 0.8 * breadth ** 0.2);
  const reach = swing(usualReach, 0.07 * usualReach, 2);
  // All round a source there must be a whole number of each wave, or they would leave a seam.
  const fit = (frequency: number): number => (origin ? Math.max(Math.round(frequency * ROUND), 1) / ROUND : frequency);
  const frequencies = (usual: Vec4): Vec4 => mapVec(usual, (each) => fit((each * (1 + around(0.1))) / scale));
  const rows: Row[] = [
    [y, -x, origin ? x * sourceY - y * sourceX : aside, 0],
    [x, y, origin ? -x * sourceX - y * sourceY : depth / 2 + back, 0],
    frequencies([1.7, 2.9, 4.7, 3.6]),
    [phase(), phase(1.4), phase(1.8), phase(1.4)],
    frequencies([7.3, 16.1, 29, 53]),
    [phase(1.6), phase(2.4), phase(3.4), phase(4)],
    [origin ? 0 : 0.9 * back, () => 1 / reach(), 2.9 * gainOf(amount), 0.13 * scale],
  ];
  return origin ? [...rows, [CORE ** 2 / scale, 0, 0, 0]] : rows;
}

function alpha(
  [, , frequencies, phases, fineFrequencies, finePhases, beam, core]: Vec4[],
  x: number,
  y: number,
): number {
  const away = Math.sqrt(x * x + y * y);
  const bearing = core ? (ROUND * Math.atan2(x, y)) / TAU : x / (away + y);
  // Where the shafts meet they melt into one light.
  const clarity = core ? (0.75 * away * away) / (away * away + core[0]) : 1;
  const [first, second, third, reach] = mapVec(waves(frequencies, phases, bearing), (each) => each * clarity);
  const fine = mapVec(
    waves(fineFrequencies, finePhases, bearing + 0.12 * (first + reach) * beam[3]),
    (each) => each * clarity,
  );
  const shaft = smoothStep(0.46 + 0.15 * (second + third) + 0.21 * fine[0] + 0.1 * fine[1]);
  const streak = 1 + 0.12 * fine[2] + 0.07 * fine[3];
  const travelled = Math.max(away - beam[0], 0) * beam[1] * (1 + 0.25 * reach - 0.15 * fine[0]);
  const near = 1 / (1 + travelled * (0.5 + travelled));
  const cone = core ? 1.7 - 1.15 * clarity : 1 / (1 + 3.2 * bearing * bearing);
  return softLimit(beam[2] * cone * cone * near * near * (0.05 + 0.36 * near * near + shaft * shaft * streak));
}

const curvature = ({ scale, angle, origin }: GlowParams, box: Box): number =>
  420 / ((origin ? CORE : setbackOf(spansOf(angle, box))) * scale) ** 2;

export const rays: GlowLook = { name: 'rays', glsl, recipe, alpha, curvature };
