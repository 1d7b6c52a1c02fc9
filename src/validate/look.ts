// A look comes from the options, then from a layers object, then from the gradient itself. The last to speak wins.
import { GLOW_NAMES, WARP_NAMES } from '../looks/catalog.ts';
import type { MotionSpec } from '../maths/motion.ts';
import { checkAngle, checkChoice, checkFlag, checkNumber, isFields, type Fields } from './fields.ts';
import type { GlowSpec, LookSpec } from './spec.ts';

export const PLAIN_LOOK: LookSpec = {
  smooth: false,
  warpAmount: 0.5,
  warpScale: 1,
  scatter: 0,
  glowAmount: 0.5,
  glowScale: 1,
  glowAngle: 180,
  flow: 0,
  seed: 0,
};

type Checks<T> = { [Name in keyof T]-?: (value: unknown, path: string) => T[Name] };

const share = (value: unknown, path: string): number => checkNumber(value, path, 0, 1);

const scale = (value: unknown, path: string): number => checkNumber(value, path, 0.05, 20);

const MOTION: Checks<MotionSpec> = {
  flow: share,
  seed: (value, path) => (typeof value === 'string' ? value : checkNumber(value, path)),
  loop: (value, path) => checkNumber(value, path, 0.1, 1e9),
};

const GLOW: Checks<Omit<GlowSpec, keyof MotionSpec>> = {
  glow: (value, path) => checkChoice(value, path, GLOW_NAMES),
  glowAmount: share,
  glowScale: scale,
  glowAngle: checkAngle,
};

const STILL: Checks<Omit<LookSpec, keyof MotionSpec>> = {
  ...GLOW,
  smooth: checkFlag,
  warp: (value, path) => checkChoice(value, path, WARP_NAMES),
  warpAmount: share,
  warpScale: scale,
  scatter: share,
};

/** `prefix` is what comes before a field's name in messages. */
function override<T>(checks: Checks<T>, fields: Fields, prefix: string, outer: T): T {
  const given = (Object.keys(checks) as (keyof T & string)[]).filter((name) => fields[name] !== undefined);
  return { ...outer, ...Object.fromEntries(given.map((name) => [name, checks[name](fields[name], prefix + name)])) };
}

export const checkLook = (fields: Fields, prefix: string, outer: LookSpec): LookSpec =>
  override({ ...STILL, ...MOTION }, fields, prefix, outer);

const canMove = (fields: unknown): boolean => isFields(fields) && !!(fields.warp || fields.glow);

/** With no warp or glow a gradient's motion does nothing, and stored gradients may hold anything there. */
export const checkRampLook = (fields: Fields, prefix: string, outer: LookSpec): LookSpec =>
  [fields, outer, fields.layers].flat().some(canMove)
    ? checkLook(fields, prefix, outer)
    : { ...outer, ...override(STILL, fields, prefix, outer) };

export const checkMeshLook = (fields: Fields, prefix: string, outer: GlowSpec): GlowSpec =>
  override({ ...GLOW, ...MOTION }, fields, prefix, outer);
