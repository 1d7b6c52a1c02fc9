// Checks a look. It comes from the options, then from a layers object, then from the gradient itself: the last one
// wins.
import { MAX_NUMBER } from '../limits.ts';
import { GLOW_NAMES, HALFTONE_NAMES, WARP_NAMES } from '../looks/names.ts';
import type { MotionSpec } from '../maths/motion.ts';
import type { Look, MeshGradient } from '../types.ts';
import { checkAngle, checkChoice, checkFlag, checkNumber, checkPair, isFields, type Fields } from './fields.ts';
import { withOwn, type LookSpec } from './spec.ts';

/** How an attribute's text is read. */
export type OptionKind = 'text' | 'number' | 'flag' | 'seed' | 'list';

interface Rule<T> {
  kind: OptionKind;
  check(value: unknown, path: string): T;
  /** Its default. */
  usual?: T;
}

/** A rule for each of these fields. TypeScript refuses a field of `Look` that has none. */
type Rules<Names extends keyof Look> = { [Name in Names]: Rule<Look[Name]> };

type MotionName = keyof Look & keyof MotionSpec;

const number = (low: number, high: number, usual?: number): Rule<number> => ({
  kind: 'number',
  check: (value, path) => checkNumber(value, path, low, high),
  usual,
});

const choice = <T>(choices: readonly T[]): Rule<T> => ({
  kind: 'text',
  check: (value, path) => checkChoice(value, path, choices),
});

const MOTION_RULES: Rules<MotionName> = {
  flow: number(0, 1, 0),
  seed: {
    kind: 'seed',
    check: (value, path) => (typeof value === 'string' ? value : checkNumber(value, path)),
    usual: 0,
  },
  loop: number(0.1, 1e9),
};

/** A mesh takes these too. */
const COMMON_RULES: Rules<Exclude<keyof Look & keyof MeshGradient, MotionName>> = {
  glow: choice(GLOW_NAMES),
  glowAmount: number(0, 1, 0.5),
  glowScale: number(0.05, 20, 1),
  glowAngle: { kind: 'number', check: checkAngle, usual: 180 },
  glowRadius: number(0, MAX_NUMBER),
  glowWidth: number(0.5, 64, 2),
  glowInset: number(0, MAX_NUMBER, 0),
  glowOrigin: { kind: 'list', check: (value, path) => checkPair(value, path, number(-10, 10).check) },
  halftone: choice(HALFTONE_NAMES),
  halftoneSize: number(1, 64),
};

const STILL_RULES: Rules<Exclude<keyof Look, MotionName>> = {
  ...COMMON_RULES,
  smooth: { kind: 'flag', check: checkFlag, usual: false },
  warp: choice(WARP_NAMES),
  warpAmount: number(0, 1, 0.5),
  warpScale: number(0.05, 20, 1),
  scatter: number(0, 1, 0),
};

export const LOOK_RULES: Rules<keyof Look> = { ...STILL_RULES, ...MOTION_RULES };

const PLAIN_LOOK = Object.fromEntries(
  Object.entries(LOOK_RULES).map(([name, { usual }]) => [name, usual]),
) as Look as LookSpec;

/** `prefix` is what comes before a field's name in messages. */
function readFields(rules: Record<string, Rule<unknown>>, fields: Fields, prefix: string): Look {
  const given = Object.keys(rules).filter((name) => fields[name] !== undefined);
  return Object.fromEntries(given.map((name) => [name, rules[name].check(fields[name], prefix + name)]));
}

export const checkLook = (options: Fields): LookSpec => ({ ...PLAIN_LOOK, ...readFields(LOOK_RULES, options, '') });

const canMove = (fields: unknown): boolean => isFields(fields) && !!(fields.warp || fields.glow);

/** With no warp or glow the motion fields are not checked, since stored gradients may hold anything there. */
export const checkRampLook = (fields: Fields, prefix: string, outer: LookSpec): LookSpec =>
  withOwn(
    outer,
    readFields([fields, outer, fields.layers].flat().some(canMove) ? LOOK_RULES : STILL_RULES, fields, prefix),
  );

export const checkMeshLook = (fields: Fields, prefix: string, outer: LookSpec): LookSpec =>
  withOwn(outer, { ...readFields({ ...COMMON_RULES, ...MOTION_RULES }, fields, prefix), warp: undefined, scatter: 0 });
