// Each look with all that it needs. `evenlight/core` exports them under these names.
import type { Features } from '../gpu/features.ts';
import { aurora as auroraLook } from '../looks/glows/aurora.ts';
import { blobs as blobsLook } from '../looks/glows/blobs.ts';
import { border as borderLook } from '../looks/glows/border.ts';
import { edge as edgeLook } from '../looks/glows/edge.ts';
import { orb as orbLook } from '../looks/glows/orb.ts';
import { rays as raysLook } from '../looks/glows/rays.ts';
import { bayer as bayerLook } from '../looks/halftones/bayer.ts';
import { dots as dotsLook } from '../looks/halftones/dots.ts';
import { folds as foldsLook } from '../looks/warps/folds.ts';
import { marble as marbleLook } from '../looks/warps/marble.ts';
import { waves as wavesLook } from '../looks/warps/waves.ts';
import { layOutWarp } from '../resolve/warp-layout.ts';
import type { Feature } from '../types.ts';
import { glows } from './glows.ts';
import { halftones } from './halftones.ts';
import { warps } from './warps.ts';

/** For `use`: lets `animate` paint `warp: 'waves'`. */
export const waves: Feature = { layOutWarp, warps, waves: wavesLook } satisfies Features;
/** For `use`: lets `animate` paint `warp: 'marble'`. */
export const marble: Feature = { layOutWarp, warps, marble: marbleLook } satisfies Features;
/** For `use`: lets `animate` paint `warp: 'folds'`. */
export const folds: Feature = { layOutWarp, warps, folds: foldsLook } satisfies Features;

/** For `use`: lets `animate` paint `glow: 'aurora'`. */
export const aurora: Feature = { glows, aurora: auroraLook } satisfies Features;
/** For `use`: lets `animate` paint `glow: 'rays'`. */
export const rays: Feature = { glows, rays: raysLook } satisfies Features;
/** For `use`: lets `animate` paint `glow: 'blobs'`. */
export const blobs: Feature = { glows, blobs: blobsLook } satisfies Features;
/** For `use`: lets `animate` paint `glow: 'edge'`. */
export const edge: Feature = { glows, edge: edgeLook } satisfies Features;

/** For `use`: lets `animate` paint `glow: 'orb'`. */
export const orb: Feature = { glows, orb: orbLook } satisfies Features;
/** For `use`: lets `animate` paint `glow: 'border'`. */
export const border: Feature = { glows, border: borderLook } satisfies Features;
/** For `use`: lets `animate` paint `halftone: 'bayer'`. */
export const bayer: Feature = { halftones, bayer: bayerLook } satisfies Features;
/** For `use`: lets `animate` paint `halftone: 'dots'`. */
export const dots: Feature = { halftones, dots: dotsLook } satisfies Features;
