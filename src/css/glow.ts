// CSS has no glow. This puts soft spots, coloured by the gradient, where the light will be.
import { unpremultiply } from '../color/encode.ts';
import { blobHomes } from '../looks/light.ts';
import type { GlowParams } from '../looks/look.ts';
import type { GlowName } from '../looks/names.ts';
import { directionOf, unitsOf, type Box } from '../maths/geometry.ts';
import { clamp, lerp, mapVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import { createRandom } from '../maths/random.ts';
import { createProbe } from '../resolve/probe.ts';
import type { ResolveContext, SceneLayer } from '../resolve/scene.ts';
import { formatSpot } from './mesh.ts';

/** In fractions of the box. */
interface Spot {
  at: Vec2;
  radii: Vec2;
  /**
   * The direction, from the spot's middle to its rim, along which it samples its colours. Without it the spot has one
   * colour.
   */
  heading?: Vec2;
  /** Its opacity at even steps from its middle. */
  falloff?: number[];
}

const SOFT = [0.9, 0.74, 0.38, 0.1, 0];
const BRIGHT_CORE = [1, 0.9, 0.6, 0.36, 0.2, 0.1, 0.04, 0];
const RIM_SPOTS = 20;

/** Rotates spots, which are given for light that runs down, to the glow's angle. */
function turned(spots: Vec4[], angle: number, isShaft = false): Spot[] {
  const [x, y] = directionOf(angle);
  const mixed = (first: number, second: number): number => Math.hypot(first * y, second * x);
  return spots.map(([across, down, width, height]) => ({
    at: [0.5 + (across - 0.5) * y + (down - 0.5) * x, 0.5 - (across - 0.5) * x + (down - 0.5) * y],
    radii: [mixed(width, height), mixed(height, width)],
    heading: isShaft ? [x * height, y * height] : undefined,
  }));
}

/** Spots that overlap all round the outline, each drawn out along it. `depth` is in units of the shorter side. */
function rim({ radii = [0] }: GlowParams, box: Box, depth: number, inset = 0): Spot[] {
  const units = unitsOf(box);
  const margin = Math.min(inset / Math.min(box.width, box.height), 0.49);
  const radius = clamp(radii[0] / Math.min(box.width, box.height), margin, 0.5);
  const step = (2 * (units.width + units.height)) / RIM_SPOTS;
  return Array.from({ length: RIM_SPOTS }, (_, index) => {
    // A place on the sides, which is then pulled in to its corner's circle.
    const along = (index % (RIM_SPOTS / 2)) * step;
    const onSide: Vec2 = along < units.width ? [along / units.width, 0] : [1, (along - units.width) / units.height];
    const place = mapVec(
      onSide,
      (share, axis) => (index < RIM_SPOTS / 2 ? share : 1 - share) * (axis ? units.height : units.width),
    );
    const center = mapVec(place, (each, axis) =>
      clamp(each, radius + 1e-6, (axis ? units.height : units.width) - radius - 1e-6),
    );
    const distance = Math.hypot(place[0] - center[0], place[1] - center[1]);
    const [x, y] = mapVec(place, (each, axis) => (each - center[axis]) / distance);
    const length = 1.5 * step * (1 - 1.6 * radius * Math.abs(x * y));
    return {
      at: [(center[0] + (radius - margin) * x) / units.width, (center[1] + (radius - margin) * y) / units.height],
      radii: [lerp(length, depth, x * x) / units.width, lerp(length, depth, y * y) / units.height],
      falloff: [0.7, 0.25, 0],
    };
  });
}

/** Where each glow's light will be. */
const SPOTS: Record<GlowName, (params: GlowParams, box: Box) => Spot[]> = {
  aurora({ angle, amount }) {
    const curtain = Array.from({ length: 9 }, (_, index): Vec4 => [
      index / 8,
      0.16 + 0.62 * amount + 0.08 * Math.sin(1.1 * index),
      0.24,
      0.2 + 0.25 * amount,
    ]);
    const haze = [0, 0.5, 1].map((x): Vec4 => [x, 0.2, 0.55, 0.6]);
    return [
      ...turned(curtain, angle).map((spot) => ({ ...spot, falloff: [0.55, 0.4, 0.12, 0] })),
      ...turned(haze, angle).map((spot) => ({ ...spot, falloff: [0.3, 0.15, 0] })),
    ];
  },
  rays({ angle, origin, amount }, box) {
    if (!origin)
      return turned(
        [0.4, 0.5, 0.6].map((x) => [x, 0, 0.55, (0.9 + amount) * (1 - 0.9 * Math.abs(x - 0.5))]),
        angle,
        true,
      );
    const { width, height } = unitsOf(box);
    const radii: Vec2 = [(0.5 + amount) / width, (0.5 + amount) / height];
    return [
      {
        at: [origin[0], origin[1]],
        radii,
        heading: [
          Math.SQRT1_2 * radii[0] * (origin[0] > 0.5 ? -1 : 1),
          Math.SQRT1_2 * radii[1] * (origin[1] > 0.5 ? -1 : 1),
        ],
        falloff: BRIGHT_CORE,
      },
    ];
  },
  blobs: ({ motion }, box) => blobHomes(createRandom(motion.seed), box).map((at) => ({ at, radii: [0.24, 0.36] })),
  edge: (params, box) => rim(params, box, 0.04 + 0.14 * params.amount),
  border: (params, box) => rim(params, box, (4 + 2 * params.width) / Math.min(box.width, box.height), params.inset),
  orb({ amount }, box) {
    const { width, height } = unitsOf(box);
    const spot = (x: number, y: number, radius: number, falloff: number[]): Spot => ({
      at: [0.5 + x / width, 0.5 + y / height],
      radii: [radius / width, radius / height],
      falloff,
    });
    const reach = 0.15 + 0.04 * amount;
    const patches = [0, 1, 2, 3, 4, 5]
      .map((index) => directionOf(60 * index))
      .map(([x, y]) => spot(reach * x, reach * y, 1.3 * reach, [0.5, 0.3, 0]));
    return [...patches, spot(0, 0, 2.5 * reach, [0.2, 0.2, 0.2, 0.2, 0.22, 0.26, 0.32, 0.42, 0.7, 0.12, 0])];
  },
};

export function glowToCSS(layer: SceneLayer, glow: GlowParams, context: ResolveContext, opacity: number): string[] {
  const { box, output } = context;
  const colorAt = createProbe(layer, box, context);
  const strength = 0.8 * opacity * glow.weight * (glow.name === 'orb' ? 1 : Math.min(2 * glow.amount, 1));
  return SPOTS[glow.name](glow, box).map(({ at, radii, heading = [0, 0], falloff = SOFT }) => {
    const stops = falloff.map((share, index): Vec4 => {
      const [r, g, b, alpha] = unpremultiply(
        colorAt(mapVec(at, (start, axis) => start + (heading[axis] * index) / (falloff.length - 1))),
      );
      return [r, g, b, alpha * strength * share];
    });
    return formatSpot(at, radii, stops, output);
  });
}
