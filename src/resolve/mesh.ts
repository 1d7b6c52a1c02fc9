// Places a mesh's points and eddies at one moment.
import { toSpace } from '../color/pair.ts';
import { stir, type MeshPoint, type MeshPose } from '../maths/mesh.ts';
import { createMotion, type Motion, type Row } from '../maths/motion.ts';
import { lerp, mapVec, TAU, type Vec2 } from '../maths/numbers.ts';
import type { MeshSpec } from '../validate/spec.ts';
import type { ResolveContext } from './scene.ts';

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
function meanGap(points: Vec2[]): number {
  const closeness = (point: Vec2, [x, y]: Vec2): number => Math.hypot(point[0] - x, point[1] - y) ** -16;
  const gaps = points.map(
    (point) => points.reduce((sum, other) => (other === point ? sum : sum + closeness(point, other)), 0) ** (-1 / 16),
  );
  return gaps.reduce((sum, gap) => sum + gap) / points.length;
}

const spacingFor = (pointCount: number): number => 1 / Math.sqrt(pointCount);

/** Far enough to meet the neighbours softly, but not so far as to muddy them. The floor keeps crowds smooth. */
export const reachOf = (points: Vec2[]): number => Math.hypot(0.8 * meanGap(points), 0.5 * spacingFor(points.length));

export function placeEddies(pointCount: number, { random, swing }: Motion): Row[] {
  // Many points bring their own detail, so they are stirred less.
  const strength = TWIST * Math.min(2 * spacingFor(pointCount), 1) ** 0.3;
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

export function resolveMesh(spec: MeshSpec, { time, output }: ResolveContext): MeshPose {
  const { points, space } = spec;
  const motion = createMotion(spec);
  const { random, drift } = motion;
  const spacing = spacingFor(points.length);
  const eddies = placeEddies(points.length, motion).map(motion.track);
  motion.setTime(time);
  const drifts = points.map((): Vec2 =>
    mapVec([0, 0], () => DRIFT * spacing * (Math.sin(drift()()) + Math.sin(drift()() / 2))),
  );
  const posed = placePoints(points, random).map((home, index): MeshPoint => {
    const { at, color } = points[index];
    const drifted = mapVec(home, (value, axis) => value + drifts[index][axis]);
    // Stirring a point too holds its colour at its place in the box. The others are stirred freely.
    return {
      at: at ? stir(eddies, drifted) : drifted,
      mass: 1,
      color: mapVec(toSpace(color, space, output), (value) => value || 0),
    };
  });
  const reach = reachOf(posed.map(({ at }) => at));
  return { type: 'mesh', space, eddies, points: posed, reach, cells: cellsFor(points.length) };
}
