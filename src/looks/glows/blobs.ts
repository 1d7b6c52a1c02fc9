// Five soft lights that roam a gently bent plane. x and y are from the box's top left.
import glsl from '../../../shaders/looks/blobs.glsl';
import type { Box } from '../../maths/geometry.ts';
import type { Motion, Row } from '../../maths/motion.ts';
import { TAU, type Vec4 } from '../../maths/numbers.ts';
import { wave } from '../../maths/warp.ts';
import { blobHomes, gainOf, softLimit } from '../light.ts';
import type { GlowLook, GlowParams } from '../look.ts';

const sizeOf = ({ amount, scale }: GlowParams, { width, height }: Box): number =>
  scale * (width * height) ** 0.55 * (0.22 + 0.39 * amount);

export function recipe(params: GlowParams, box: Box, { random, around, phase, swing }: Motion): Row[] {
  const { width, height } = box;
  const homes = blobHomes(random, box);
  const [size, gain] = [sizeOf(params, box), gainOf(params.amount)];
  const rows: Row[] = [
    [1, 0, width / 2, 0],
    [0, 1, height / 2, 0],
    [0.62 / size, 0.4 / size, 0.55 / size, 0],
    [phase(1.5), phase(1.5), phase(1.5), 0],
    [0.055 * size, 0.05 * size, 0.07 * size, 0],
  ];
  const [roamX, roamY] = width < height ? [0.16, 0.07] : [0.07, 0.16];
  for (const [x, y] of homes) {
    const [radius, stretch, turns] = [swing(size * (1 + around(0.16)), 0.12 * size), swing(1.1, 0.1), phase(0.6)];
    const long = (part: number): number => part / (radius() * stretch());
    const short = (part: number): number => (part * stretch()) / radius();
    const [sine, cosine] = [() => Math.sin(TAU * turns()), () => Math.cos(TAU * turns())];
    rows.push(
      [swing(width * x, width * roamX, 1.4), swing(height * y, height * roamY, 1.4), swing(1.9 * gain, 0.4 * gain), 0],
      [() => long(sine()), () => long(-cosine()), () => short(cosine()), () => short(sine())],
    );
  }
  return rows;
}

function blob([centerX, centerY, brightness]: Vec4, axes: Vec4, x: number, y: number): number {
  const [across, down] = [x - centerX, y - centerY];
  return brightness / (1 + (axes[0] * across + axes[1] * down) ** 2 + (axes[2] * across + axes[3] * down) ** 2) ** 8;
}

function alpha(rows: Vec4[], x: number, y: number): number {
  const [frequencies, phases, amplitudes] = rows.slice(2);
  const bentX =
    x +
    amplitudes[0] * wave(frequencies[0] * y + phases[0]) +
    amplitudes[1] * wave(frequencies[1] * (x + y) + phases[1]);
  const bentY = y + amplitudes[2] * wave(frequencies[2] * bentX + phases[2]);
  let light = 0;
  for (let row = 5; row < rows.length; row += 2) light += blob(rows[row], rows[row + 1], bentX, bentY);
  return softLimit(light);
}

export const blobs: GlowLook = {
  name: 'blobs',
  glsl,
  recipe,
  alpha,
  curvature: (params, box) => 22 / sizeOf(params, box) ** 2,
};
