import { needsElement, type Environment } from './environment.ts';
import { fail, type Token } from './tokens.ts';

export type Dimension = 'number' | 'percentage' | 'length' | 'angle';

/** Lengths are in CSS pixels and angles in degrees. */
export interface Quantity {
  dimension: Dimension;
  value: number;
}

const PIXELS: Record<string, number> = {
  px: 1,
  in: 96,
  cm: 96 / 2.54,
  mm: 96 / 25.4,
  q: 96 / 101.6,
  pt: 4 / 3,
  pc: 16,
};
const DEGREES: Record<string, number> = { deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 };
const RELATIVE_UNIT = /^(r?(em|ex|ch|cap|ic|lh)|([sld]?v|cq)(w|h|i|b|min|max))$/;

/** Reads a plain number, length or angle. */
export function readUnit(token: Token, environment: Environment): Quantity {
  const { name, value } = token;
  if (!name) return { dimension: 'number', value };
  if (Object.hasOwn(PIXELS, name)) return { dimension: 'length', value: value * PIXELS[name] };
  if (Object.hasOwn(DEGREES, name)) return { dimension: 'angle', value: value * DEGREES[name] };
  if (!RELATIVE_UNIT.test(name)) fail(token, 'Unknown unit');
  return { dimension: 'length', value: value * (environment.unitSize?.(name) ?? needsElement(token)) };
}
