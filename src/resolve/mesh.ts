// Places a mesh's points and eddies, and moves them.
import { toSpace } from '../color/pair.ts';
import type { Box } from '../maths/geometry.ts';
import { createMemo } from '../maths/memo.ts';
import { stir, type Mesh, type MeshRows } from '../maths/mesh.ts';
import { createMotion, type Animated, type Motion, type MotionSpec, type Moving, type Row } from '../maths/motion.ts';
import { lerp, mapVec, TAU, type Vec2 } from '../maths/numbers.ts';
import type { ColorSpace } from '../types.ts';
import type { MeshSpec } from '../validate/spec.ts';
import { glowsOf, halftoneOf, motionOf } from './look.ts';
import type { MeshFill, ResolveContext, SceneLayer } from './scene.ts';

export const EDDY_COUNT = 5;
/** How far an eddy turns the plane at its centre, in radians. */
const TWIST = 2;
const DRIFT = 0.2;
const CANDIDATES = 12;

export const cellsFor = (pointCount: number): number => Math.round(50 + 24 * Math.sqrt(pointCount));

/** Puts each free point at the roomiest of a few random spots. */
function placePoints(points: MeshSpec['points'], random: () => number): Vec2[] {
  const taken = points.flatMap(({ at }) => (at ? [at] : []));
  return points.map(({ at }) => {
    if (at) return at;
    let best: Vec2 = [0, 0];
    let mostRoom = -1;
    for (let attempt = 0; attempt < CANDIDATES; attempt++) {
      const [x, y] = [lerp(0.12, 0.88, random()), lerp(0.12, 0.88, random())];
      const room = taken.length
        ? Math.min(...taken.map((other) => (other[0] - x) ** 2 + (other[1] - y) ** 2))
        : (x - 0.5) ** 2 + (y - 0.5) ** 2;
      if (room > mostRoom) [best, mostRoom] = [[x, y], room];
    }
    taken.push(best);
    return best;
  });
}

/** The mean distance to a nearest neighbour. A soft minimum keeps it smooth as points pass each other. */
function meanGap(points: number[][]): number {
  let sum = 0;
  for (const point of points) {
    let closeness = 0;
    for (const other of points)
      if (other !== point) closeness += ((point[0] - other[0]) ** 2 + (point[1] - other[1]) ** 2) ** -8;
    sum += closeness ** (-1 / 16);
  }
  return sum / points.length;
}

const spacingFor = (pointCount: number): number => 1 / Math.sqrt(pointCount);

/**
 * How far the points' colours reach: enough to meet their neighbours softly, but not to muddy them. A minimum keeps
 * crowds smooth.
 */
export const reachOf = (points: number[][]): number =>
  Math.hypot(0.8 * meanGap(points), 0.5 * spacingFor(points.length));

export function placeEddies(pointCount: number, { random, swing }: Motion, swirl = 1): Row[] {
  // Many points bring their own detail, so they are stirred less.
  const strength = swirl * TWIST * Math.min(2 * spacingFor(pointCount), 1) ** 0.3;
  const heading = random() * TAU;
  return Array.from({ length: EDDY_COUNT }, (_, index): Row => {
    // They stand in a ring, and neighbours turn opposite ways, so a fold forms between each pair.
    const bearing = swing(heading + (index * TAU) / EDDY_COUNT, 0.5);
    const distance = swing(0.32, 0.14);
    const twist = index % 2 ? -strength : strength;
    return [
      () => 0.5 + distance() * Math.cos(bearing()),
      () => 0.5 + distance() * Math.sin(bearing()),
      swing(0.65 * twist, 0.35 * twist),
      swing(0.42, 0.06),
    ];
  });
}

export function animateMesh(given: MeshSpec['points'], swirl: number, spec: MotionSpec): MeshRows & Animated {
  const motion = createMotion(spec);
  const eddies = placeEddies(given.length, motion, swirl).map(motion.track);
  const reach = DRIFT * spacingFor(given.length);
  function wander(): Moving {
    const [quick, slow] = [motion.drift(), motion.drift()];
    return () => reach * (Math.sin(quick()) + Math.sin(slow() / 2));
  }
  const drifts = given.map(() => [wander(), wander()]);
  const points = placePoints(given, motion.random).map(([x, y], index) => {
    const [across, down] = drifts[index];
    return motion.track([() => x + across(), () => y + down(), 1, 0]);
  });
  // A point with a given place is twisted along with the plane, so that its colour stays at that place in the box.
  const pinned = points.filter((_, index) => given[index].at);
  return {
    eddies,
    points,
    update(time) {
      motion.update(time);
      for (const point of pinned) stir(eddies, point);
      const reach = reachOf(points);
      for (const point of points) point[3] = reach;
    },
  };
}

/** Cached by the list of points, which a mesh keeps when only its look changes. */
const fills = createMemo<MeshFill>();

const resolvePoints = (
  { points, swirl, space }: MeshSpec,
  motion: MotionSpec,
  _: Box,
  output: ColorSpace,
): MeshFill => ({
  type: 'mesh',
  space,
  colors: points.map(({ color }) => mapVec(toSpace(color, space, output), (value) => value || 0)),
  cells: cellsFor(points.length),
  source: { motion, places: JSON.stringify([swirl, points.map(({ at }) => at)]) },
  animate: () => animateMesh(points, swirl, motion),
});

/** `resolveFill` is for a grid. */
export function resolveMesh(
  spec: MeshSpec,
  { box, output, corners }: Pick<ResolveContext, 'box' | 'output' | 'corners'>,
  resolveFill = resolvePoints,
): SceneLayer {
  const { look } = spec;
  const motion = motionOf(look);
  // Only a grid may have lengths in it.
  const fill = fills(spec.points, [output, spec.grid && box, resolveFill, ...Object.values(motion)], () =>
    resolveFill(spec, motion, box, output),
  );
  return { fill, warps: [], glows: glowsOf(look, corners), halftone: halftoneOf(look) };
}

/** Lays a mesh onto device pixels. Its rows are filled by the first `update`. */
export const layOutMesh = (fill: MeshFill): Mesh & Animated => ({ ...fill, ...fill.animate() });

export function meshAt(fill: MeshFill, time: number): Mesh {
  const mesh = layOutMesh(fill);
  mesh.update(time);
  return mesh;
}
