import type { WarpLook } from '../look.ts';
import type { WarpName } from '../names.ts';
import { folds } from './folds.ts';
import { marble } from './marble.ts';
import { waves } from './waves.ts';

/** A warp's recipe is its own stand-in, so it is always at hand. Only its GLSL is fetched. */
export const WARPS: Record<WarpName, WarpLook> = { waves, marble, folds };
