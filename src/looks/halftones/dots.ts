// Round dots on a grid at 45 degrees, as in print.
import glsl from '../../../shaders/looks/dots.glsl';
import type { HalftoneLook } from '../look.ts';

/** The share of its cell that a dot covers. Past a radius of a half it overlaps its neighbours, and this is a close fit. */
function dotArea(radius: number): number {
  const squared = Math.min(Math.max(radius, 0) ** 2, 0.5);
  return Math.PI * squared - 4.5664 * Math.max(squared - 0.25, 0) ** 1.5;
}

export const dots: HalftoneLook = {
  name: 'dots',
  glsl,
  threshold(x, y, cell) {
    const [across, down] = [x + y, x - y].map((sum) => (Math.SQRT1_2 * sum) / cell);
    const radius = Math.hypot(across - Math.floor(across) - 0.5, down - Math.floor(down) - 0.5);
    return [dotArea(radius - 0.5 / cell), dotArea(radius + 0.5 / cell)];
  },
};
