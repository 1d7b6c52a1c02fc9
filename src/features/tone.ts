import glsl from '../../shaders/tone.glsl';
import type { Features } from '../gpu/features.ts';
import { fitTone } from '../resolve/tone-layout.ts';

export const tone: Features['tone'] = { fit: fitTone, glsl };
