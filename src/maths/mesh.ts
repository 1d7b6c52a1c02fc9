// The colour of a mesh at a place.
import { encodeColor } from '../color/encode.ts';
import { addColor, emptyMixture, finishMixture } from '../color/mix.ts';
import type { SpaceName } from '../color/spaces.ts';
import type { ColorSpace } from '../types.ts';
import type { Box } from './geometry.ts';
import type { Vec2, Vec4 } from './numbers.ts';

export interface MeshRows {
  /** Each turns the plane about a centre: x, y, the twist there in radians, and the radius over which that fades. */
  eddies: Vec4[];
  /**
   * For each point, in the twisted plane: x, y, mass, and how far its colour reaches. Copies in a morph divide a mass
   * of 1.
   */
  points: Vec4[];
}

/** What a mesh has if its points form a grid. It then has no `points` rows, and its `eddies` are the shears of its flow. */
export interface Lattice {
  columns: number;
  isSmooth: boolean;
  /** For each point, as fractions of the box: its place, then its handles to the top, right, bottom and left. */
  nodes: Vec2[][];
  /** True if the grid leaves no part of the box clear. */
  covers: boolean;
  /** True if the grid has no outline, crease or fold, so that fewer pixels will do. */
  isSoft: boolean;
  /** The quads along a side of each patch. */
  steps: number;
}

export interface Mesh extends MeshRows {
  type: 'mesh';
  space: SpaceName;
  colors: Vec4[];
  cells: number;
  grid?: Lattice;
}

/**
 * A point's weight by distance: a bell whose top is flat, to avoid a hot spot, and whose tail is gentle, to avoid a
 * border.
 */
export function falloff(distanceSquared: number): number {
  const bell = 1 / (1 + distanceSquared);
  const squared = bell * bell;
  return squared * squared;
}

function swirl(eddy: Vec4, at: number[]): void {
  const across = at[0] - eddy[0];
  const down = at[1] - eddy[1];
  const angle = eddy[2] * falloff((across ** 2 + down ** 2) / (2 * eddy[3] ** 2));
  at[0] = eddy[0] + across * Math.cos(angle) - down * Math.sin(angle);
  at[1] = eddy[1] + across * Math.sin(angle) + down * Math.cos(angle);
}

/** Moves `at`, and returns it. Turning each circle about a centre keeps area and can be undone, so no crease can form. */
export function stir<T extends number[]>(eddies: Vec4[], at: T): T {
  for (const eddy of eddies) swirl(eddy, at);
  return at;
}

export const pointWeight = (point: Vec4, [x, y]: Vec2): number =>
  point[2] * falloff(((x - point[0]) ** 2 + (y - point[1]) ** 2) / point[3] ** 2);

/** `at` runs from 0 to 1 across the box. */
export function meshColor({ space, colors, points, eddies }: Mesh, at: Vec2, output: ColorSpace): Vec4 {
  const stirred = stir<Vec2>(eddies, [...at]);
  const weights = points.map((point) => pointWeight(point, stirred));
  const total = weights.reduce((sum, weight) => sum + weight);
  const mixture = emptyMixture();
  colors.forEach((color, index) => addColor(space, mixture, color, weights[index] / total));
  return encodeColor(finishMixture(space, mixture), output);
}

/** The longest side, in texels, of the texture that a grid is drawn to. */
export const gridFieldLimit = ({ grid, cells }: Mesh): number => (grid!.isSoft ? 2 * cells : 4096);

export const gridFieldSize = ({ width, height }: Box, limit: number): Vec2 => [
  Math.min(width, limit),
  Math.min(height, limit),
];
