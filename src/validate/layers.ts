import { BLEND_NAMES } from '../color/blend-names.ts';
import { MAX_LAYERS } from '../limits.ts';
import { readText } from '../parse/gradient.ts';
import { checkChoice, checkFields, checkList, refuse, within, type Fields } from './fields.ts';
import { checkGround } from './ground.ts';
import { checkRampLook } from './look.ts';
import { checkRamp } from './ramp.ts';
import type { Context, RampSpec } from './spec.ts';
import { checkTile } from './tile.ts';
import { checkMethod } from './values.ts';

export function checkLayer(fields: Fields, path: string, context: Context): RampSpec {
  const { tile, blendMode = 'normal' } = fields;
  return {
    ...checkRamp(fields, path, context),
    tile: tile === undefined ? undefined : checkTile(tile, `${path}.tile`, context.environment),
    blendMode: checkChoice(blendMode, `${path}.blendMode`, BLEND_NAMES),
  };
}

export function checkLayers(group: Fields, path: string, outer: Context): RampSpec[] {
  const { layers, color, interpolation } = group;
  const context = {
    ...outer,
    method: checkMethod(interpolation, `${path}.interpolation`, outer.method),
    look: checkRampLook(group, `${path}.`, outer.look),
  };
  // A glow leaves the plain colour alone, which may also come as a last layer of one stop.
  const unlit = { ...context.look, glow: undefined };
  const ramps = checkList(layers, `${path}.layers`, [1, MAX_LAYERS], (layer, where, index) => {
    const fields = checkFields(
      typeof layer === 'string' ? within(where, () => readText(layer, context.environment)) : layer,
      where,
    );
    if (fields.type === 'layers') refuse(where, 'a single gradient', layer);
    const isLast = index > 0 && index === (layers as unknown[]).length - 1 && color === undefined;
    const isPlain = isLast && (fields.stops as unknown[] | undefined)?.length === 1;
    return checkLayer(fields, where, isPlain ? { ...context, look: unlit } : context);
  });
  if (color === undefined) return ramps;
  // As in CSS, the colour is clipped as the bottom layer is.
  const clip = ramps.at(-1)!.tile?.clip;
  const tile = clip && checkTile({ clip }, path, context.environment);
  return [...ramps, { ...checkGround(color, `${path}.color`, context), tile }];
}
