import { OKLAB } from '../color/method.ts';
import { isPolar } from '../color/spaces.ts';
import { MAX_MESH_POINTS } from '../limits.ts';
import { checkList, checkNumber, isFields, refuse, type Fields } from './fields.ts';
import { checkMeshLook } from './look.ts';
import type { Context, MeshSpec } from './spec.ts';
import { checkColor, checkMethod } from './values.ts';

function checkPoint(point: unknown, path: string, { reader }: Context): MeshSpec['points'][number] {
  if (!isFields(point)) return { color: checkColor(point, path, reader) };
  return {
    color: checkColor(point.color, `${path}.color`, reader),
    at: [checkNumber(point.x, `${path}.x`, -1, 2), checkNumber(point.y, `${path}.y`, -1, 2)],
  };
}

export function checkMesh(fields: Fields, path: string, context: Context): MeshSpec {
  const { points, swirl = 1, interpolation } = fields;
  const method = checkMethod(interpolation, `${path}.interpolation`, context.method);
  // Many hues have no average, so a mesh refuses its own hue method. One from the options, perhaps meant for others, is
  // passed over.
  const hasHue = method !== 'css' && isPolar(method.space);
  if (hasHue && interpolation) refuse(`${path}.interpolation`, 'a method without a hue', interpolation);
  return {
    type: 'mesh',
    points: checkList(points, `${path}.points`, [2, MAX_MESH_POINTS], (point, where) =>
      checkPoint(point, where, context),
    ),
    swirl: checkNumber(swirl, `${path}.swirl`, 0, 1),
    look: checkMeshLook(fields, `${path}.`, context.look),
    space: (method === 'css' || hasHue ? OKLAB : method).space,
  };
}
