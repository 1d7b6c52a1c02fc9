// The constants that a compositing program is compiled with. What a frame does not use folds away.
import composite from '../../shaders/composite.glsl';
import type { GlowLook, HalftoneLook } from '../looks/look.ts';
import { GLOW_NAMES, HALFTONE_NAMES } from '../looks/names.ts';
import { isFillOpaque } from '../resolve/opacity.ts';
import { printsEdges, type Layer, type Plan, type Pointer } from '../resolve/plan.ts';
import { blendModeOf } from '../resolve/scene.ts';
import { modeId, setOf, spaceId, typeId } from './constants.ts';
import { glowsOf, isGrid, needsExtras, rowsOfGlow, sharesWarp, spaceOf, warpsOf } from './pack.ts';
import type { Snippets, Variant } from './program.ts';
import { isEased } from './steepness.ts';
import type { Table } from './table-pass.ts';

/** The most layers that are unrolled in the shader. More would take long to compile. */
const MAX_KNOWN_LAYERS = 8;

const glowLooksOf = (layers: Layer[]): GlowLook[] =>
  [...new Set(glowsOf(layers).flatMap(({ forms }) => forms.map(({ look }) => look)))].sort(
    (first, second) => GLOW_NAMES.indexOf(first.name) - GLOW_NAMES.indexOf(second.name),
  );

const halftoneLooksOf = (layers: Layer[]): HalftoneLook[] =>
  HALFTONE_NAMES.flatMap(
    (name) => layers.find(({ halftoneLayout }) => halftoneLayout?.look.name === name)?.halftoneLayout!.look ?? [],
  );

/** The GLSL that gives `composite` for a variant, in order. `fills` are the caches' own. */
export const compositeSources = (
  variant: Variant,
  layers: Layer[],
  fills: string[],
  snippets: Snippets,
  pointer?: Pointer,
): string[] =>
  [
    pointer?.glsl,
    variant.LAYERED && snippets.layers!.dataGlsl,
    variant.SHADED && snippets.warps!.foldsGlsl,
    variant.WARPED && snippets.warps!.glsl,
    fills,
    variant.TILED && snippets.layers!.tileGlsl,
    variant.GLOWING && [snippets.glows!.glsl, ...glowLooksOf(layers).map(({ glsl }) => glsl)],
    variant.PRINTED && [...halftoneLooksOf(layers).map(({ glsl }) => glsl), snippets.halftones!.glsl],
    (variant.TONED || variant.GUARDED) && snippets.tone!.glsl,
    composite,
    variant.LAYERED && snippets.layers!.glsl,
  ]
    .flat()
    .filter((source) => typeof source === 'string');

