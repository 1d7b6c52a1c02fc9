// Lays a warp onto device pixels.
import type { Looks, WarpParams } from '../looks/look.ts';
import { unitsOf } from '../maths/geometry.ts';
import { createMotion } from '../maths/motion.ts';
import type { Vec4 } from '../maths/numbers.ts';
import { warp, type Fold, type Shear } from '../maths/warp.ts';
import type { View, Warp } from './plan.ts';

/** The box shows this much more of the plane at full amount, so that the end colours get some room. */
const ZOOM = 0.1;
/**
 * How soft crests are, in units, when the corners are measured. A crest that passes a corner must not jolt the whole
 * picture.
 */
const CORNER_SOFTNESS = 0.6;
/** In turns a unit. Only shears below this frequency count for the corners, or the picture would tremble. */
const BROAD = 1.6;

const emptyAnchor = (): Vec4[] => [
  [0, 0, 0, 0],
  [0, 0, 0, 0],
];

export function layOutWarp(params: WarpParams[], { width, height, box }: View, looks: Looks): Warp {
  const units = unitsOf(box);
  const toUnits: Vec4 = [units.width / width, units.height / height, -units.width / 2, -units.height / 2];
  const [shears, folds, anchor]: [Shear[], Fold[], Vec4[]] = [[], [], emptyAnchor()];
  const motions = params.map((each) => {
    const motion = createMotion(each.motion);
    const recipe = looks[each.name]!.recipe(each, units, motion);
    shears.push(...recipe.shears.map(motion.track));
    folds.push(...(recipe.folds ?? []).map((rows) => rows.map(motion.track)));
    return motion;
  });
  const free = { toUnits, anchor: emptyAnchor(), shears: shears.filter(([x, y]) => Math.hypot(x, y) < BROAD), folds };
  const zoom = ZOOM * params.reduce((sum, { amount }) => sum + amount, 0);

  /** Measures the displacement of a corner. Undoing it keeps the whole of the gradient in view. */
  function holdCorner(x: number, y: number): void {
    const moved = warp(free, x, y, CORNER_SOFTNESS);
    const cornerX = x * toUnits[0] + toUnits[2];
    const cornerY = y * toUnits[1] + toUnits[3];
    for (let axis = 0; axis < 2; axis++) {
      const shift = (((axis ? y : x) - moved[axis]) * toUnits[axis] + zoom * (axis ? cornerY : cornerX)) / 4;
      anchor[0][axis] += shift;
      anchor[0][axis + 2] += shift / cornerX;
      anchor[1][axis] += shift / cornerY;
      anchor[1][axis + 2] += shift / (cornerX * cornerY);
    }
  }

  return {
    params,
    toUnits,
    anchor,
    shears,
    folds,
    rows: [toUnits, ...anchor, ...shears, ...folds.flat()],
    update(time) {
      for (const motion of motions) motion.update(time);
      for (const row of anchor) row.fill(0);
      for (let corner = 0; corner < 4; corner++) holdCorner(width * (corner % 2), height * (corner >> 1));
    },
  };
}
