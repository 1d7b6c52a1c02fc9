// A rim of light inside the box's edge, and spots that travel round it. x and y are from the box's centre.
import glsl from '../../../shaders/looks/edge.glsl';
import type { Box } from '../../maths/geometry.ts';
import type { Motion, Row } from '../../maths/motion.ts';
import { clamp, lerp, mod, smoothStep, type Vec4 } from '../../maths/numbers.ts';
import { wave } from '../../maths/warp.ts';
import { softLimit } from '../light.ts';
import type { GlowLook, GlowParams, PixelSizes } from '../look.ts';

const SPOTS = 3;
/** Of the way from one spot to the next: the most that a spot reaches ahead. Its tail may have the rest. */
const FRONT = 0.28;
const LEAST_RADIUS = 1e-4;

/** Across and down for each corner. Radii that would overlap shrink together, as in CSS, and then to their own quarter. */
function fitRadii(radii: readonly number[], { width, height }: Box): Vec4[] {
  const sums = [
    (radii[0] + radii[2]) / width,
    (radii[4] + radii[6]) / width,
    (radii[1] + radii[7]) / height,
    (radii[3] + radii[5]) / height,
  ];
  const excess = Math.max(1, ...sums);
  return [width, height].map(
    (side, axis) => [0, 2, 4, 6].map((corner) => clamp(radii[corner + axis] / excess, LEAST_RADIUS, side / 2)) as Vec4,
  );
}

export function recipe(
  { amount, scale, radii }: GlowParams,
  box: Box,
  { beat, phase }: Motion,
  { css, device }: PixelSizes,
): Row[] {
  const [halfWidth, halfHeight] = [box.width / 2, box.height / 2];
  const [across, down] = fitRadii(radii?.map((radius) => radius * css) ?? Array(8).fill(0), box);
  // From the middle of one side to that of the next, round each corner.
  const quarters = across.map((x, corner) => {
    const y = down[corner];
    return halfWidth - x + halfHeight - y + (Math.PI / 4) * (3 * (x + y) - Math.sqrt((3 * x + y) * (x + 3 * y)));
  }) as Vec4;
  const perimeter = quarters[0] + quarters[1] + quarters[2] + quarters[3];
  const gain = smoothStep(amount / 0.12);
  // A small box gets a deeper bloom for its size, or a pill would have none to speak of.
  const reach = Math.min(amount * (0.3 + 0.06 * amount + 24 * css), 0.36) + 2 * css;
  const length = Math.min(0.6 * scale, 1 - FRONT);
  return [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [halfWidth, halfHeight, (0.9 + 1.1 * amount) * css + 0.002 * amount, device],
    across,
    down,
    quarters,
    [1 / perimeter, quarters[1] + quarters[2], 1 / reach, gain],
    [beat(), 1 / Math.min(0.25 * Math.sqrt(scale), FRONT), 1 / length, gain * (0.55 + 0.9 * amount)],
    [phase(3), phase(4), phase(5), 1 / Math.max(...across.map((x, corner) => Math.min(x, down[corner])))],
  ];
}

/** How far inside the edge a place is, from its distances to the nearest two sides. */
function depthOf(gapX: number, gapY: number, radiusX: number, radiusY: number): number {
  const [x, y, least] = [gapX - radiusX, gapY - radiusY, Math.min(radiusX, radiusY)];
  if (x >= 0 && y >= 0) return least + Math.min(x, y);
  const [outX, outY] = [Math.min(x, 0) / radiusX, Math.min(y, 0) / radiusY];
  const out = Math.hypot(outX, outY);
  return (1 - out) / lerp(1 / least, Math.hypot(outX / radiusX, outY / radiusY) / out, Math.min(out, 1));
}

/** 1 at its head, and 0 from a distance of 1. */
const comet = (far: number, sharpness: number): number => Math.max(1 - far * far, 0) ** 2 / (1 + sharpness * far * far);

function alpha([, , frame, across, down, quarters, path, spots, phases]: Vec4[], x: number, y: number): number {
  const corner = y < 0 ? Number(x >= 0) : 2 + Number(x < 0);
  const [outX, outY] = [Math.abs(x), Math.abs(y)];
  const [gapX, gapY] = [Math.max(frame[0] - outX, 0), Math.max(frame[1] - outY, 0)];
  const depth = depthOf(gapX, gapY, across[corner], down[corner]);

  // Each side has its own measure of the way round, and near a corner the two are mixed.
  const [toSide, toTop] = [outX * (outY + 0.5) * gapY, outY * (outX + 0.5) * gapX];
  const along = lerp(outX, quarters[corner] - outY, toSide / (toSide + toTop + 1e-12)) * (x < 0 ? -1 : 1);
  const turns = path[0] * (y < 0 ? along : path[1] - along);

  // The bloom is a rounder form of the rim's spot. Both flare and dim along their way.
  const behind = mod(spots[0] - SPOTS * turns, 1) - FRONT;
  const flare = 1 + 0.2 * wave(2 * turns + phases[0]) + 0.1 * wave(5 * turns + phases[1]);
  const streak = flare * comet(behind * (behind < 0 ? 2.2 * spots[1] : spots[2]), 12);
  const pool = flare * comet(behind * (behind < 0 ? spots[1] : spots[2]), 3);
  const shimmer = 1 + 0.3 * wave(4 * turns + phases[2]);

  const rim = smoothStep(0.5 + (frame[2] * (0.75 + 0.4 * streak) - depth) / (frame[3] + 0.5 * frame[2]));
  // The true depth has a crease from each corner's centre inwards. By there the bloom has gone over to one that has none.
  const softDepth = lerp(
    depth,
    (gapX * gapY) / Math.sqrt(gapX * gapX + gapY * gapY + 1e-12),
    smoothStep(depth * phases[3]),
  );
  const far = Math.min((Math.max(softDepth, 0) * path[2]) / (0.74 + 0.2 * pool), 1);
  const bloom = (1 - far) ** 3 / (1 + 2.5 * far);
  const light = path[3] * rim * (0.18 * shimmer + 3.2 * streak) + spots[3] * bloom * (0.12 * shimmer + 0.9 * pool);
  return softLimit(light) * clamp(0.5 + depth / frame[3]);
}

/** Enough for the sharper end of a spot. */
const strip: GlowLook['strip'] = { lines: 1, samplesFor: (rows) => 300 * Math.max(2.2 * rows[7][1], rows[7][2]) };

export const edge: GlowLook = { name: 'edge', glsl, recipe, alpha, strip, curvature: () => Infinity, isPinned: true };
