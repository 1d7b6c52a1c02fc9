// Paints one element's pictures: on a device of its own, on the shared one, or with no WebGL on the CPU.
import type { GradientError } from '../../error.ts';
import { isOpaque } from '../../resolve/opacity.ts';
import type { Plan } from '../../resolve/plan.ts';
import { hasHalftone } from '../../resolve/scene.ts';
import type { ColorSpace, Pixels } from '../../types.ts';
import type { Page } from '../page.ts';
import { isExactInCss, type Picture } from '../picture/picture.ts';
import { showStandIn } from '../picture/stand-in.ts';
import type { Surface } from '../picture/surface.ts';
import type { Playlist } from '../time/playlist.ts';
import { startAnimator, type Animator, type Output, type Source } from './animator.ts';
import { inBands } from './bands.ts';
import { schedulerOf } from './batch.ts';
import { paintOnCpu } from './cpu.ts';
import type { Device } from './device.ts';
import type { Job } from './job.ts';
import type { Limits } from './limits.ts';
import { createPicturePlanner } from './planner.ts';
import { createPresenter } from './presenter.ts';
import { kindOf } from './result.ts';
import { sharedDevicesOf } from './shared-device.ts';

export interface ElementRenderer {
  colorSpace: ColorSpace;
  /** True until it is known that WebGL cannot paint the gradient. */
  mayWork(): boolean;
  /** Finds out now whether WebGL works, which may block for a while. */
  works(): boolean;
  /** Exact, dithered and at full size. */
  paintStill(picture: Picture): void;
  /** Starts the motion, or if it runs, asks for its next picture at once. */
  animate(): void;
  stopAnimating(): void;
  /** Stops, forgets its jobs, and gives its own device back. */
  reset(): void;
  destroy(): void;
}

/** A CPU still is mostly smooth, so the browser can scale it up. This many pixels take about a tenth of a second. */
const CPU_LIMITS = { maxSide: 4096, maxArea: 400 * 300 };
/** A halftone cannot be scaled up, so it gets more pixels, and takes a few seconds at this size. */
const HALFTONE_CPU_LIMITS = { maxSide: 4096, maxArea: 2880 * 1800 };
/**
 * So many stills, each within so many milliseconds of the last, are treated as motion, as when a gradient follows a
 * scroll.
 */
const STREAM = { length: 3, gap: 250 };

export function createElementRenderer(
  page: Page,
  surface: Surface,
  colorSpace: ColorSpace,
  source: Source,
): ElementRenderer {
  const [scheduler, shared] = [schedulerOf(page), sharedDevicesOf(page)[colorSpace]];
  const presenter = createPresenter(page, surface, { isResting: () => !animator, onRevoke: startAgain });
  const leave = shared.join(startAgain);
  const planFor = createPicturePlanner();
  const { submit } = scheduler;
  let animator: Animator | undefined;
  let stream = { length: 0, time: -Infinity };
  /** While a still comes in bands, the next waits its turn, or a stream of them would never show one. */
  let isInBands = false;
  let paintLatest: (() => void) | undefined;
  let stopCpu: (() => void) | undefined;
  /** The playlist that was more than the GPU can hold. */
  let refused: Playlist | undefined;

  const mayWork = (): boolean => shared.mayWork() && refused !== source.timeline.playlist;

  function cancel(): void {
    scheduler.cancel(surface);
    stopCpu?.();
    isInBands = false;
  }

  function stopAnimating(): void {
    if (!animator) return;
    animator.stop();
    animator = undefined;
  }

  function reset(): void {
    cancel();
    stopAnimating();
    presenter.release();
  }

  function startAgain(error?: GradientError): void {
    reset();
    source.redraw(error);
  }

  function onRefusal(error: GradientError): void {
    // If a transition was too large, it skips to its end, which may fit by itself.
    if (source.timeline.skip()) return startAgain();
    refused = source.timeline.playlist;
    startAgain(error);
  }

  function claim(picture: Picture, needsAlpha: boolean, mustBeDirect?: boolean): Device | undefined {
    const before = presenter.device();
    const device = mayWork() ? presenter.claim(picture, needsAlpha, mustBeDirect) : undefined;
    if (device !== before || (device && isInBands)) cancel();
    if (device) device.onError = shared.fail;
    return device;
  }

  const output: Output = {
    deviceFor: (picture, needsAlpha) => claim(picture, needsAlpha) ?? shared.open(),
    jobFor: (device, { view }, onShown) => ({
      owner: surface,
      device,
      onRefusal,
      ...presenter.handlers(device, view, onShown),
    }),
  };

  function paintWithoutGpu(picture: Picture, onShown: () => void): void {
    cancel();
    showStandIn(surface, picture);
    if (isExactInCss(picture)) return onShown();
    const plan = planFor(picture, hasHalftone(picture.scene) ? HALFTONE_CPU_LIMITS : CPU_LIMITS);
    function show(pixels?: Pixels): void {
      if (pixels) surface.showPixels(pixels, plan);
      onShown();
    }
    stopCpu = paintOnCpu(page, plan, show);
  }

  function paintStill(picture: Picture, onShown: () => void): void {
    const paintThis = (paintLatest = () => paintStill(picture, onShown));
    let hasStoodIn = false;
    const job = {
      plan: (limits: Limits) => planFor(picture, limits),
      // Without a stand-in, the old picture would stay for as long as a program takes to link.
      onDelay() {
        if (!hasStoodIn && isExactInCss(picture)) showStandIn(surface, picture);
        hasStoodIn = true;
      },
    };

    const own =
      (presenter.isDirect() || stream.length >= STREAM.length) && claim(picture, !isOpaque(picture.scene), true);
    if (own) {
      presenter.makeRoomFor(picture.view);
      return submit({ kind: 'still', ...job, ...output.jobFor(own, picture, onShown) });
    }
    const device = mayWork() && shared.open();
    if (!device) return paintWithoutGpu(picture, onShown);
    if (isInBands) return;
    // A band takes the place of any newer still in the queue.
    function submitBand(job: Job): void {
      isInBands = true;
      submit(job);
    }
    function onDone(canvas: HTMLCanvasElement, plan: Plan): void {
      const next = isInBands && paintLatest !== paintThis ? paintLatest : undefined;
      isInBands = false;
      presenter.showCopy(canvas, plan, picture.view);
      onShown();
      next?.();
    }
    submit(
      inBands(page, { owner: surface, device, onRefusal, ...job }, submitBand, onDone, (plan) =>
        surface.canvasOf(kindOf(plan)),
      ),
    );
  }

  return {
    colorSpace,
    mayWork,
    works: () => mayWork() && !!(presenter.device() ?? shared.open()),
    paintStill(picture) {
      const time = page.performance.now();
      stream = { length: time - stream.time < STREAM.gap ? stream.length + 1 : 1, time };
      paintStill(picture, source.expect());
    },
    animate() {
      if (isInBands) cancel();
      (animator ??= startAnimator(scheduler, source, output, planFor)).hurry();
    },
    stopAnimating,
    reset,
    destroy() {
      reset();
      leave();
    },
  };
}
