import glsl from '../../shaders/glow.glsl';
import type { Features } from '../gpu/features.ts';
import { describeStrip } from '../gpu/strip-pass.ts';
import { layOutGlow } from '../resolve/glow-layout.ts';

/** What every glow needs besides its own module. */
export const glows: Features['glows'] = { layOut: layOutGlow, describeStrip, glsl };
