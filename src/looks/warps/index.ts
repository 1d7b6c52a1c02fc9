import type { WarpLook } from '../look.ts';
import type { WarpName } from '../names.ts';
import { folds } from './folds.ts';
import { marble } from './marble.ts';
import { waves } from './waves.ts';

/** The stand-in needs a warp's recipe, so recipes are in the first download. Only the GLSL is fetched later. */
export const WARPS: Record<WarpName, WarpLook> = { waves, marble, folds };
