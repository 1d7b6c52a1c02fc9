// The options that the studio edits. One that is at its usual value is left out.
import type { MountOptions } from 'evenlight';

export const USUAL = {
  interpolation: 'perceptual',
  dither: true,
  grain: 0,
  smooth: false,
  warp: undefined,
  warpAmount: 0.5,
  warpScale: 1,
  scatter: 0,
  glow: undefined,
  glowAmount: 0.5,
  glowScale: 1,
  glowAngle: 180,
  glowRadius: undefined,
  glowOrigin: undefined,
  glowWidth: 2,
  glowInset: 0,
  halftone: undefined,
  halftoneSize: undefined,
  pointer: 0,
  flow: 0,
  seed: 0,
  loop: undefined,
  maxFps: 60,
  textColor: undefined,
  minContrast: 4.5,
  scrim: undefined,
} as const satisfies MountOptions;

export type OptionName = keyof typeof USUAL;
export type StudioOptions = Pick<MountOptions, OptionName>;

export const OPTION_NAMES = Object.keys(USUAL) as OptionName[];

/** Whether a gradient may also have it as a field of its own. */
export const isField = (name: OptionName): boolean =>
  !/^(dither|grain|maxFps|pointer|textColor|minContrast|scrim)$/.test(name);

export const tidyOptions = (options: StudioOptions): StudioOptions =>
  Object.fromEntries(
    OPTION_NAMES.filter((name) => (options[name] ?? USUAL[name]) !== USUAL[name]).map((name) => [name, options[name]]),
  );

/** For a check of options with no sample on screen, since a scrim needs an area. */
export const ANY_AREA = { textArea: [0, 0, 0, 0] } as const;

export const attributeName = (name: string): string => name.replace(/[A-Z]/g, '-$&').toLowerCase();
