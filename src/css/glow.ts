// CSS has no glow. This puts a few soft spots, coloured by the gradient, where the light will be.
import { unpremultiply } from '../color/encode.ts';
import { blobHomes } from '../looks/glows/blob-homes.ts';
import type { GlowParams } from '../looks/look.ts';
import { directionOf } from '../maths/geometry.ts';
import type { Vec4 } from '../maths/numbers.ts';
import { createRandom } from '../maths/random.ts';
import { createProbe } from '../resolve/probe.ts';
import type { ResolveContext, SceneLayer } from '../resolve/scene.ts';
import { formatSpot } from './mesh.ts';

/** For light that runs down: each spot's place and radii, as fractions of the box. */
const SPOTS: Record<string, Vec4[]> = {
  aurora: [0.02, 0.26, 0.5, 0.74, 0.98].map((x) => [x, 0.38, 0.26, 0.46]),
  rays: [0.2, 0.5, 0.8].map((x) => [x, 0, 0.3, 1.3 - 1.5 * Math.abs(x - 0.5)]),
};

function spotsOf({ name, angle, motion }: GlowParams, { box }: ResolveContext): Vec4[] {
  const [x, y] = directionOf(angle);
  const mixed = (first: number, second: number): number => Math.hypot(first * y, second * x);
  return name === 'blobs'
    ? blobHomes(createRandom(motion.seed), box).map((home) => [...home, 0.24, 0.36])
    : SPOTS[name].map(([across, down, width, height]) => [
        0.5 + (across - 0.5) * y + (down - 0.5) * x,
        0.5 - (across - 0.5) * x + (down - 0.5) * y,
        mixed(width, height),
        mixed(height, width),
      ]);
}

export function glowToCSS(layer: SceneLayer, glow: GlowParams, context: ResolveContext, opacity: number): string[] {
  const { box, output } = context;
  const colorAt = createProbe(layer, box, context);
  const strength = 0.8 * opacity * glow.weight * Math.min(2 * glow.amount, 1);
  return spotsOf(glow, context).map(([x, y, ...radii]) => {
    const [r, g, b, alpha] = unpremultiply(colorAt([x, y]));
    return formatSpot([x, y], radii, [r, g, b, alpha * strength], output);
  });
}
