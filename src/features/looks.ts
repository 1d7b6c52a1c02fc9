// Each look with all that it needs. `evenlight/core` exports them under these names.
import type { Features } from '../gpu/features.ts';
import { aurora as auroraLook } from '../looks/glows/aurora.ts';
import { blobs as blobsLook } from '../looks/glows/blobs.ts';
import { rays as raysLook } from '../looks/glows/rays.ts';
import { folds as foldsLook } from '../looks/warps/folds.ts';
import { marble as marbleLook } from '../looks/warps/marble.ts';
import { waves as wavesLook } from '../looks/warps/waves.ts';
import { layOutWarp } from '../resolve/warp-layout.ts';
import { GLOWING } from './glowing.ts';
import { warps } from './warps.ts';

export const waves: Features[] = [{ layOutWarp, warps, waves: wavesLook }];
export const marble: Features[] = [{ layOutWarp, warps, marble: marbleLook }];
export const folds: Features[] = [{ layOutWarp, warps, folds: foldsLook }];

export const aurora: Features[] = [GLOWING, { aurora: auroraLook }];
export const rays: Features[] = [GLOWING, { rays: raysLook }];
export const blobs: Features[] = [GLOWING, { blobs: blobsLook }];
