// Under folds, or a glow over a plain colour, a ramp's colour depends on t and on one more number: the light there. Its
// lookup table can then hold the finished colours for each step of light, and a pixel only mixes two entries.
import { isFlat } from '../maths/stops.ts';
import { hasEdges, isTonedEvenly, type Layer, type Plan, type RampLayer } from '../resolve/plan.ts';
import { blendModeOf } from '../resolve/scene.ts';

export interface LightLayout {
  layer: RampLayer;
  /** The plain colour under a glow. If there is none, the light comes from folds. */
  ground?: RampLayer;
  steps: number;
}

/** Steps of light under a tone curve. With no curve a glow is linear in its light, and one step is exact. */
const TONED_STEPS = 20;

const isShaded = ({ warp }: RampLayer): boolean => !!warp?.folds.length;

function isGlowOverPlainColor(layer: RampLayer, ground: Layer): ground is RampLayer {
  if (ground.type !== 'linear' || ground.glows.length || ground.tiles || hasEdges(ground.ramp)) return false;
  const isSimple = !layer.tiles && !layer.scatter && blendModeOf(layer) === 'normal' && !isShaded(layer);
  return !!layer.glow && isSimple && ground.ramp.segments.every(isFlat) && (!ground.warp || ground.warp === layer.warp);
}

export function layOutLight(plan: Plan): LightLayout | undefined {
  const [layer, ground, ...others] = [...plan.layers].reverse();
  if (
    layer.type === 'mesh' ||
    others.length ||
    plan.stacks.length > 1 ||
    layer.halftoneLayout ||
    ground?.halftoneLayout
  )
    return undefined;
  const steps = isTonedEvenly(plan) ? TONED_STEPS : 1;
  if (ground) return isGlowOverPlainColor(layer, ground) ? { layer, ground, steps } : undefined;
  // With no tone curve, shading each pixel costs no more than a second lookup would.
  return isTonedEvenly(plan) && isShaded(layer) ? { layer, steps } : undefined;
}
