// Places a shape in its box, after CSS Images.
import { directionOf, lineLength, type Box } from '../maths/geometry.ts';
import { mod, RADIANS_PER_DEGREE, type Vec2 } from '../maths/numbers.ts';
import type { ConicSpec, LinearSpec, RadialSpec, ShapeSpec } from '../validate/spec.ts';
import type { Placement } from './scene.ts';

export interface ResolvedShape {
  angle: number;
  placement: Placement;
  /** What 100% stands for in a stop's position, in pixels or degrees. */
  length: number;
}

// CSS Images 3 draws a shape with no size as one with a very small or very large size.
const TINY = 2 ** -10;
const HUGE = 2 ** 30;

const angleOf = (x: number, y: number): number => Math.atan2(x, -y) / RADIANS_PER_DEGREE;

function resolveLine(
  { through: [[x1, y1], [x2, y2]], distance }: NonNullable<LinearSpec['line']>,
  box: Box,
): ResolvedShape {
  const angle = angleOf(y2 - y1, x1 - x2);
  const [x, y] = directionOf(angle);
  const whole = lineLength(angle, box);
  const offset = (x1 - box.width / 2) * x + (y1 - box.height / 2) * y;
  // A line that misses the box has corners on one side only, so it takes the farthest of those.
  const nearSide = whole / 2 - Math.abs(offset);
  const length = 2 * (distance ?? (nearSide > 1e-9 ? nearSide : whole - nearSide));
  return { angle, placement: [offset / whole, 0, length / whole, 0], length };
}

export function resolveLinear(spec: LinearSpec, box: Box): ResolvedShape {
  if (spec.line) return resolveLine(spec.line, box);
  let angle = mod(spec.angle % 360, 360);
  if (spec.to) {
    const [x, y] = spec.diagonal ? [box.width, box.height] : [box.height, box.width];
    angle = angleOf(spec.to.endsWith('left') ? -x : x, spec.to.startsWith('top') ? -y : y);
  }
  return { angle, placement: [0, 0, 1, 0], length: lineLength(angle, box) };
}

function radiiOf({ size, circle }: RadialSpec, [x, y]: Vec2, { width, height }: Box): Vec2 {
  if (typeof size !== 'string') {
    if (!circle) return [size[0].measure(width), size[1].measure(height)];
    const radius = size[0].measure(Math.hypot(width, height) / Math.SQRT2);
    return [radius, radius];
  }
  const pick = size.startsWith('closest') ? Math.min : Math.max;
  const across = pick(Math.abs(x), Math.abs(width - x));
  const down = pick(Math.abs(y), Math.abs(height - y));
  const toCorner = size.endsWith('corner');
  if (!circle) return toCorner ? [across * Math.SQRT2, down * Math.SQRT2] : [across, down];
  const radius = toCorner ? Math.hypot(across, down) : pick(across, down);
  return [radius, radius];
}

const centerOf = ({ center }: RadialSpec | ConicSpec, box: Box): Vec2 => [
  center[0].measure(box.width),
  center[1].measure(box.height),
];

export function resolveRadial(spec: RadialSpec, box: Box): ResolvedShape {
  const [x, y] = centerOf(spec, box);
  let [across, down] = radiiOf(spec, [x, y], box);
  if (across < TINY) [across, down] = [TINY, spec.circle ? TINY : HUGE];
  else if (down < TINY) [across, down] = [HUGE, TINY];
  return {
    angle: 0,
    placement: [x / box.width, y / box.height, across / box.width, down / box.height],
    length: across,
  };
}

export function resolveConic(spec: ConicSpec, box: Box): ResolvedShape {
  const [x, y] = centerOf(spec, box);
  return { angle: mod(spec.angle % 360, 360), placement: [x / box.width, y / box.height, 0, 0], length: 360 };
}

export function resolveShape(spec: ShapeSpec, box: Box): ResolvedShape {
  switch (spec.type) {
    case 'linear':
      return resolveLinear(spec, box);
    case 'radial':
      return resolveRadial(spec, box);
    case 'conic':
      return resolveConic(spec, box);
  }
}
