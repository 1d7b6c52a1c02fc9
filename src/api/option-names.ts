import type { GradientError } from '../error.ts';
import type { Interpolation, Look, Options } from '../types.ts';
import { LOOK_RULES, type OptionKind } from '../validate/look.ts';

export interface MountOptions extends Options {
  /** How fast flow and cycles run, from 0. Default 1. */
  speed?: number;
  /** How much the gradient bends around the pointer, from 0 (the default) to 1. */
  pointer?: number;
  /** The most pictures a second while the gradient moves, from 0.01 to 1000. Default 60. */
  maxFps?: number;
  /** Hears of faults that no call could throw, such as a theme that unsets a variable. Default: the console. */
  onError?: (error: GradientError) => void;
}

export interface Transition {
  /** The length of the transition in milliseconds, from 0. Default 0, or 4000 for a step of `cycle`. */
  duration?: number;
  /** Any CSS easing. Default 'ease'. */
  easing?: string;
  /** How each colour turns into the next. Default 'perceptual'. */
  interpolation?: Interpolation;
}

type OtherName = Exclude<keyof MountOptions | keyof Transition, keyof Look | 'onError'>;

const OTHER_KINDS: Record<OtherName, OptionKind> = {
  interpolation: 'text',
  colorSpace: 'text',
  dither: 'flag',
  grain: 'number',
  textColor: 'text',
  minContrast: 'number',
  textArea: 'list',
  scrim: 'text',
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

/** From the text of an attribute, or of a command's flag. */
export const READERS = {
  text: (text: string) => text,
  number: Number,
  flag: (text: string) => text !== 'false',
  // Numbers with spaces or commas between, or as JSON. Any other text is left to the option's own check.
  list: (text: string) =>
    /^[\s[]*[-+.\d]/.test(text) && !/[a-df-z]/i.test(text) ? text.match(/[^\s,[\]]+/g)!.map(Number) : text,
  // Frameworks write a number as its digits, and it must give the same picture as that number.
  seed: (text: string) => (String(Number(text)) === text ? Number(text) : text),
};
