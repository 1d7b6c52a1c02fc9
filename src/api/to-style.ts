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
  /** The box in CSS pixels, for the few gradients that CSS cannot state without it. Default 1920 by 1080. */
  width?: number;
  height?: number;
  /** In seconds, for a mesh. */
  time?: number;
}

/** Background properties that look the same, in camel case, with as few added stops as that takes. */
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
