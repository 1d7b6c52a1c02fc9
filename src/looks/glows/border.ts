// A crisp line inside the box's outline, with beams that travel along it and a bloom. x and y are from the box's centre.
import glsl from '../../../shaders/looks/border.glsl';
import type { Box } from '../../maths/geometry.ts';
import type { Motion, Row } from '../../maths/motion.ts';
import { clamp, lerp, mod, smoothStep, type Vec4 } from '../../maths/numbers.ts';
import type { GlowLook, GlowParams, PixelSizes } from '../look.ts';
import { outlineOf, placeOnOutline, softenDepth } from './outline.ts';

const BEAMS = 2;
/** Where a beam's head is, as a share of the way from one beam to the next. */
const HEAD = 0.25;
/** The line's brightness between the beams, as a share of its brightest. */
const DIM = 0.42;

export function recipe(
  { amount, scale, radii, width, inset }: GlowParams,
  box: Box,
  { beat }: Motion,
  { css, device }: PixelSizes,
): Row[] {
  const line = Math.min(width * css, 0.5);
  const margin = Math.min(inset * css, 0.499 - line / 2);
  const { across, down, quarters, perimeter, shapes } = outlineOf(radii, box, css, margin);
  const gain = smoothStep(amount / 0.3);
  const reach = Math.min((18 + 44 * amount) * css, 0.9 * Math.max(0.5 - margin - line, 0.01));
  const length = Math.min(0.55 * scale, 1 - HEAD);
  return [
    [1, 0, 0, 0],
    [0, 1, 0, 0],
    [box.width / 2 - margin, box.height / 2 - margin, line, device],
    across,
    down,
    quarters,
    // Last come one over the bloom's reach, inwards and outwards.
    [1 / perimeter, quarters[1] + quarters[2], 1 / reach, 1 / Math.max(Math.min(reach, margin - device / 2), 1e-4)],
    // The beams: their place, one over their lengths ahead and behind, and how far they have merged into an even line.
    [beat(), 1 / Math.min(0.3 * length, HEAD), 1 / length, smoothStep((scale - 1.3) / 1.7)],
    // The line's least light and what a beam adds, the bloom's light, and how soon it rounds off a corner.
    [
      gain * DIM,
      gain * (1 - DIM) * (1 - (1 - amount) ** 3),
      gain * (0.3 + 0.5 * amount),
      1 / Math.max(...across.map((x, corner) => Math.min(x, down[corner])), line),
    ],
    ...shapes,
  ];
}

function alpha(rows: Vec4[], x: number, y: number): number {
  const [, , [halfWidth, halfHeight, width, pixel], , , , path, beams, lights] = rows;
  const [depth, turns] = placeOnOutline(rows, x, y);
  const behind = mod(beams[0] - BEAMS * turns, 1) - HEAD;
  const beam = lerp(smoothStep(1 - behind * (behind < 0 ? -beams[1] : beams[2])), 1, beams[3]);
  const line = (clamp(0.5 + depth / pixel) - clamp(0.5 + (depth - width) / pixel)) * (lights[0] + lights[1] * beam);

  const softDepth = softenDepth(depth, halfWidth - Math.abs(x), halfHeight - Math.abs(y), lights[3]);
  // The bloom is a rounder form of the beam, and reaches further where it is brighter.
  const pool = lerp(smoothStep(1 - behind * (behind < 0 ? -1 / HEAD : beams[2])), 1, beams[3]);
  const far = clamp(Math.max((softDepth - width) * path[2], -depth * path[3]) / (0.45 + 0.55 * pool));
  const bloom = (lights[2] * (0.2 + 0.8 * pool * pool) * (1 - far) ** 3) / (1 + 4 * far);
  return line + (1 - line) * bloom;
}

export const border: GlowLook = { name: 'border', glsl, recipe, alpha, curvature: () => Infinity, isPinned: true };
