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
  /** In device pixels. */
  width: number;
  height: number;
  /** In seconds. */
  time?: number;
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

/** Paints on the CPU, anywhere. This is the reference that the GPU is held to. */
export const renderPixels = (gradient: Gradient, options: PixelOptions): Pixels =>
  paint(referencePlanOf(gradient, options), checkOrder(options.order));
