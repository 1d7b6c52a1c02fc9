import type { BackgroundStyle } from '../css/format.ts';
import { specToStyle } from '../css/style.ts';
import { MAX_NUMBER } from '../limits.ts';
import { resolveGrid } from '../resolve/grid.ts';
import { morph } from '../resolve/morph.ts';
import type { Gradient, Options } from '../types.ts';
import { finishOf } from '../validate/contrast.ts';
import { checkNumber } from '../validate/fields.ts';
import { checkGradient } from '../validate/gradient.ts';
import { checkOptions, checkTime, contextOf } from '../validate/options.ts';

export interface CssOptions extends Options {
  /** The box's width in CSS pixels, for the few gradients that CSS cannot state without it. Default 1920. */
  width?: number;
  /** The box's height, likewise. Default 1080. */
  height?: number;
  /** The moment at which a mesh is shown, in seconds. Default 0. */
  time?: number;
}

/**
 * Writes a gradient as CSS background properties, in camel case, adding stops until the browser's mix looks like ours.
 *
 * @example
 * Object.assign(document.body.style, toStyle('linear-gradient(red, lime)'));
 */
export function toStyle(gradient: Gradient, options: CssOptions = {}): BackgroundStyle {
  const settings = checkOptions(options);
  const { width = 1920, height = 1080, time } = options;
  const box = {
    width: checkNumber(width, 'width', 1, MAX_NUMBER),
    height: checkNumber(height, 'height', 1, MAX_NUMBER),
  };
  const { colorSpace: output, contrast, scrim, textArea } = finishOf(settings);
  const context = { box, time: checkTime(time), output, morph, resolveGrid, contrast, scrim, textArea };
  return specToStyle(checkGradient(gradient, contextOf(settings)), context);
}
