import { GradientError } from '../error.ts';
import { allFeatures } from '../features/all.ts';
import { applyColorSpace } from '../gpu/apply-color-space.ts';
import { getContext } from '../gpu/context.ts';
import { unlessLost, watchContext } from '../gpu/loss.ts';
import { createPainter, type Painter } from '../gpu/painter.ts';
import { isReadingPoisoned, readPixels } from '../gpu/read-pixels.ts';
import { resetState } from '../gpu/reset-state.ts';
import { createRunner, type Runner } from '../gpu/runner.ts';
import { tuneForSoftware } from '../gpu/software/index.ts';
import { createMemo } from '../maths/memo.ts';
import { paint as paintOnCpu } from '../reference/paint.ts';
import { resolveGrid } from '../resolve/grid.ts';
import { morph } from '../resolve/morph.ts';
import { viewOf, type Plan } from '../resolve/plan.ts';
import { createPlanner } from '../resolve/planner.ts';
import { dependsOnTime, resolve } from '../resolve/resolve.ts';
import type { Scene } from '../resolve/scene.ts';
import type { Gradient, Options, PixelOrder, Pixels } from '../types.ts';
import { copyOf, hasSameContent } from '../validate/content.ts';
import { finishOf } from '../validate/contrast.ts';
import { checkFields, refuse } from '../validate/fields.ts';
import { checkGradient } from '../validate/gradient.ts';
import { checkOptions, checkOrder, checkSize, checkTime, contextOf } from '../validate/options.ts';
import type { Spec } from '../validate/spec.ts';

export interface Renderer {
  /** Paints the whole canvas now. `time` is in seconds, by default 0. */
  draw(gradient: Gradient, options?: { time?: number }): void;
  /** The pixels of the last gradient drawn. It may be called at any later time. Default order: 'rgba'. */
  readPixels(options?: { order?: PixelOrder }): Pixels;
  /** Frees its GL objects. The canvas can be used again. */
  destroy(): void;
}

/**
 * Paints with WebGL2 on a canvas that you own and size, in a page or a worker. Throws a `GradientError` with no WebGL2.
 *
 * @example
 * createRenderer(new OffscreenCanvas(640, 360), { warp: 'waves' }).draw('linear-gradient(gold, navy)', { time: 2 });
 */
export function createRenderer(canvas: HTMLCanvasElement | OffscreenCanvas, options?: Options): Renderer {
  const settings = checkOptions(options);
  const { pixelRatio } = settings;
  const finish = finishOf(settings);
  if (typeof canvas?.getContext !== 'function') refuse('canvas', 'a canvas or an OffscreenCanvas', canvas);
  const gl = getContext(canvas);
  const features = allFeatures();
  /** `copy` is of the gradient, which its owner may change in place. */
  let last: { copy: unknown; spec: Spec; time: number } | undefined;
  const [scenes, planFor] = [createMemo<Scene>(), createPlanner(features)];
  let gpu: { painter: Painter; runner: Runner } | undefined;
  let isDestroyed = false;
  const stopWatching = watchContext(gl, () => {
    gpu = undefined;
    if (last) paint(last);
  });

  function paintOnGpu(plan: Plan): void {
    const painter = gpu?.painter ?? createPainter(gl, features, tuneForSoftware(gl));
    const { runner } = (gpu ??= { painter, runner: createRunner(painter) });
    // The caller may have changed any GL state since the last draw.
    resetState(gl);
    painter.reclaim();
    if (!runner.load(plan)) while (painter.shaders.finishNext());
    runner.draw();
  }

  function paint({ spec, time }: NonNullable<typeof last>): Plan | undefined {
    const { width, height } = canvas;
    if (!width || !height || gl.isContextLost()) return undefined;
    checkSize(width, height);
    const colorSpace = applyColorSpace(gl, finish.colorSpace);
    if ((gl.drawingBufferWidth < width || gl.drawingBufferHeight < height) && !gl.isContextLost()) {
      throw new GradientError('size', `size: a canvas of ${width} by ${height} is more than this GPU can draw`);
    }
    const view = viewOf(width, height, pixelRatio);
    const scene = scenes(spec, [width, height, colorSpace, dependsOnTime(spec) && time], () =>
      resolve(spec, { box: view.box, time, output: colorSpace, morph, resolveGrid }),
    );
    const plan = planFor(scene, view, { ...finish, colorSpace });
    plan.update(time);
    unlessLost(gl, () => paintOnGpu(plan));
    return plan;
  }

  function checkAlive(): void {
    if (isDestroyed) throw new GradientError('destroyed', 'The renderer has been destroyed');
  }

  return {
    draw(gradient, drawOptions = {}) {
      checkAlive();
      const isKnown = !!last && hasSameContent(gradient, last.copy);
      const { spec, copy } = isKnown
        ? last!
        : { spec: checkGradient(gradient, contextOf(settings)), copy: copyOf(gradient) };
      const next = { copy, spec, time: checkTime(checkFields(drawOptions, 'options').time) };
      paint(next);
      last = next;
    },
    readPixels(readOptions = {}) {
      checkAlive();
      const order = checkOrder(checkFields(readOptions, 'options').order);
      checkSize(canvas.width, canvas.height);
      resetState(gl);
      const isPoisoned = last && isReadingPoisoned(gl);
      // Draws again before the read: the browser clears a buffer that it has shown, and preserving it would cost a copy
      // a frame.
      const plan = last && paint(last);
      if (gl.isContextLost())
        throw new GradientError('context-lost', 'The WebGL context is lost, so there are no pixels to read');
      return plan && isPoisoned ? paintOnCpu(plan, order) : readPixels(gl, order);
    },
    destroy() {
      isDestroyed = true;
      stopWatching();
      gpu?.runner.destroy();
      gpu?.painter.destroy();
      gpu = undefined;
    },
  };
}
