import foldsGlsl from '../../shaders/looks/folds.glsl';
import glsl from '../../shaders/warp.glsl';
import type { Features } from '../gpu/features.ts';

export const warps: Features['warps'] = { glsl, foldsGlsl };
