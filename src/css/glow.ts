// CSS has no glow. This puts a few soft spots, coloured by the gradient, where the light will be.
import { unpremultiply } from '../color/encode.ts';
import { blobHomes } from '../looks/light.ts';
import type { GlowParams } from '../looks/look.ts';
import type { GlowName } from '../looks/names.ts';
import { directionOf, unitsOf, type Box } from '../maths/geometry.ts';
import type { Vec4 } from '../maths/numbers.ts';
import { createRandom } from '../maths/random.ts';
import { createProbe } from '../resolve/probe.ts';
import type { ResolveContext, SceneLayer } from '../resolve/scene.ts';
import { formatSpot } from './mesh.ts';

/** Its place and its radii, as fractions of the box. */
type Spot = Vec4;

/** Turns spots that are given for light that runs down. */
function turned(spots: Spot[], angle: number): Spot[] {
  const [x, y] = directionOf(angle);
  const mixed = (first: number, second: number): number => Math.hypot(first * y, second * x);
  return spots.map(([across, down, width, height]) => [
    0.5 + (across - 0.5) * y + (down - 0.5) * x,
    0.5 - (across - 0.5) * x + (down - 0.5) * y,
    mixed(width, height),
    mixed(height, width),
  ]);
}

/** Where each glow's light will be. */
const SPOTS: Record<GlowName, (params: GlowParams, box: Box) => Spot[]> = {
  aurora: ({ angle }) =>
    turned(
      [0.02, 0.26, 0.5, 0.74, 0.98].map((x) => [x, 0.38, 0.26, 0.46]),
      angle,
    ),
  rays: ({ angle, origin }) =>
    origin
      ? [[origin[0], origin[1], 0.7, 0.8]]
      : turned(
          [0.2, 0.5, 0.8].map((x) => [x, 0, 0.3, 1.3 - 1.5 * Math.abs(x - 0.5)]),
          angle,
        ),
  blobs: ({ motion }, box) => blobHomes(createRandom(motion.seed), box).map((home) => [...home, 0.24, 0.36]),
  edge: (_, box) =>
    [0, 1].flatMap((side): Spot[] => [
      [0.5, side, 0.6, 0.06 / unitsOf(box).height],
      [side, 0.5, 0.06 / unitsOf(box).width, 0.6],
    ]),
};

export function glowToCSS(layer: SceneLayer, glow: GlowParams, context: ResolveContext, opacity: number): string[] {
  const { box, output } = context;
  const colorAt = createProbe(layer, box, context);
  const strength = 0.8 * opacity * glow.weight * Math.min(2 * glow.amount, 1);
  return SPOTS[glow.name](glow, box).map(([x, y, ...radii]) => {
    const [r, g, b, alpha] = unpremultiply(colorAt([x, y]));
    return formatSpot([x, y], radii, [r, g, b, alpha * strength], output);
  });
}
