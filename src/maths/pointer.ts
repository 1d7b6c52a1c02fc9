// Bends the plane around a pointer. Lengths are in radii of the bend, from the box's top left.
import type { Box } from './geometry.ts';
import type { Vec2, Vec4 } from './numbers.ts';

/**
 * Within about this distance of a side, nothing is displaced across that side, so the box is mapped onto itself. It must
 * exceed the largest displacement of one push, which is 0.37, or the plane would fold there.
 */
const WALL = 0.45;

const freedomAt = (at: number, side: number): number => {
  const room = Math.max(at * (side - at), 0);
  return room / (room + WALL * side);
};

/**
 * The place that a pixel takes its colour from. The first row is the box's size, and how much each push swells and
 * twists. Each other row is a push: its centre, and how far it drags. No push can fold the plane, so nor can all in
 * turn.
 */
export function giveWay(
  [[width, height, swelling, twist], ...pushes]: Vec4[],
  picture: Box,
  pixelX: number,
  pixelY: number,
): Vec2 {
  const [scaleX, scaleY] = [width / picture.width, height / picture.height];
  let [x, y] = [pixelX * scaleX, pixelY * scaleY];
  for (const [centerX, centerY, dragX, dragY] of pushes) {
    const [across, down] = [x - centerX, y - centerY];
    const bell = Math.max(1 - across * across - down * down, 0) ** 3;
    x -= (dragX + swelling * across - twist * down) * bell * freedomAt(x, width);
    y -= (dragY + swelling * down + twist * across) * bell * freedomAt(y, height);
  }
  return [x / scaleX, y / scaleY];
}
