import { chooseMethod } from '../color/method.ts';
import { GradientError } from '../error.ts';
import { MAX_GRID_SIDE } from '../limits.ts';
import { checkFlag, checkList, checkNumber, checkPair, isFields, refuse, type Fields } from './fields.ts';
import { checkMeshLook } from './look.ts';
import type { Context, Distance, GridSpec, MeshSpec } from './spec.ts';
import { checkColor, checkDistance, checkMethod } from './values.ts';

export function checkGrid(fields: Fields, path: string, context: Context): MeshSpec {
  const { smooth = true, interpolation } = fields;
  const columns = checkNumber(fields.columns, `${path}.columns`, 2, MAX_GRID_SIDE);
  if (columns % 1) refuse(`${path}.columns`, 'a whole number', columns);
  const given = checkList(fields.points, `${path}.points`, [2 * columns, MAX_GRID_SIDE * columns], (point) => point);
  const rows = given.length / columns;
  if (rows % 1)
    throw new GradientError(
      'value',
      `${path}.points: row ${Math.ceil(rows)} has ${given.length % columns} of ${columns} points`,
    );

  const checkLength = (value: unknown, where: string): Distance =>
    checkDistance(value, where, 'length', context.reader);
  const points = given.map((point, index): MeshSpec['points'][number] => ({
    color: checkColor(
      isFields(point) ? point.color : point,
      `${path}.points[${index}]${isFields(point) ? '.color' : ''}`,
      context.reader,
    ),
  }));
  const nodes = given.map((point, index): GridSpec['nodes'][number] => {
    const [own, where] = [isFields(point) ? point : {}, `${path}.points[${index}]`];
    const { x = (index % columns) / (columns - 1), y = Math.floor(index / columns) / (rows - 1) } = own;
    const handles = ['top', 'right', 'bottom', 'left'].map((side) =>
      own[side] === undefined ? undefined : checkPair(own[side], `${where}.${side}`, checkLength),
    );
    return [[checkLength(x, `${where}.x`), checkLength(y, `${where}.y`)], ...handles];
  });
  // A mesh stands in until the grid's code has been fetched, and its points get these places.
  nodes.forEach(
    ([place], index) => (points[index].at = [place![0].measure(1000) / 1000, place![1].measure(1000) / 1000]),
  );
  const { space, hue } = chooseMethod(
    checkMethod(interpolation, `${path}.interpolation`, context.method),
    points.map(({ color }) => color),
  );
  return {
    type: 'mesh',
    points,
    swirl: 0,
    space,
    look: checkMeshLook(fields, `${path}.`, context.look),
    grid: { columns, isSmooth: checkFlag(smooth, `${path}.smooth`), hue, nodes },
  };
}
