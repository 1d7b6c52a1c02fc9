// The tone curve costs several times what a plain ramp does, so it goes into the last cache that holds a whole colour.
import type { Plan } from '../resolve/plan.ts';
import type { Draw } from './draw.ts';
import type { LightLayout } from './light-layout.ts';

/** With more, neighbouring nodes differ so much that filtering between them could lose the contrast. */
const MAX_POINTS = 12;

/** Whether the frame's one table, or its one field, holds its pixels' whole colours, and so can hold the tone. */
export function isToneCached(plan: Plan, light?: LightLayout): boolean {
  const [layer, ...others] = plan.layers;
  if (light || others.length) return !!light;
  return layer.type === 'mesh' ? layer.points.length <= MAX_POINTS : !layer.warp?.folds.length;
}

/** Has a pass apply the frame's tone, if there is one and it `isWanted` here. */
export const withTone = (draw: Draw, { tone }: Plan, isWanted: boolean): Draw => ({
  ...draw,
  variant: { ...draw.variant, TONED: Number(!!tone && isWanted) },
  uniforms: tone ? { ...draw.uniforms, toneCurve: tone.curve } : draw.uniforms,
});
