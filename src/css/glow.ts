// CSS has no glow. This puts a few soft spots, coloured by the gradient, where the light will be.
import { unpremultiply } from '../color/encode.ts';
import { GLOWS } from '../looks/catalog.ts';
import type { GlowParams } from '../looks/look.ts';
import { createProbe } from '../resolve/probe.ts';
import type { ResolveContext, SceneLayer } from '../resolve/scene.ts';
import { formatSpot } from './mesh.ts';

export function glowToCSS(layer: SceneLayer, glow: GlowParams, context: ResolveContext, opacity: number): string[] {
  const { box, output } = context;
  const colorAt = createProbe(layer, box, context);
  const strength = 0.8 * opacity * glow.weight * Math.min(2 * glow.amount, 1);
  return GLOWS[glow.name].standIn(glow, box).map(([x, y, ...radii]) => {
    const [r, g, b, alpha] = unpremultiply(colorAt([x, y]));
    return formatSpot([x, y], radii, [r, g, b, alpha * strength], output);
  });
}
