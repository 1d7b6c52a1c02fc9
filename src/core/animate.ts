// A moving gradient on a canvas that the caller owns, through the plan and the runner of `mount`.
import { GradientError } from '../error.ts';
import { applyColorSpace } from '../gpu/apply-color-space.ts';
import type { Features } from '../gpu/features.ts';
import { createPainter, type Painter } from '../gpu/painter.ts';
import { createRunner, type Runner } from '../gpu/runner.ts';
import type { Plan, View } from '../resolve/plan.ts';
import { createPlanner } from '../resolve/planner.ts';
import type {
  ConicGradient,
  Feature,
  GridGradient,
  LinearGradient,
  MeshGradient,
  Options,
  RadialGradient,
} from '../types.ts';
import { checkFields, checkList, refuse } from '../validate/fields.ts';
import { checkMaxFps, checkOnError, checkSpeed } from '../validate/options.ts';
import { isFlowing } from '../validate/spec.ts';
import { checkCoreGradient, checkCoreOptions, needsMount } from './check.ts';
import { claimContext } from './context.ts';
import { play, type Playback, type Subject } from './play.ts';
import type { Shapes } from './shapes.ts';

export type CoreGradient = LinearGradient | RadialGradient | ConicGradient | MeshGradient | GridGradient;

export interface AnimateOptions extends Omit<Options, 'textColor' | 'minContrast' | 'textArea' | 'scrim'> {
  /**
   * The shapes and looks that the gradients need, imported from 'evenlight/core': `linear`, `radial`, `conic`, `mesh`,
   * `grid`, and each warp, glow and halftone under its own name.
   */
  use: readonly Feature[];
  /** How fast flow runs, from 0. Default 1. */
  speed?: number;
  /** The most pictures a second while the gradient moves, from 0.01 to 1000. Default 60. */
  maxFps?: number;
  /** Hears of a shader that fails, and of a context that is lost for good. Default: the console. */
  onError?: (error: GradientError) => void;
}

export interface CanvasAnimation extends Playback {
  /** Swaps the gradient at once. It throws on bad input, and the picture stays. */
  set(gradient: CoreGradient): void;
}

/**
 * Plays one gradient object on a canvas that you size with CSS. It takes hex colours, and refuses what needs `mount`.
 * Throws a `GradientError` on bad input, or with no WebGL2.
 *
 * @example
 * const canvas = document.body.appendChild(document.createElement('canvas'));
 * animate(canvas, { type: 'linear', stops: ['#3d2bd9', '#ff4f8b'], warp: 'folds', flow: 0.4 }, { use: [linear, folds] });
 */
export function animate(canvas: HTMLCanvasElement, gradient: CoreGradient, options: AnimateOptions): CanvasAnimation {
  if (canvas?.localName !== 'canvas') refuse('canvas', 'a canvas', canvas);
  const settings = checkCoreOptions(options);
  const features: Features & Shapes = Object.assign({}, ...checkList(options.use, 'use', [0, 64], checkFields));
  const playOptions = {
    speed: checkSpeed(options.speed),
    maxFps: checkMaxFps(options.maxFps),
    pixelRatio: settings.pixelRatio,
    onError: checkOnError(options.onError) ?? console.error,
  };
  let checked = checkCoreGradient(gradient, settings, features);
  const gl = claimContext(canvas);
  const planFor = createPlanner(features);
  const { imageRendering } = canvas.style;
  let gpu: { painter: Painter; runner: Runner } | undefined;
  let planned: { view: View; plan: Plan } | undefined;
  let isDestroyed = false;

  const subject: Subject = {
    isFlowing: () => isFlowing(checked.spec),
    needsEveryPixel: () => !!checked.spec.look.halftone,
    load(view) {
      const painter = gpu?.painter ?? createPainter(gl, features);
      gpu ??= { painter, runner: createRunner(painter) };
      if (view !== planned?.view) {
        const colorSpace = applyColorSpace(gl, settings.finish.colorSpace);
        const scene = [{ weight: 1, layers: [checked.resolve(view.box, colorSpace)] }];
        planned = { view, plan: planFor(scene, view, { ...settings.finish, colorSpace }) };
        // A canvas that lies between device pixels would otherwise have its cells blurred.
        canvas.style.imageRendering = planned.plan.layers[0].halftoneLayout?.look.hasCells
          ? 'pixelated'
          : imageRendering;
      }
      return !painter.shaders.isLinking() && !painter.shaders.finishNext() && gpu.runner.load(planned.plan);
    },
    draw(time) {
      planned!.plan.update(time);
      gpu!.runner.draw();
    },
    release() {
      gpu?.runner.destroy();
      gpu?.painter.destroy();
      gpu = planned = undefined;
      canvas.style.imageRendering = imageRendering;
    },
  };

  const { playback, redraw } = play(canvas, gl, subject, playOptions);
  const { destroy } = playback;
  return Object.assign(playback, {
    set(next: CoreGradient, transition?: unknown) {
      if (isDestroyed) throw new GradientError('destroyed', 'The gradient has been destroyed');
      if (transition) needsMount('set', 'a transition');
      checked = checkCoreGradient(next, settings, features);
      planned = undefined;
      redraw();
    },
    destroy() {
      isDestroyed = true;
      destroy();
    },
  });
}
