import { PERCEPTUAL } from '../color/method.ts';
import type { Context, RampSpec } from './spec.ts';
import { checkColor } from './values.ts';

/** The plain colour under a gradient, as a layer of one stop. A glow leaves it alone. */
export const checkGround = (color: unknown, path: string, { look, reader }: Context): RampSpec => ({
  shape: { type: 'linear', angle: 180 },
  stops: [{ color: checkColor(color, path, reader) }],
  repeat: false,
  method: PERCEPTUAL,
  look: { ...look, glow: undefined },
  blendMode: 'normal',
});
