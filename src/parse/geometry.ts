// What comes before a gradient's stops. Each reader takes its tokens off the front and leaves the rest.
import type { ConicGradient, Corner, LinearGradient, RadialGradient } from '../types.ts';
import { isNumeric } from './calc.ts';
import { measureAbsolute, readDistance, tidy } from './distance.ts';
import type { Environment } from './environment.ts';
import { takePosition } from './position.ts';
import { fail, keywordOf, takeKeyword, type Token } from './tokens.ts';

export type Direction = Pick<LinearGradient, 'angle' | 'to' | 'diagonal'>;
export type Ellipse = Pick<RadialGradient, 'center' | 'shape' | 'size'>;
type Sweep = Pick<ConicGradient, 'center' | 'angle'>;

export const EXTENT = /^(closest|farthest)-(side|corner)$/;
export const SHAPE = /^(circle|ellipse)$/;
/** Clockwise from 0 degrees. */
export const SIDES = ['top', 'right', 'bottom', 'left'];

export const readAngle = (token: Token, environment: Environment): number =>
  tidy(measureAbsolute(token, 'angle', environment));

/** A side or a corner. `turns` quarter turns are added to it. */
export function takeSides(tokens: Token[], after: Token, turns = 0): Direction {
  const sides: number[] = [];
  while (SIDES.includes(keywordOf(tokens[0]))) {
    const token = tokens.shift()!;
    const side = (SIDES.indexOf(token.name) + turns) % 4;
    if (sides[side % 2] !== undefined) fail(token, 'This side does not fit here');
    sides[side % 2] = side;
  }
  const [vertical, horizontal] = sides;
  if (!sides.length) fail(tokens[0] ?? after, 'Expected a side');
  if (vertical === undefined || horizontal === undefined) return { angle: 90 * (vertical ?? horizontal) };
  return { to: `${SIDES[vertical]} ${SIDES[horizontal]}` as Corner };
}

export function takeDirection(tokens: Token[], environment: Environment): Direction {
  if (isNumeric(tokens[0])) return { angle: readAngle(tokens.shift()!, environment) };
  const to = takeKeyword(tokens, /^to$/);
  return to ? takeSides(tokens, to) : {};
}

export function takeRadii(tokens: Token[], environment: Environment, isCircle = false): RadialGradient['size'] {
  const radii = tokens.splice(0, isNumeric(tokens[1]) ? 2 : 1);
  const [x, y] = radii.map((token) =>
    token.value < 0 ? fail(token, 'A radius cannot be negative') : readDistance(token, 'length', environment),
  );
  if (y !== undefined) return [x, y];
  // A lone size is a circle's radius, but a lone percentage is refused: it could as well be meant for an ellipse.
  if (!isCircle) measureAbsolute(radii[0], 'length', environment);
  return x;
}

function takeCenter(tokens: Token[], environment: Environment): Pick<Ellipse, 'center'> {
  const at = takeKeyword(tokens, /^at$/);
  return at ? { center: takePosition(tokens, at, environment) } : {};
}

export function takeEllipse(tokens: Token[], environment: Environment): Ellipse {
  const ellipse: Ellipse = {};
  let shape = takeKeyword(tokens, SHAPE);
  const hasRadii = isNumeric(tokens[0]);
  const isCircle = tokens.concat(shape ?? []).some((token) => keywordOf(token) === 'circle');
  const size = hasRadii ? takeRadii(tokens, environment, isCircle) : takeKeyword(tokens, EXTENT)?.name;
  if (EXTENT.test(keywordOf(tokens[0]))) fail(tokens[0], 'Give one extent keyword, or two lengths');
  shape ??= takeKeyword(tokens, SHAPE);
  if (shape) ellipse.shape = shape.name as Ellipse['shape'];
  if (size !== undefined) ellipse.size = size;
  if (shape && hasRadii && Array.isArray(size) !== (shape.name === 'ellipse')) {
    fail(shape, 'A circle has one radius and an ellipse has two');
  }
  return { ...ellipse, ...takeCenter(tokens, environment) };
}

export function takeSweep(tokens: Token[], environment: Environment): Sweep {
  const from = takeKeyword(tokens, /^from$/);
  const start = from && { angle: readAngle(tokens.shift() ?? fail(from, 'An angle must follow'), environment) };
  return { ...start, ...takeCenter(tokens, environment) };
}
