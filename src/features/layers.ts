// For more than one layer, for tiles and for cross-fades.
import dataGlsl from '../../shaders/stack-data.glsl';
import glsl from '../../shaders/stack.glsl';
import tileGlsl from '../../shaders/tile.glsl';
import { blendOver } from '../color/blend-modes.ts';
import type { Features } from '../gpu/features.ts';

export const layers: Features['layers'] = { blendOver, dataGlsl, tileGlsl, glsl };
