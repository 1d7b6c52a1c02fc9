// Everything at once, for what cannot wait for a download.
import * as looks from './looks.ts';
import { blendOver } from '../color/blend-modes.ts';
import { createBlocks } from '../gpu/blocks.ts';
import type { Features } from '../gpu/features.ts';
import { describeFields } from '../gpu/field-pass.ts';
import { describeTables } from '../gpu/table-pass.ts';
import type { GlowName, HalftoneName, WarpName } from '../looks/names.ts';
import type { Layouts } from '../resolve/layouts.ts';
import { layOutMesh } from '../resolve/mesh.ts';
import { layOutRamp } from '../resolve/ramp-layout.ts';
import { fitTone } from '../resolve/tone-layout.ts';
import type { Feature } from '../types.ts';
import { glows } from './glows.ts';
import { grids } from './grids.ts';
import { halftones } from './halftones.ts';
import { layers } from './layers.ts';
import { tone } from './tone.ts';

const ALL_LOOKS: Record<WarpName | GlowName | HalftoneName, Feature> = looks;

/** For the CPU painter, which needs no passes. */
export const allLayouts = (): Layouts =>
  Object.assign({ layOutRamp, layOutMesh, layers: { blendOver }, tone: { fit: fitTone } }, ...Object.values(ALL_LOOKS));

export const allFeatures = (): Features => ({
  ...allLayouts(),
  describeTables,
  describeFields,
  grids,
  createBlocks,
  glows,
  halftones,
  layers,
  tone,
});
