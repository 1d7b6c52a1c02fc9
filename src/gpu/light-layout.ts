// Under folds, or a glow over a plain colour, a ramp's colour depends on t and on one more number: the light there.
// Its table can then hold the finished colours, once for each step of light, and a pixel only mixes two entries.
import { isFlat } from '../maths/stops.ts';
import { hasEdges, isTonedEvenly, type Layer, type Plan, type RampLayer } from '../resolve/plan.ts';
import { blendModeOf } from '../resolve/scene.ts';

export interface LightLayout {
  layer: RampLayer;
  /** The plain colour under a glow. With none, the light is that of folds. */
  ground?: RampLayer;
  steps: number;
}

/** A glow alone is a straight mix, which one step holds exactly. */
const TONED_STEPS = 20;

const isShaded = ({ warp }: RampLayer): boolean => !!warp?.folds.length;

function isGlowOverPlainColor(layer: RampLayer, ground: Layer): ground is RampLayer {
  if (ground.type !== 'linear' || ground.glows.length || ground.tiles || hasEdges(ground.ramp)) return false;
  const isSimple = !layer.tiles && !layer.scatter && blendModeOf(layer) === 'normal' && !isShaded(layer);
  return !!layer.glow && isSimple && ground.ramp.segments.every(isFlat) && (!ground.warp || ground.warp === layer.warp);
}

export function layOutLight(plan: Plan): LightLayout | undefined {
  const [layer, ground, ...others] = [...plan.layers].reverse();
  if (layer.type === 'mesh' || others.length || plan.stacks.length > 1 || layer.screen || ground?.screen)
    return undefined;
  const steps = isTonedEvenly(plan) ? TONED_STEPS : 1;
  if (ground) return isGlowOverPlainColor(layer, ground) ? { layer, ground, steps } : undefined;
  // Shading by itself costs no more than the second entry would.
  return isTonedEvenly(plan) && isShaded(layer) ? { layer, steps } : undefined;
}
