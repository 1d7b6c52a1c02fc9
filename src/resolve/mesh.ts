// Time enters here and only here, in doubles, so motion is as smooth after a month as in the first second.
import { toSpace } from '../color/pair.ts';
import { lerp, mapVec, TAU, type Vec2 } from '../math.ts';
import { warp } from '../reference/mesh.ts';
import type { MeshSpec } from '../validate/spec.ts';
import { createRandom } from './random.ts';
import type { MeshPose, Setting, Wave } from './scene.ts';

/** Radians across the box, and the steepest slope that the wave gives a straight line. Fine waves first. */
export const WAVES: [frequency: number, shear: number][] = [
  [7.5, 0.3],
  [5.6, 0.55],
  [4.3, 0.75],
  [3.1, 0.8],
];
const WAVE_TURN = 1.9;
/** Radians a second at full flow. */
const PACE = 0.5;
const DRIFT = 0.2;
const CANDIDATES = 12;

/** Puts each free point at the roomiest of a few random spots. */
function placePoints(points: MeshSpec['points'], random: () => number): Vec2[] {
  const taken = points.flatMap(({ at }) => (at ? [at] : []));
  return points.map(({ at }) => {
    if (at) return at;
    let best: Vec2 = [0, 0];
    let mostRoom = -1;
    for (let attempt = 0; attempt < CANDIDATES; attempt++) {
      const [x, y] = [lerp(0.08, 0.92, random()), lerp(0.08, 0.92, random())];
      const room = taken.length
        ? Math.min(...taken.map((other) => (other[0] - x) ** 2 + (other[1] - y) ** 2))
        : (x - 0.5) ** 2 + (y - 0.5) ** 2;
      if (room > mostRoom) [best, mostRoom] = [[x, y], room];
    }
    taken.push(best);
    return best;
  });
}

export function resolveMesh({ points, flow, seed, space }: MeshSpec, { time, output }: Setting): MeshPose {
  const random = createRandom(seed);
  // Every motion has its own random rate, so they never come back into step.
  const advance = (): number => time * flow * PACE * lerp(0.45, 1, random()) * (random() < 0.5 ? -1 : 1);

  const heading = random() * TAU;
  const waves = WAVES.map(([frequency, shear], index): Wave => {
    const direction = heading + index * WAVE_TURN + 0.4 * Math.sin(advance() / 3);
    const phase = random() * TAU + advance();
    const size = shear / frequency ** 2;
    return [
      frequency * Math.cos(direction),
      frequency * Math.sin(direction),
      size * Math.cos(phase),
      size * Math.sin(phase),
    ];
  });

  const spacing = 1 / Math.sqrt(points.length);
  const drifts = points.map((): Vec2 =>
    mapVec([0, 0], () => DRIFT * spacing * (Math.sin(advance()) + Math.sin(advance() / 2))),
  );
  return {
    type: 'mesh',
    space,
    waves,
    reach: 1.15 * spacing,
    // Warping the points too keeps each colour at its place in the box.
    points: placePoints(points, random).map((home, index) => ({
      at: warp(
        waves,
        mapVec(home, (value, axis) => value + drifts[index][axis]),
      ),
      mass: 1,
      color: mapVec(toSpace(points[index].color, space, output), (value) => value || 0),
    })),
  };
}
