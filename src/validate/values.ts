// Colours, distances and methods.
import { chooseMethod, findCssMethod, PERCEPTUAL, type Method, type MethodChoice } from '../color/method.ts';
import { colorFromInteger, type ParsedColor } from '../color/parsed.ts';
import { MAX_NUMBER } from '../limits.ts';
import { clamp } from '../maths/numbers.ts';
import type { Measure } from '../parse/distance.ts';
import { checkNumber, refuse } from './fields.ts';
import type { Distance, Reader } from './spec.ts';

export function checkColor(value: unknown, path: string, reader: Reader): ParsedColor {
  if (typeof value === 'string') return reader.color(value, path);
  if (typeof value === 'number' && value === (value & 0xffffff)) return colorFromInteger(value);
  refuse(path, 'a CSS colour or 0xRRGGBB', value, 'color');
}

export const fraction = (value: number): Distance => ({ source: value, measure: (whole) => value * whole });

export function checkDistance(value: unknown, path: string, dimension: Measure, reader: Reader): Distance {
  if (typeof value !== 'string') return fraction(clamp(checkNumber(value, path), -MAX_NUMBER, MAX_NUMBER));
  return reader.distance(value, path, dimension);
}

export function checkMethod(value: unknown, path: string, otherwise: MethodChoice = PERCEPTUAL): MethodChoice {
  if (value === undefined) return otherwise;
  if (value === 'css') return value;
  if (value === 'perceptual') return PERCEPTUAL;
  return (
    (typeof value === 'string' && findCssMethod(value)) ||
    refuse(path, 'perceptual, css or a CSS method such as oklab', value)
  );
}

/** A length that cannot be negative. `what` names it in the message. */
export function checkExtent(value: unknown, path: string, what: string, reader: Reader): Distance {
  if (parseFloat(typeof value === 'string' || typeof value === 'number' ? `${value}` : '') < 0)
    refuse(path, `${what} of 0 or more`, value);
  return checkDistance(value, path, 'length', reader);
}

/** For a blend or a transition. There `css` is sRGB, as in a CSS transition between legacy colours. */
export function checkBlendMethod(value: unknown, path: string): Method | undefined {
  return value === undefined ? undefined : chooseMethod(checkMethod(value, path), []);
}
