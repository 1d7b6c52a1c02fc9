// A rim of light inside the box's edge, and spots that travel round it. x and y are from the box's centre.
import glsl from '../../../shaders/looks/edge.glsl';
import type { Box } from '../../maths/geometry.ts';
import type { Motion, Row } from '../../maths/motion.ts';
import { clamp, mod, smoothStep, type Vec4 } from '../../maths/numbers.ts';
import { wave } from '../../maths/warp.ts';
import { softLimit } from '../light.ts';
import type { GlowLook, GlowParams, PixelSizes } from '../look.ts';
import { outlineOf, placeOnOutline, softenDepth } from './outline.ts';

const SPOTS = 3;
/** The most that a spot reaches ahead, as a share of the way to the next spot. Its tail may have the rest. */
const FRONT = 0.28;

export function recipe(
  { amount, scale, radii }: GlowParams,
  box: Box,
  { beat, phase }: Motion,
  { css, device }: PixelSizes,
): Row[] {
  const [halfWidth, halfHeight] = [box.width / 2, box.height / 2];
  const { across, down, quarters, perimeter, shapes } = outlineOf(radii, box, css);
  const gain = smoothStep(amount / 0.12);
  // A small box gets a deeper bloom for its size, or a pill would have almost none.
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
    ...shapes,
  ];
}

/** The profile of a spot: 1 at its head, and 0 from a distance of 1. */
const comet = (far: number, sharpness: number): number => Math.max(1 - far * far, 0) ** 2 / (1 + sharpness * far * far);

function alpha(rows: Vec4[], x: number, y: number): number {
  const [, , frame, , , , path, spots, phases] = rows;
  const [depth, turns] = placeOnOutline(rows, x, y);

  // The bloom is a rounder form of the rim's spot. Both flare and dim along their way.
  const behind = mod(spots[0] - SPOTS * turns, 1) - FRONT;
  const flare = 1 + 0.2 * wave(2 * turns + phases[0]) + 0.1 * wave(5 * turns + phases[1]);
  const streak = flare * comet(behind * (behind < 0 ? 2.2 * spots[1] : spots[2]), 12);
  const pool = flare * comet(behind * (behind < 0 ? spots[1] : spots[2]), 3);
  const shimmer = 1 + 0.3 * wave(4 * turns + phases[2]);

  const rim = smoothStep(0.5 + (frame[2] * (0.75 + 0.4 * streak) - depth) / (frame[3] + 0.5 * frame[2]));
  const softDepth = softenDepth(depth, frame[0] - Math.abs(x), frame[1] - Math.abs(y), phases[3]);
  const far = Math.min((Math.max(softDepth, 0) * path[2]) / (0.74 + 0.2 * pool), 1);
  const bloom = (1 - far) ** 3 / (1 + 2.5 * far);
  const light = path[3] * rim * (0.18 * shimmer + 3.2 * streak) + spots[3] * bloom * (0.12 * shimmer + 0.9 * pool);
  return softLimit(light) * clamp(0.5 + depth / frame[3]);
}

/** Enough texels for the sharper end of a spot. */
const strip: GlowLook['strip'] = { lines: 1, samplesFor: (rows) => 300 * Math.max(2.2 * rows[7][1], rows[7][2]) };

export const edge: GlowLook = { name: 'edge', glsl, recipe, alpha, strip, curvature: () => Infinity, isPinned: true };
