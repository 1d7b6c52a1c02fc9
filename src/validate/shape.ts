import { GradientError } from '../error.ts';
import { MAX_NUMBER } from '../limits.ts';
import { EXTENT } from '../parse/geometry.ts';
import type { Extent } from '../types.ts';
import { checkAngle, checkChoice, checkFields, checkFlag, checkNumber, checkPair, type Fields } from './fields.ts';
import type { ConicSpec, Distance, LinearSpec, RadialSpec, Reader, ShapeSpec } from './spec.ts';
import { checkDistance, checkExtent } from './values.ts';

function checkLine(value: unknown, path: string): LinearSpec['line'] {
  const { through, distance } = checkFields(value, path);
  const [first, second] = checkPair(through, `${path}.through`, (point, pointPath) =>
    checkPair(point, pointPath, (coordinate, where) => checkNumber(coordinate, where, -MAX_NUMBER, MAX_NUMBER)),
  );
  if (first[0] === second[0] && first[1] === second[1]) {
    throw new GradientError('value', `${path}.through: a line needs two different points, got (${first}) twice`);
  }
  if (distance === undefined) return { through: [first, second] };
  return { through: [first, second], distance: checkNumber(distance, `${path}.distance`, 1 / MAX_NUMBER, MAX_NUMBER) };
}

function checkLinear({ angle, to, diagonal = false, line }: Fields, path: string): LinearSpec {
  const spec: LinearSpec = { type: 'linear', angle: checkAngle(angle === undefined ? 180 : angle, `${path}.angle`) };
  if (line !== undefined) return { ...spec, line: checkLine(line, `${path}.line`) };
  if (to === undefined) return spec;
  const corner = checkChoice(to, `${path}.to`, ['top left', 'top right', 'bottom left', 'bottom right']);
  return angle === undefined ? { ...spec, to: corner, diagonal: checkFlag(diagonal, `${path}.diagonal`) } : spec;
}

function checkCenter({ center = [0.5, 0.5] }: Fields, path: string, reader: Reader): [Distance, Distance] {
  return checkPair(center, `${path}.center`, (value, where) => checkDistance(value, where, 'length', reader));
}

function checkRadial(fields: Fields, path: string, reader: Reader): RadialSpec {
  const { shape, size = 'farthest-corner' } = fields;
  const center = checkCenter(fields, path, reader);
  if (shape !== undefined) checkChoice(shape, `${path}.shape`, ['circle', 'ellipse']);
  if (typeof size === 'string' && EXTENT.test(size))
    return { type: 'radial', center, circle: shape === 'circle', size: size as Extent };

  const checkRadius = (value: unknown, where: string): Distance => checkExtent(value, where, 'a radius', reader);
  const circle = shape ? shape === 'circle' : !Array.isArray(size);
  const radii = circle ? [checkRadius(size, `${path}.size`)] : checkPair(size, `${path}.size`, checkRadius);
  return { type: 'radial', center, circle, size: radii };
}

function checkConic(fields: Fields, path: string, reader: Reader): ConicSpec {
  const { angle = 0 } = fields;
  return { type: 'conic', center: checkCenter(fields, path, reader), angle: checkAngle(angle, `${path}.angle`) };
}

const SHAPES = { linear: checkLinear, radial: checkRadial, conic: checkConic };

export function checkShape(fields: Fields, path: string, reader: Reader): ShapeSpec {
  return SHAPES[checkChoice(fields.type, `${path}.type`, ['linear', 'radial', 'conic'])](fields, path, reader);
}
