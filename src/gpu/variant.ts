// The constants that a compositing program is compiled with. What a frame does not use folds away.
import { isEased, type Layer, type Plan } from '../resolve/plan.ts';
import { blendModeOf } from '../resolve/scene.ts';
import { glowId, modeId, setOf, spaceId, typeId } from './constants.ts';
import type { Draw } from './draw.ts';
import { glowsOf, needsExtras, sharesWarp, spaceOf, warpsOf } from './pack.ts';
import type { Table } from './table-pass.ts';

/** More would take long to compile. */
const MAX_KNOWN_LAYERS = 8;

export function compositeVariant(plan: Plan, layers: Layer[], tables: Table[], exact: boolean): Draw['variant'] {
  const ramps = tables.map(({ layer }) => layer);
  const fades = layers.length > 1 && plan.stacks.length > 1;
  const warps = warpsOf(layers);
  const shared = sharesWarp(layers) ? warps[0] : undefined;
  const glows = glowsOf(layers);
  const forms = glows.flatMap((glow) => glow.forms);
  const light = exact ? undefined : tables[0]?.light;
  // The exact maths is too long to compile once for each layer.
  const known = !exact && layers.length > 1 && layers.length <= MAX_KNOWN_LAYERS ? layers : [];
  return {
    EXACT: Number(exact),
    TYPES: setOf(layers.map((layer) => typeId(layer.type))),
    SPACES: setOf([...(exact ? layers.map(spaceOf) : []), ...(fades ? ['perceptual' as const] : [])].map(spaceId)),
    MODES: setOf(layers.map((layer) => modeId(blendModeOf(layer)))),
    OUTPUT: spaceId(plan.colorSpace),
    LAYERED: Number(layers.length > 1),
    KNOWN_LAYER_COUNT: known.length,
    KNOWN_TYPES: known.reduce((bits, layer, index) => bits | (typeId(layer.type) << (2 * index)), 0),
    KNOWN_TOPS: fades
      ? setOf(plan.stacks.map((stack) => known.indexOf(stack.layers.at(-1)!)).filter((index) => index >= 0))
      : 0,
    FADES: Number(fades),
    HAS_EXTRAS: Number(needsExtras(layers)),
    INTERLOCKED: Number(exact && plan.isInterlocked),
    WARPED: Number(warps.length > 0),
    SHARED_WARP: Number(!!shared),
    SHEAR_COUNT: shared?.shears.length ?? 0,
    FOLD_COUNT: shared?.folds.length ?? 0,
    SHADED: Number(warps.some(({ folds }) => folds.length)),
    GLOWS: setOf(forms.map(({ look }) => glowId(look.name))),
    SHARED_GLOW: Number(glows.length === 1),
    LONE_FORM_ROWS: forms.length === 1 ? forms[0].rows.length : 0,
    LIGHT_STEPS: light?.steps ?? 0,
    GROUNDED: Number(!!light?.ground),
    SCATTERED: Number(ramps.some(({ scatter }) => scatter)),
    EASED: Number(exact && ramps.some(({ ramp }) => ramp.segments.some(isEased))),
    TILED: Number(ramps.some(({ tiles }) => tiles)),
    REPEATS: Number(ramps.some(({ ramp }) => ramp.period)),
    // Left at 0 while every table fits one row, which makes the lookup shorter.
    LONG_TABLES: Number(!exact && tables.some(({ rows }) => rows > 1)),
    CLEAR_FIELDS: Number(layers.some((layer) => layer.type === 'mesh' && layer.colors.some((color) => color[3] < 1))),
  };
}

/** For reading a whole frame back from its grid, which is just what a lone mesh does. */
export const gridVariant = (plan: Plan): Draw['variant'] => ({
  ...compositeVariant(plan, [], [], false),
  TYPES: setOf([typeId('mesh')]),
  MODES: setOf([modeId('normal')]),
  CLEAR_FIELDS: Number(!plan.isOpaque),
});
