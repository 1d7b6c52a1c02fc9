// Turns one element's pictures into jobs: on a device of its own, on the shared one, or with no WebGL on the CPU.
import type { GradientError } from '../../error.ts';
import type { ColorSpace } from '../../types.ts';
import type { Page } from '../page.ts';
import { isExactInCss, type Picture } from '../picture/picture.ts';
import type { Screen } from '../picture/screen.ts';
import { showStandIn } from '../picture/stand-in.ts';
import { startAnimator, type Animator, type Target } from './animator.ts';
import { inBands } from './bands.ts';
import { schedulerOf } from './batch.ts';
import { paintOnCpu } from './cpu.ts';
import type { Device } from './device.ts';
import type { Job } from './job.ts';
import { planOf, within } from './limits.ts';
import type { Playback } from './motion.ts';
import { createPresenter } from './presenter.ts';
import { kindOf } from './result.ts';
import { sharedDevicesOf } from './shared-device.ts';

export interface Output {
  colorSpace: ColorSpace;
  /** True until it is known that there is no WebGL. */
  mayWork(): boolean;
  /** Finds out now, which may take a while. */
  works(): boolean;
  /** Exact, dithered and at full size. `onShown` is called when it is in place, unless another has overtaken it. */
  paintStill(picture: Picture, onShown: () => void): void;
  /** Starts a motion or goes on with it, or with none stops. `isStale` asks for a new picture at once. */
  animate(motion: Playback | undefined, isStale: boolean): void;
  /** Forgets its jobs, and gives its own device back. */
  reset(): void;
  destroy(): void;
}

/** A CPU still is mostly smooth, so the browser can scale it up. This many pixels take about a tenth of a second. */
const CPU_LIMITS = { maxSide: 4096, maxArea: 400 * 300 };
/** So many stills, each within so many milliseconds of the last, are motion too, as when a gradient follows a scroll. */
const STREAM = { length: 3, gap: 250 };

/** `onChange` asks for the picture again. After an error, CSS or the CPU takes over. */
export function createOutput(
  page: Page,
  screen: Screen,
  colorSpace: ColorSpace,
  onChange: (error?: GradientError) => void,
): Output {
  const [scheduler, shared] = [schedulerOf(page), sharedDevicesOf(page)[colorSpace]];
  const presenter = createPresenter(page, screen, { isResting: () => !animator, onRevoke: startAgain });
  const leave = shared.join(startAgain);
  const submit = (job: Job): void => scheduler.submit(screen, job);
  let animator: Animator | undefined;
  let stream = { length: 0, time: -Infinity };
  /** While a still comes in bands, the next waits its turn, or a stream of them would never show one. */
  let isInBands = false;
  let paintLatest: (() => void) | undefined;
  let stopCpu: (() => void) | undefined;

  function cancel(): void {
    scheduler.cancel(screen);
    stopCpu?.();
    isInBands = false;
  }

  function animate(motion?: Playback, isStale?: boolean): void {
    if (!motion) animator?.stop();
    else if (isStale) animator?.restart();
    animator = motion && (animator ?? startAnimator(scheduler, target, motion));
  }

  function reset(): void {
    cancel();
    animate();
    presenter.release();
  }

  function startAgain(error?: GradientError): void {
    reset();
    onChange(error);
  }

  function claim(pictures: Picture[], mustBeDirect?: boolean): Device | undefined {
    const before = presenter.device();
    const device = shared.mayWork() ? presenter.claim(pictures, mustBeDirect) : undefined;
    if (device !== before) cancel();
    return device && Object.assign(device, { onError: shared.fail });
  }

  const target: Target = {
    deviceFor: (pictures) => claim(pictures) ?? shared.open(),
    paintFrame(picture, grid, onShown, onDelay) {
      const device = target.deviceFor([picture]);
      const layOut: Job['layOut'] = (limits) => planOf(picture, within(limits), grid);
      if (isInBands) cancel();
      if (device)
        submit({ kind: 'frame', device, layOut, onDelay, ...presenter.handlers(device, picture.view, onShown) });
    },
  };

  function paintWithoutGpu(picture: Picture, onShown: () => void): void {
    cancel();
    showStandIn(screen, picture);
    if (isExactInCss(picture)) return onShown();
    const plan = planOf(picture, CPU_LIMITS);
    stopCpu = paintOnCpu(page, plan, (pixels) => {
      screen.showPixels(pixels, plan);
      onShown();
    });
  }

  function paintStill(picture: Picture, onShown: () => void): void {
    const layOut: Job['layOut'] = (limits) => planOf(picture, within(limits));
    const paintThis = (paintLatest = () => paintStill(picture, onShown));
    let hasStoodIn = false;
    /** The old picture would stay for as long as a program takes to link. */
    function onDelay(): void {
      if (!hasStoodIn && isExactInCss(picture)) showStandIn(screen, picture);
      hasStoodIn = true;
    }

    const own = (presenter.isDirect() || stream.length >= STREAM.length) && claim([picture], true);
    if (own) {
      if (isInBands) cancel();
      presenter.makeRoomFor(picture.view);
      return submit({ kind: 'still', device: own, layOut, onDelay, ...presenter.handlers(own, picture.view, onShown) });
    }
    const device = shared.open();
    if (!device) return paintWithoutGpu(picture, onShown);
    if (isInBands) return;
    // A band takes the place of any newer still in the queue.
    const submitBand = (job: Job): void => {
      isInBands = true;
      submit(job);
    };
    const onDone: Parameters<typeof inBands>[3] = (canvas, plan) => {
      const next = isInBands && paintLatest !== paintThis ? paintLatest : undefined;
      isInBands = false;
      presenter.showCopy(canvas, plan, picture.view);
      onShown();
      next?.();
    };
    submit(inBands(page, { device, layOut, onDelay }, submitBand, onDone, (plan) => screen.canvasOf(kindOf(plan))));
  }

  return {
    colorSpace,
    mayWork: shared.mayWork,
    works: () => shared.mayWork() && !!(presenter.device() ?? shared.open()),
    paintStill(picture, onShown) {
      const time = page.performance.now();
      stream = { length: time - stream.time < STREAM.gap ? stream.length + 1 : 1, time };
      paintStill(picture, onShown);
    },
    animate,
    reset,
    destroy() {
      reset();
      leave();
    },
  };
}
