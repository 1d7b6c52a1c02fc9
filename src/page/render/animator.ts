// Runs one gradient's motion in the page's frame loop: its programs first, and then a picture whenever one is due.
import type { Picture } from '../picture/picture.ts';
import { INITIAL_STATE, scaleOf } from '../schedule/controller.ts';
import { createMetronome, type Animation, type Scheduler } from '../schedule/scheduler.ts';
import type { Device } from './device.ts';
import type { Job } from './job.ts';
import { planOf, within, type MovingGrid } from './limits.ts';
import { advance, previewsOf, type Playback } from './motion.ts';
import { demandOf, gridOf, HORIZON, measurePace, settled, type Pace } from './pace.ts';

export interface Target {
  deviceFor(pictures: Picture[]): Device | undefined;
  paintFrame(picture: Picture, grid: MovingGrid | undefined, onShown: () => void, onDelay: () => void): void;
}

export interface Animator {
  /** Something that the picture depends on has changed: the next is due at once, and owes nothing to the last. */
  restart(): void;
  stop(): void;
}

export function startAnimator(scheduler: Scheduler<Job>, target: Target, motion: Playback): Animator {
  const precompiling = new Set<Picture>();
  let playlist: object | undefined;
  let metronome = createMetronome();
  let pace: Pace | undefined;
  let sinceMeasured = Infinity;
  let isDelayed = false;

  const pictureAt = (ahead: number): Picture => motion.moments.pictureIn(motion.view(), ahead);
  /** A ratio that was asked for is obeyed, even in motion. */
  const isRatioFixed = (): boolean => motion.settings().pixelRatio !== undefined;
  const setDelayed = (value: boolean): void => motion.setWaiting((isDelayed = value) || precompiling.size > 0);

  /** A steady flow needs much the same from one picture to the next. */
  function measure(picture: Picture): Pace {
    const isStale = sinceMeasured >= HORIZON;
    const later = isStale ? () => [HORIZON / 2, HORIZON].map(pictureAt) : undefined;
    if (isStale) sinceMeasured = 0;
    if (isStale || !picture.isSteady) pace = measurePace(picture, isRatioFixed(), pace, later);
    return pace!;
  }

  const animation: Animation = {
    demand: () => demandOf(pace && sinceMeasured < Infinity ? pace : measure(pictureAt(0))),
    tick(elapsed, scale) {
      if (!isDelayed) advance(motion, elapsed);
      sinceMeasured += elapsed;
      if (!metronome.isDue(elapsed) || !scale) return;
      const [picture, arrive] = [pictureAt(0), motion.expect()];
      const grid = gridOf(measure(picture), scale);
      metronome.beat(Math.min(motion.settings().maxFps, 1000 / pace!.gap));
      const onShown = (): void => {
        setDelayed(false);
        arrive();
      };
      target.paintFrame(picture, grid, onShown, () => setDelayed(true));
    },
  };

  function precompile(picture: Picture, device: Device): void {
    precompiling.add(picture);
    scheduler.submit(picture, {
      kind: 'precompile',
      device,
      layOut(limits) {
        const first = measurePace(picture, isRatioFixed());
        return planOf(picture, within(limits), gridOf(first, scaleOf(INITIAL_STATE, demandOf(first))));
      },
      onDone() {
        precompiling.delete(picture);
        setDelayed(isDelayed);
        // Not before, or the controller would take the compiler's long frames for the cost of pictures.
        if (!precompiling.size) scheduler.setAnimating(animation, true);
      },
    });
  }

  function cancelPrecompiling(): void {
    precompiling.forEach(scheduler.cancel);
    precompiling.clear();
  }

  function restart(): void {
    [metronome, pace, sinceMeasured] = [createMetronome(), pace && settled(pace), Infinity];
    if (playlist === (playlist = motion.timeline.playlist)) return;
    cancelPrecompiling();
    const previews = previewsOf(motion);
    const device = target.deviceFor(previews);
    if (device) for (const picture of previews) precompile(picture, device);
    setDelayed(false);
  }
  restart();

  return {
    restart,
    stop() {
      cancelPrecompiling();
      scheduler.setAnimating(animation, false);
    },
  };
}
