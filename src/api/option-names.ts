import type { Look } from '../types.ts';
import { LOOK_RULES, type OptionKind } from '../validate/look.ts';
import type { MountOptions, Transition } from './mount.ts';

type OtherName = Exclude<keyof MountOptions | keyof Transition, keyof Look | 'onError'>;

const OTHER_KINDS: Record<OtherName, OptionKind> = {
  interpolation: 'text',
  colorSpace: 'text',
  dither: 'flag',
  grain: 'number',
  textColor: 'text',
  minContrast: 'number',
  textArea: 'list',
  pixelRatio: 'number',
  maxFps: 'number',
  pointer: 'number',
  speed: 'number',
  duration: 'number',
  easing: 'text',
};

/** Every option that is also an attribute of the element and a prop of the component, and how an attribute is read. */
export const PROP_KINDS: Record<string, OptionKind> = {
  ...OTHER_KINDS,
  ...Object.fromEntries(Object.entries(LOOK_RULES).map(([name, { kind }]) => [name, kind])),
};
