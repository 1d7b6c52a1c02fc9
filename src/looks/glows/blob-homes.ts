import type { Box } from '../../maths/geometry.ts';
import type { Vec2 } from '../../maths/numbers.ts';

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
