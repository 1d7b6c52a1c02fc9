// Lays a shape onto device pixels.
import { directionOf, lineLength } from '../maths/geometry.ts';
import { TAU, type Vec4 } from '../maths/numbers.ts';
import type { View } from './plan.ts';
import type { RampFill } from './scene.ts';

/** Where one tile lies, in device pixels, and the box that it shows. */
interface Area extends View {
  left: number;
  top: number;
}

interface LaidOutShape {
  geometry: Vec4;
  /** How many device pixels one unit of t covers, more or less. */
  pixelsPerUnit: number;
}

export function layOutLinear(
  { angle, placement: [offset, , length] }: RampFill,
  { left, top, width, height, box }: Area,
): LaidOutShape {
  const [x, y] = directionOf(angle);
  const scale = 1 / (lineLength(angle, box) * length);
  const a = (x * scale * box.width) / width;
  const b = (y * scale * box.height) / height;
  return {
    geometry: [a, b, 0.5 - offset / length - a * (left + width / 2) - b * (top + height / 2), 0],
    pixelsPerUnit: 1 / Math.hypot(a, b),
  };
}

export function layOutRadial(
  { placement: [x, y, across, down] }: RampFill,
  { left, top, width, height }: Area,
): LaidOutShape {
  return {
    geometry: [left + x * width, top + y * height, 1 / (across * width), 1 / (down * height)],
    // Not the longer radius, which is vast for an ellipse with no width.
    pixelsPerUnit: Math.min(across * width, down * height),
  };
}

export function layOutConic(
  { angle, placement: [x, y] }: RampFill,
  { left, top, width, height, box }: Area,
): LaidOutShape {
  return {
    geometry: [left + x * width, top + y * height, angle / 360, (box.height / height) * (width / box.width)],
    pixelsPerUnit: TAU * Math.hypot(Math.max(x, 1 - x) * width, Math.max(y, 1 - y) * height),
  };
}

const SHAPES = { linear: layOutLinear, radial: layOutRadial, conic: layOutConic };

export const layOutShape = (fill: RampFill, area: Area): LaidOutShape => SHAPES[fill.type](fill, area);
