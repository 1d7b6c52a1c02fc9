// A moving gradient on a canvas that the caller owns, through the plan, the shaders and the frame loop of `mount`.
import { GradientError, reportFault } from '../error.ts';
import { applyColorSpace } from '../gpu/apply-color-space.ts';
import { getContext } from '../gpu/context.ts';
import type { Features } from '../gpu/features.ts';
import { createFence } from '../gpu/fence.ts';
import { unlessLost, watchContext } from '../gpu/loss.ts';
import { createPainter, type Painter } from '../gpu/painter.ts';
import { createRunner, type Runner } from '../gpu/runner.ts';
import { windowOf } from '../page/page.ts';
import { resizeCanvas } from '../page/picture/canvas.ts';
import { areaOf, CANVAS_LIMITS, shrink } from '../page/render/limits.ts';
import { createMetronome, createScheduler, type Animation } from '../page/schedule/scheduler.ts';
import { isAllPaused, PAUSE_EVENT } from '../page/time/pause.ts';
import { compile } from '../resolve/compile.ts';
import type { Plan, View } from '../resolve/plan.ts';
import type { ConicGradient, Feature, LinearGradient, MeshGradient, Options, RadialGradient } from '../types.ts';
import { checkFields, checkList, refuse } from '../validate/fields.ts';
import { checkMaxFps, checkSpeed, checkTime } from '../validate/options.ts';
import { isFlowing } from '../validate/spec.ts';
import { watchCanvasSize } from './canvas-size.ts';
import { checkCoreGradient, checkCoreOptions, needsMount } from './check.ts';
import type { Shapes } from './shapes.ts';

export type CoreGradient = LinearGradient | RadialGradient | ConicGradient | MeshGradient;

export interface AnimateOptions extends Omit<Options, 'textColor' | 'minContrast' | 'textArea'> {
  /** The shapes and looks that the gradients need, as imported from 'evenlight/core'. */
  use: readonly Feature[];
  /** How fast flow runs. Default 1. */
  speed?: number;
  /** The most pictures a second while the gradient moves. Default 60. */
  maxFps?: number;
  /** Hears of a shader that fails. Default: the console. */
  onError?: (error: GradientError) => void;
}

export interface CanvasAnimation {
  speed: number;
  play(): void;
  pause(): void;
  seek(seconds: number): void;
  /** Swaps the gradient at once. It throws on bad input, and the picture stays. */
  set(gradient: CoreGradient): void;
  destroy(): void;
}

/** A slow device gets no less than this share of the pixels. */
const LEAST_SCALE = 1 / 36;

