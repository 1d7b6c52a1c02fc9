import { allLayouts } from '../features/all.ts';
import { paint } from '../reference/paint.ts';
import { compile } from '../resolve/compile.ts';
import { resolveGrid } from '../resolve/grid.ts';
import { morph } from '../resolve/morph.ts';
import { viewOf, type Plan } from '../resolve/plan.ts';
import { resolve } from '../resolve/resolve.ts';
import type { Gradient, Options, PixelOrder, Pixels } from '../types.ts';
import { finishOf } from '../validate/contrast.ts';
import { checkFields } from '../validate/fields.ts';
import { checkGradient } from '../validate/gradient.ts';
import { checkOptions, checkOrder, checkSize, checkTime, contextOf } from '../validate/options.ts';

export interface PixelOptions extends Options {
  /** In device pixels, from 1 to 65,536. */
  width: number;
  /** In device pixels, from 1 to 65,536. */
  height: number;
  /** The moment of the motion, in seconds. Default 0. */
  time?: number;
  /** The order of a pixel's bytes. Default 'rgba'. */
  order?: PixelOrder;
}

export function referencePlanOf(gradient: Gradient, options: PixelOptions): Plan {
  const settings = checkOptions(checkFields(options, 'options'));
  const { pixelRatio } = settings;
  const finish = finishOf(settings);
  checkSize(options.width, options.height);
  const view = viewOf(options.width, options.height, pixelRatio);
  const context = { box: view.box, time: checkTime(options.time), output: finish.colorSpace, morph, resolveGrid };
  const plan = compile(resolve(checkGradient(gradient, contextOf(settings)), context), view, finish, allLayouts());
  plan.update(context.time);
  return plan;
}

/**
 * Paints on the CPU, with no browser. This is the reference that the GPU is held to.
 *
 * @example
 * const { data } = renderPixels('linear-gradient(gold, navy)', { width: 64, height: 64 });
 */
export const renderPixels = (gradient: Gradient, options: PixelOptions): Pixels =>
  paint(referencePlanOf(gradient, options), checkOrder(options.order));
