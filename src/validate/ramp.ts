// A linear, radial or conic gradient, apart from its tile and its blend mode.
import { chooseMethod, PERCEPTUAL } from '../color/method.ts';
import { MAX_STOPS } from '../limits.ts';
import type { Measure } from '../parse/distance.ts';
import { checkFlag, checkList, isFields, type Fields } from './fields.ts';
import { checkRampLook } from './look.ts';
import { checkShape } from './shape.ts';
import type { Context, RampSpec, StopSpec } from './spec.ts';
import { checkColor, checkDistance, checkMethod } from './values.ts';

function checkStop(stop: unknown, path: string, dimension: Measure, { reader }: Context): StopSpec {
  if (!isFields(stop)) return { color: checkColor(stop, path, reader) };
  const spec: StopSpec = { color: checkColor(stop.color, `${path}.color`, reader) };
  for (const key of ['at', 'hint'] as const) {
    if (stop[key] !== undefined) spec[key] = checkDistance(stop[key], `${path}.${key}`, dimension, reader);
  }
  return spec;
}

const isShare = (value: unknown): boolean =>
  typeof value === 'number' ? value >= 0 && value <= 1 : /^[\d.]+%$/.test(typeof value === 'string' ? value : '');

/**
 * The name that these stops use for `at`, if it is another tool's. Stored stops may hold anything else under those
 * names.
 */
const placeNameOf = (stops: unknown): string | undefined =>
  ['offset', 'position'].find((name) => {
    const given = Array.isArray(stops) ? stops.flatMap((stop) => stop?.[name] ?? []) : [];
    return given.length && given.every(isShare);
  });

/** Names the first such field that holds a number out of range, as a percentage with no sign does. */
function findIgnoredPlace(stops: unknown): string | undefined {
  if (!Array.isArray(stops) || placeNameOf(stops)) return undefined;
  for (const name of ['offset', 'position']) {
    const index = stops.findIndex(
      (stop) => stop?.at === undefined && typeof stop?.[name] === 'number' && !isShare(stop[name]),
    );
    if (index >= 0) return `stops[${index}].${name}`;
  }
}

export function checkRamp(fields: Fields, path: string, context: Context): RampSpec {
  const { repeat = false, interpolation } = fields;
  const shape = checkShape(fields, path, context.reader);
  const dimension = shape.type === 'conic' ? 'angle' : 'length';
  const place = placeNameOf(fields.stops);
  const stops = checkList(fields.stops, `${path}.stops`, [1, MAX_STOPS], (stop, where) =>
    checkStop(
      place && isFields(stop) ? { ...stop, at: stop.at ?? stop[place] ?? undefined } : stop,
      where,
      dimension,
      context,
    ),
  );
  const choice = checkMethod(interpolation, `${path}.interpolation`, context.method);
  const method = chooseMethod(
    choice,
    stops.map((stop) => stop.color),
  );
  const look = checkRampLook(fields, `${path}.`, context.look);
  const coarseHints = !look.smooth && (choice === 'css' || context.method === 'css') && method !== PERCEPTUAL;
  return {
    shape,
    stops,
    repeat: checkFlag(repeat, `${path}.repeat`),
    method,
    coarseHints,
    look,
    ignoredPlace: findIgnoredPlace(fields.stops),
    blendMode: 'normal',
  };
}
