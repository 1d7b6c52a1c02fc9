// What a compiled file exports: the library's loop around the bare runner.
import { claimContext } from '../../core/context.ts';
import { play, type Playback, type PlayOptions, type Subject } from '../../core/play.ts';
import type { GradientError } from '../../error.ts';
import type { View } from '../../resolve/plan.ts';
import { checkMaxFps, checkShare, checkSpeed } from '../../validate/options.ts';
import { createBareRunner, type BareRunner, type Part, type PrintedProgram } from './runner.ts';

export interface Design extends PrintedProgram {
  /** Shown until the first frame, and with no WebGL. */
  background: string;
  /** Whether it moves: always, or while its glow has an amount. */
  flows?: 'always' | 'if lit';
  needsEveryPixel?: boolean;
  isPixelated?: boolean;
  pixelRatio?: number;
  glowAmount?: number;
  layOut(view: View, glowAmount: number): Part[];
  /** Starts to follow the pointer. */
  follow?(canvas: HTMLCanvasElement, redraw: () => void): Follower;
}

export interface Follower {
  layOut(view: View): Part;
  /** True while the gradient is paused or still. The pointer then bends nothing. */
  isHeld: boolean;
  destroy(): void;
}

export function start(
  canvas: HTMLCanvasElement,
  { speed = 1, maxFps = 60, onError = console.error }: Partial<PlayOptions>,
  design: Design,
): Playback & { update(numbers: { glowAmount?: number }): void } {
  const { style } = canvas;
  const { backgroundImage, imageRendering } = style;
  const options = { speed: checkSpeed(speed), maxFps: checkMaxFps(maxFps), onError, pixelRatio: design.pixelRatio };
  let { glowAmount = 0 } = design;
  let gl: WebGL2RenderingContext;
  let runner: BareRunner | undefined;
  let loadedView: View | undefined;
  let isShown = false;
  const restoreStyle = (): void => void Object.assign(style, { backgroundImage, imageRendering });

  style.backgroundImage = design.background;
  if (design.isPixelated) style.imageRendering = 'pixelated';
  try {
    gl = claimContext(canvas);
  } catch (error) {
    // With no WebGL the CSS background stays. That is reported only to a page that has given its own `onError`.
    if (onError !== console.error) onError(error as GradientError);
    const ignore = (): void => {};
    return { speed, play: ignore, pause: ignore, seek: ignore, update: ignore, destroy: restoreStyle };
  }

  const subject: Subject = {
    isFlowing: () => design.flows === 'always' || (!!design.flows && glowAmount > 0),
    needsEveryPixel: () => !!design.needsEveryPixel,
    load(view) {
      // Asking for a link's result blocks until the driver is done, so that waits for the next frame at least.
      if (!runner?.isReady()) {
        runner ??= createBareRunner(gl, design);
        return false;
      }
      if (view !== loadedView) runner.load(view, design.layOut(view, glowAmount).concat(follower?.layOut(view) ?? []));
      loadedView = view;
      return true;
    },
    draw(time, isHeld) {
      if (follower) follower.isHeld = isHeld;
      runner!.draw(time);
      if (!isShown) style.backgroundImage = 'none';
      isShown = true;
    },
    release() {
      runner?.destroy();
      runner = loadedView = undefined;
      isShown = false;
      style.backgroundImage = design.background;
    },
  };
  const { playback, redraw } = play(canvas, gl, subject, options);
  const follower = design.follow?.(canvas, redraw);
  const { destroy } = playback;

  return Object.assign(playback, {
    update(numbers: { glowAmount?: number }) {
      const next = checkShare('glowAmount', numbers.glowAmount ?? glowAmount);
      if (next === glowAmount) return;
      [glowAmount, loadedView] = [next, undefined];
      redraw();
    },
    destroy() {
      destroy();
      follower?.destroy();
      restoreStyle();
    },
  });
}
