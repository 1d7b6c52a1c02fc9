// The recipe of each glow. Stored gradients depend on these numbers, and on the order of the random draws.
import { directionOf, lineLength, type Box } from '../maths/geometry.ts';
import { createMotion } from '../maths/motion.ts';
import { mapVec, mod, TAU, type Vec4 } from '../maths/numbers.ts';
import { createRandom } from '../maths/random.ts';
import { blobHomes } from './blob-homes.ts';
import type { GlowPose } from './scene.ts';

export interface Recipe {
  /** Those of a GlowForm, with the first two for a place in units from the centre of the box. */
  rows: Vec4[];
  /** About the most that alpha bends, for each unit squared. */
  curvature: number;
}

interface Chance {
  random(): number;
  /** From -spread to spread. */
  around(spread: number): number;
  /** In turns, of a motion of its own. */
  phase(speed?: number): number;
  /** From -1 to 1, with such a motion. */
  swing(speed?: number): number;
}

/** Each curtain's hem as a share of the nearest's, its height, its brightness, and how fine it is. */
const CURTAINS = [
  [1, 1, 3.3, 1],
  [0.66, 0.8, 1.25, 1.3],
  [0.36, 0.65, 0.8, 1.65],
];

/** Light comes up quickly from an amount of 0, and then spreads. */
const gainOf = (amount: number): number => 1.25 * (1 - (1 - amount) ** 2.3);

function aurora({ amount, scale, angle }: GlowPose, box: Box, { around, phase, swing }: Chance): Recipe {
  const [x, y] = directionOf(angle);
  const [breadth, depth] = [lineLength(angle + 90, box), lineLength(angle, box)];
  // A narrow box still gets a whole swell, and a wide one does not get a row of little ones.
  const size = scale * breadth ** 0.75 * depth ** 0.25;
  const rows: Vec4[] = [
    [y / size, -x / size, 0, 0],
    [x / depth, y / depth, 0.5, 0],
    [0.1 + 0.1 * swing(), -0.06 + 0.1 * swing(), 0.04 + 0.1 * swing(), 0.3],
  ];
  const hem = 0.3 + 0.62 * amount;
  const wander = 0.115 * Math.min(breadth / depth, 1.2) ** 0.5 * Math.min(scale, 1.5) ** 0.5;
  for (const [place, height, brightness, fineness] of CURTAINS) {
    rows.push(
      mapVec([0.66 * fineness, 1.6 * fineness, 0.9, 4.1 * fineness], (frequency) => frequency * (1 + around(0.12))),
      [phase(), phase(1.5), phase(1.2), phase(2)],
      [17 * fineness, phase(3), phase(5), phase(7)],
      [hem * place, wander, height * (0.06 + 0.1 * amount + 0.22 * amount ** 2), brightness * gainOf(amount)],
    );
  }
  return { rows, curvature: 1500 / depth ** 2 + 13_000 / size ** 2 };
}

function rays({ amount, scale, angle }: GlowPose, box: Box, { around, phase, swing }: Chance): Recipe {
  const [x, y] = directionOf(angle);
  const [breadth, depth] = [lineLength(angle + 90, box), lineLength(angle, box)];
  // The source stands back from a wide box, to reach its ends.
  const [back, aside] = [0.2 * breadth + 0.1 * depth, breadth * (around(0.1) + 0.04 * swing(0.6))];
  const frequencies = (usual: Vec4): Vec4 => mapVec(usual, (each) => (each * (1 + around(0.1))) / scale);
  const reach = (0.25 + 1.1 * amount) * depth ** 0.8 * breadth ** 0.2 * (1 + 0.07 * swing(2));
  return {
    rows: [
      [y, -x, aside, 0],
      [x, y, depth / 2 + back, 0],
      frequencies([1.7, 2.9, 4.7, 3.6]),
      [phase(), phase(1.4), phase(1.8), phase(1.4)],
      frequencies([7.3, 16.1, 29, 53]),
      [phase(1.6), phase(2.4), phase(3.4), phase(4)],
      [0.9 * back, 1 / reach, 2.9 * gainOf(amount), 0.13 * scale],
    ],
    curvature: 420 / (back * scale) ** 2,
  };
}

function blobs({ amount, scale }: GlowPose, box: Box, { random, around, phase, swing }: Chance): Recipe {
  const { width, height } = box;
  const homes = blobHomes(random, box);
  const size = scale * (width * height) ** 0.55 * (0.22 + 0.39 * amount);
  const rows: Vec4[] = [
    [1, 0, width / 2, 0],
    [0, 1, height / 2, 0],
    [0.62 / size, 0.4 / size, 0.55 / size, 0],
    [phase(1.5), phase(1.5), phase(1.5), 0],
    [0.055 * size, 0.05 * size, 0.07 * size, 0],
  ];
  const [roamX, roamY] = width < height ? [0.16, 0.07] : [0.07, 0.16];
  for (const [x, y] of homes) {
    const radius = size * (1 + around(0.16) + 0.12 * swing());
    const stretch = 1.1 + 0.1 * swing();
    const [cosine, sine] = directionOf(360 * phase(0.6));
    const [long, short] = [radius * stretch, radius / stretch];
    rows.push(
      [width * (x + roamX * swing(1.4)), height * (y + roamY * swing(1.4)), gainOf(amount) * (1.9 + 0.4 * swing()), 0],
      [cosine / long, sine / long, -sine / short, cosine / short],
    );
  }
  return { rows, curvature: 22 / size ** 2 };
}

const RECIPES = { aurora, rays, blobs };

/** `box` is in units. */
export function recipeOf(pose: GlowPose, box: Box): Recipe {
  const random = createRandom(pose.seed);
  const advance = createMotion(random, pose, pose.time);
  const phase = (speed = 1): number => mod(random() + (speed * advance()) / TAU, 1);
  return RECIPES[pose.name](pose, box, {
    random,
    around: (spread) => spread * (2 * random() - 1),
    phase,
    swing: (speed) => Math.sin(TAU * phase(speed)),
  });
}
