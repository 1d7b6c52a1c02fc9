import type { WarpLook } from '../look.ts';
import { folds } from './folds.ts';
import { marble } from './marble.ts';
import { waves } from './waves.ts';

export const WARPS: Record<string, WarpLook> = { waves, marble, folds };
