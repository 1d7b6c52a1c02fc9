import type { GradientError } from '../error.ts';
import { DETACHED } from '../parse/standalone.ts';
import { checkBacking } from './contrast.ts';
import { checkFields, type Fields } from './fields.ts';
import { unlessElementIsNeeded } from './gradient.ts';
import { LOOK_RULES } from './look.ts';
import {
  checkMaxFps,
  checkOnError,
  checkOptions,
  checkShare,
  checkSpeed,
  type Finish,
  type Settings,
} from './options.ts';
import type { LookSpec } from './spec.ts';

export interface MountSettings extends Settings {
  maxFps: number;
  speed: number;
  pointer: number;
  onError?: (error: GradientError) => void;
}

/** The options that can glide from one value to the next. A change of these reads no gradient again. */
const NUMBER_NAMES = [
  'warpAmount',
  'warpScale',
  'scatter',
  'glowAmount',
  'glowScale',
  'glowAngle',
  'glowRadius',
  'glowWidth',
  'glowInset',
  'glowOrigin',
  'halftoneSize',
  'flow',
  'grain',
  'speed',
  'pointer',
] as const;

export type Numbers = Pick<MountSettings & LookSpec & Finish, (typeof NUMBER_NAMES)[number]>;

export const isNumberName = (name: string): name is keyof Numbers => NUMBER_NAMES.includes(name as keyof Numbers);

export const numbersOf = ({ look, finish, speed, pointer }: MountSettings): Numbers =>
  pick({ ...look, ...finish, speed, pointer }, NUMBER_NAMES) as Numbers;

function checkOne(name: keyof Numbers, value: unknown): unknown {
  if (name === 'speed') return checkSpeed(value);
  if (name === 'grain' || name === 'pointer') return checkShare(name, value);
  return value === undefined ? LOOK_RULES[name].usual : LOOK_RULES[name].check(value, name);
}

export const checkNumbers = (options: Fields, names: (keyof Numbers)[]): Partial<Numbers> =>
  Object.fromEntries(names.map((name) => [name, checkOne(name, options[name])]));

export function checkMountOptions(options: unknown = {}): MountSettings {
  const { maxFps, speed, pointer, onError } = checkFields(options, 'options');
  const settings = checkOptions(options);
  unlessElementIsNeeded(() => checkBacking(settings, DETACHED));

  return {
    ...settings,
    maxFps: checkMaxFps(maxFps),
    speed: checkSpeed(speed),
    pointer: checkShare('pointer', pointer),
    onError: checkOnError(onError),
  };
}

/** Lists are copied, since their owner may change them in place. */
export const pick = (options: Fields, names: readonly string[]): Fields =>
  Object.fromEntries(names.map((name) => [name, Array.isArray(options[name]) ? [...options[name]] : options[name]]));
