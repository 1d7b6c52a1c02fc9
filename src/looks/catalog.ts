// All that is known of the looks before their own modules have been fetched: their names, and the CSS that stands
// in for them. Types, checks, attributes and the random tests follow from the names.
import { directionOf, unitsOf, type Box } from '../maths/geometry.ts';
import type { Vec4 } from '../maths/numbers.ts';
import { createRandom } from '../maths/random.ts';
import { blobHomes } from './light.ts';
import type { GlowParams, WarpLook } from './look.ts';
import { folds } from './warps/folds.ts';
import { marble } from './warps/marble.ts';
import { waves } from './warps/waves.ts';

export const WARP_NAMES = ['waves', 'marble', 'folds'] as const;
export const GLOW_NAMES = ['aurora', 'rays', 'blobs', 'edge'] as const;
export const HALFTONE_NAMES = ['bayer', 'dots'] as const;

export type HalftoneName = (typeof HALFTONE_NAMES)[number];
export type WarpName = (typeof WARP_NAMES)[number];
export type GlowName = (typeof GLOW_NAMES)[number];

/** A warp's recipe is its own stand-in, so it is always at hand. Only its GLSL is fetched. */
export const WARPS: Record<WarpName, WarpLook> = { waves, marble, folds };

/** A soft spot of CSS: its place and its radii, as fractions of the box. */
export type Spot = Vec4;

interface GlowEntry {
  /** The module exports the look under its name. */
  load(): Promise<object>;
  /** Where its light will be. */
  standIn(params: GlowParams, box: Box): Spot[];
}

/** Turns spots that are given for light that runs down. */
function turned(spots: Spot[], angle: number): Spot[] {
  const [x, y] = directionOf(angle);
  const mixed = (first: number, second: number): number => Math.hypot(first * y, second * x);
  return spots.map(([across, down, width, height]) => [
    0.5 + (across - 0.5) * y + (down - 0.5) * x,
    0.5 - (across - 0.5) * x + (down - 0.5) * y,
    mixed(width, height),
    mixed(height, width),
  ]);
}

export const GLOWS: Record<GlowName, GlowEntry> = {
  aurora: {
    load: () => import('./glows/aurora.ts'),
    standIn: ({ angle }) =>
      turned(
        [0.02, 0.26, 0.5, 0.74, 0.98].map((x) => [x, 0.38, 0.26, 0.46]),
        angle,
      ),
  },
  rays: {
    load: () => import('./glows/rays.ts'),
    standIn: ({ angle, origin }) =>
      origin
        ? [[origin[0], origin[1], 0.7, 0.8]]
        : turned(
            [0.2, 0.5, 0.8].map((x) => [x, 0, 0.3, 1.3 - 1.5 * Math.abs(x - 0.5)]),
            angle,
          ),
  },
  blobs: {
    load: () => import('./glows/blobs.ts'),
    standIn: ({ motion }, box) => blobHomes(createRandom(motion.seed), box).map((home) => [...home, 0.24, 0.36]),
  },
  edge: {
    load: () => import('./glows/edge.ts'),
    standIn: (_, box) =>
      [0, 1].flatMap((side): Spot[] => [
        [0.5, side, 0.6, 0.06 / unitsOf(box).height],
        [side, 0.5, 0.06 / unitsOf(box).width, 0.6],
      ]),
  },
};

/** The plain gradient stands in for them. Sizes are in CSS pixels. */
export const HALFTONES: Record<HalftoneName, { load(): Promise<object>; usualSize: number }> = {
  bayer: { load: () => import('./halftones/bayer.ts'), usualSize: 3 },
  dots: { load: () => import('./halftones/dots.ts'), usualSize: 8 },
};