export function compositeVariant(plan: Plan, layers: Layer[], tables: Table[], exact: boolean): Variant {
  const ramps = tables.map(({ layer }) => layer);
  const fades = layers.length > 1 && plan.stacks.length > 1;
  const warps = warpsOf(layers);
  const shared = sharesWarp(layers) ? warps[0] : undefined;
  const isShaded = warps.some(({ folds }) => folds.length);
  const glows = glowsOf(layers);
  const forms = glows.flatMap((glow) => glow.forms);
  const light = exact ? undefined : tables[0]?.light;
  // The exact maths is too long to compile once for each layer.
  const known =
    !exact &&
    !layers.slice(1, -1).some(({ halftoneLayout }) => halftoneLayout) &&
    layers.length > 1 &&
    layers.length <= MAX_KNOWN_LAYERS
      ? layers
      : [];
  const halftones = halftoneLooksOf(layers);
  /** The layers whose colours are mixed for each pixel, and not read from a lookup table. */
  const mixed = layers.filter(({ halftoneLayout }) => exact || halftoneLayout);
  return {
    ...(plan.pointer && { PUSH_COUNT: plan.pointer.rows.length - 1 }),
    ...(plan.scrim && { HAS_SCRIM: 1 }),
    EXACT: Number(exact),
    TYPES: setOf(layers.map((layer) => typeId(layer.type))),
    SPACES: setOf(
      [
        ...mixed.map(spaceOf),
        ...(fades ? [plan.fadeSpace === 'oklch' ? 'oklab' : plan.fadeSpace] : []),
        ...(plan.scrim ? ['perceptual' as const] : []),
      ].map(spaceId),
    ),
    MODES: setOf(layers.map((layer) => modeId(blendModeOf(layer)))),
    OUTPUT: spaceId(plan.colorSpace),
    LAYERED: Number(layers.length > 1),
    KNOWN_LAYER_COUNT: known.length,
    KNOWN_TYPES: known.reduce((bits, layer, index) => bits | (typeId(layer.type) << (2 * index)), 0),
    KNOWN_TOPS: fades
      ? setOf(plan.stacks.map((stack) => known.indexOf(stack.layers.at(-1)!)).filter((index) => index >= 0))
      : 0,
    FADES: Number(fades),
    FADE_SPACE: spaceId(plan.fadeSpace),
    HAS_EXTRAS: Number(needsExtras(layers)),
    INTERLOCKED: Number(exact && plan.isInterlocked),
    WARPED: Number(warps.length > 0),
    WARP_ROWS: shared?.rows.length ?? 0,
    SHEAR_COUNT: shared?.shears.length ?? 0,
    FOLD_COUNT: shared?.folds.length ?? 0,
    SHADED: Number(isShaded),
    OPAQUE_RAMPS: Number(
      (isShaded || halftones.length > 0) && ramps.every((layer) => !layer.tiles && isFillOpaque(layer.fill)),
    ),
    GLOWING: Number(forms.length > 0),
    'EACH_GLOW(step)': glowLooksOf(layers)
      .map(({ name, isPinned }) => `step(${name}, ${GLOW_NAMES.indexOf(name)}, ${!!isPinned})`)
      .join(' '),
    GLOW_ROWS: glows.length === 1 ? rowsOfGlow(glows[0]).length : 0,
    HAS_ORIGIN: Number(glows.some(({ params }) => params.some(({ origin }) => origin))),
    ...(forms.some(({ look, rows }) => look.isPinned && rows[9]) && { SHAPED_CORNERS: 1 }),
    LONE_FORM: Number(forms.length === 1),
    PRINTED: Number(halftones.length > 0),
    SNAPPED: Number(halftones.some(({ hasCells }) => hasCells)),
    ...(halftones.length && {
      'EACH_HALFTONE(step)': halftones.map(({ name }) => `step(${name}, ${HALFTONE_NAMES.indexOf(name)})`).join(' '),
      LONE_HALFTONE: Number(halftones.length === 1),
      ALL_PRINTED: Number(layers.every(({ halftoneLayout }) => halftoneLayout)),
      ...(mixed.every(
        (layer) => layer.type === 'mesh' || layer.ramp.segments.every(({ exponent }) => exponent === 1),
      ) && { NO_HINTS: 1 }),
      PRINTS_EDGES: Number(layers.some(printsEdges)),
    }),
    LIGHT_STEPS: light?.steps ?? 0,
    GROUNDED: Number(!!light?.ground),
    SCATTERED: Number(ramps.some(({ scatter }) => scatter)),
    EASED: Number(mixed.some((layer) => layer.type !== 'mesh' && layer.ramp.segments.some(isEased))),
    TILED: Number(ramps.some(({ tiles }) => tiles)),
    REPEATS: Number(ramps.some(({ ramp }) => ramp.period)),
    // Left at 0 while every table fits one row, which makes the lookup shorter.
    LONG_TABLES: Number(!exact && tables.some(({ rows }) => rows > 1)),
    CLEAR_FIELDS: Number(layers.some((layer) => layer.type === 'mesh' && !isFillOpaque(layer.fill))),
    ...(layers.some(isGrid) && { ONLY_GRIDS: Number(layers.every((layer) => layer.type !== 'mesh' || layer.grid)) }),
  };
}