export function animate(canvas: HTMLCanvasElement, gradient: CoreGradient, options: AnimateOptions): CanvasAnimation {
  if (canvas?.localName !== 'canvas') refuse('canvas', 'a canvas', canvas);
  const settings = checkCoreOptions(options);
  const { use, onError = console.error } = options;
  const features: Features & Shapes = Object.assign({}, ...checkList(use, 'use', [0, 64], checkFields));
  const maxFps = checkMaxFps(options.maxFps);
  let speed = checkSpeed(options.speed);
  let checked = checkCoreGradient(gradient, settings, features);
  // A ratio that was asked for is obeyed even in motion, and a halftone needs every pixel.
  const leastScale = (): number => (settings.pixelRatio || checked.spec.look.halftone ? 1 : LEAST_SCALE);
  const gl = getContext(canvas);

  const page = windowOf(canvas);
  const reducedMotion = page.matchMedia('(prefers-reduced-motion: reduce)');
  const metronome = createMetronome();
  let time = 0;
  let [isPaused, isOnScreen, isBroken, isDestroyed] = [false, false, false, false];
  /** The canvas shows the exact picture of this moment, or is about to. */
  let isExact = false;
  let view: View | undefined;
  let gpu: { painter: Painter; runner: Runner } | undefined;
  let compiled: { scale: number; plan: Plan } | undefined;

  /** False while a program is being linked. */
  function draw(scale: number): boolean {
    const painter = gpu?.painter ?? createPainter(gl, features);
    const { runner } = (gpu ??= { painter, runner: createRunner(painter) });
    if (compiled?.scale !== scale) {
      const colorSpace = applyColorSpace(gl, settings.finish.colorSpace);
      const scene = [{ weight: 1, layers: [checked.resolve(view!.box, colorSpace)] }];
      const maxArea = Math.min(areaOf(view!) * scale, CANVAS_LIMITS.maxArea);
      const fitted = shrink(view!, { maxSide: painter.maxSide, maxArea });
      compiled = { scale, plan: compile(scene, fitted, { ...settings.finish, colorSpace }, features) };
    }
    const { plan } = compiled;
    if (painter.shaders.isLinking() || painter.shaders.finishNext() || !runner.load(plan)) return false;
    resizeCanvas(canvas, [plan.width, plan.height]);
    plan.update(time);
    runner.draw();
    return true;
  }

  function fail(error: GradientError): void {
    isBroken = true;
    update();
    onError(error);
  }

  const scheduler = createScheduler<{ owner: object; kind: string; scale: number }>(page, ([job]) => {
    let isDrawn = false;
    reportFault(() => unlessLost(gl, () => (isDrawn = draw(job.scale))), fail);
    return { jobs: isDrawn ? [job] : [], isDone: createFence(gl, true), deliver() {} };
  });

  const animation: Animation = {
    demand: () => ({ pixels: areaOf(view!), leastPixels: areaOf(view!) * leastScale(), isSharp: true }),
    tick(elapsed, scale) {
      time += (elapsed / 1000) * speed;
      isExact = false;
      if (!metronome.isDue(elapsed) || !scale) return;
      metronome.beat(maxFps);
      scheduler.submit({ owner: canvas, kind: 'frame', scale: Math.max(scale, leastScale()) });
    },
  };

  function update(): void {
    const canDraw = !!view && !isBroken && !isDestroyed && !gl.isContextLost();
    const isSeen = isOnScreen && page.document.visibilityState !== 'hidden';
    const flows = isFlowing(checked.spec) && speed > 0 && !isPaused && !isAllPaused() && !reducedMotion.matches;
    scheduler.setAnimating(animation, canDraw && isSeen && flows);
    if (!canDraw) return scheduler.cancel(canvas);
    // Out of sight it is drawn just once, so that it is not blank as it scrolls in.
    if (isExact || (isSeen ? flows : gpu)) return;
    scheduler.submit({ owner: canvas, kind: 'still', scale: flows ? leastScale() : 1 });
    isExact = !flows;
  }

  function redraw(): void {
    [compiled, isExact] = [undefined, false];
    update();
  }

  const onScreen = new page.IntersectionObserver(
    (entries) => ((isOnScreen = entries.at(-1)!.isIntersecting), update()),
  );
  onScreen.observe(canvas);
  reducedMotion.addEventListener('change', update);
  page.document.addEventListener('visibilitychange', update);
  addEventListener(PAUSE_EVENT, update);
  const stopSize = watchCanvasSize(canvas, settings.pixelRatio, (next) => ((view = next), redraw()));
  const stopContext = watchContext(gl, () => ((gpu = undefined), redraw()));

  return {
    get speed() {
      return speed;
    },
    set speed(value) {
      speed = checkSpeed(value);
      update();
    },
    play: () => ((isPaused = false), update()),
    pause: () => ((isPaused = true), update()),
    seek(seconds) {
      [time, isExact] = [checkTime(seconds), false];
      update();
    },
    set(next, transition?: unknown) {
      if (isDestroyed) throw new GradientError('destroyed', 'The gradient has been destroyed');
      if (transition) needsMount('set', 'a transition');
      checked = checkCoreGradient(next, settings, features);
      redraw();
    },
    destroy() {
      isDestroyed = true;
      update();
      onScreen.disconnect();
      reducedMotion.removeEventListener('change', update);
      page.document.removeEventListener('visibilitychange', update);
      removeEventListener(PAUSE_EVENT, update);
      stopSize();
      stopContext();
      gpu?.runner.destroy();
      gpu?.painter.destroy();
      gpu = undefined;
    },
  };
}
