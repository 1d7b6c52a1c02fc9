import glsl from '../../shaders/halftone.glsl';
import type { Features } from '../gpu/features.ts';
import { describeHalftones } from '../gpu/halftone-pass.ts';
import { layOutHalftone } from '../resolve/halftone-layout.ts';

/** What every halftone needs besides its own module. */
export const halftones: Features['halftones'] = { layOut: layOutHalftone, describeHalftones, glsl };
