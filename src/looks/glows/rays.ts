// Shafts of light from a source behind the box's edge. x and y are from the source.
import glsl from '../../../shaders/looks/rays.glsl';
import { directionOf, type Box } from '../../maths/geometry.ts';
import type { Motion, Row } from '../../maths/motion.ts';
import { mapVec, smoothStep, type Vec2, type Vec4 } from '../../maths/numbers.ts';
import type { GlowLook, GlowParams } from '../look.ts';
import { gainOf, softLimit, spansOf, waves } from '../light.ts';

/** The source stands back from a wide box, to reach its ends. */
const setbackOf = ([breadth, depth]: Vec2): number => 0.2 * breadth + 0.1 * depth;

function recipe({ amount, scale, angle }: GlowParams, box: Box, { around, phase, swing }: Motion): Row[] {
  const [x, y] = directionOf(angle);
  const [breadth, depth] = spansOf(angle, box);
  const back = setbackOf([breadth, depth]);
  const aside = swing(breadth * around(0.1), 0.04 * breadth, 0.6);
  const usualReach = (0.25 + 1.1 * amount) * depth ** 0.8 * breadth ** 0.2;
  const reach = swing(usualReach, 0.07 * usualReach, 2);
  const frequencies = (usual: Vec4): Vec4 => mapVec(usual, (each) => (each * (1 + around(0.1))) / scale);
  return [
    [y, -x, aside, 0],
    [x, y, depth / 2 + back, 0],
    frequencies([1.7, 2.9, 4.7, 3.6]),
    [phase(), phase(1.4), phase(1.8), phase(1.4)],
    frequencies([7.3, 16.1, 29, 53]),
    [phase(1.6), phase(2.4), phase(3.4), phase(4)],
    [0.9 * back, () => 1 / reach(), 2.9 * gainOf(amount), 0.13 * scale],
  ];
}

function alpha([, , frequencies, phases, fineFrequencies, finePhases, beam]: Vec4[], x: number, y: number): number {
  const away = Math.sqrt(x * x + y * y);
  const bearing = x / (away + y);
  const [first, second, third, reach] = waves(frequencies, phases, bearing);
  const fine = waves(fineFrequencies, finePhases, bearing + 0.12 * (first + reach) * beam[3]);
  const shaft = smoothStep(0.46 + 0.15 * (second + third) + 0.21 * fine[0] + 0.1 * fine[1]);
  const streak = 1 + 0.12 * fine[2] + 0.07 * fine[3];
  const travelled = Math.max(away - beam[0], 0) * beam[1] * (1 + 0.25 * reach - 0.15 * fine[0]);
  const near = 1 / (1 + travelled * (0.5 + travelled));
  const cone = 1 / (1 + 3.2 * bearing * bearing);
  return softLimit(beam[2] * cone * cone * near * near * (0.05 + 0.36 * near * near + shaft * shaft * streak));
}

const curvature = ({ scale, angle }: GlowParams, box: Box): number =>
  420 / (setbackOf(spansOf(angle, box)) * scale) ** 2;

export const rays: GlowLook = { name: 'rays', glsl, recipe, alpha, curvature };
