// Runs one gradient's motion in the page's frame loop. A frame is: advance the clock, update the plan, submit it.
import type { GradientError } from '../../error.ts';
import type { Painter } from '../../gpu/painter.ts';
import { createRunner, type Runner } from '../../gpu/runner.ts';
import { isSameList } from '../../maths/numbers.ts';
import { isOpaque } from '../../resolve/opacity.ts';
import { fadeSpaceOf } from '../../resolve/scene.ts';
import type { MountSettings } from '../../validate/mount-options.ts';
import type { Picture } from '../picture/picture.ts';
import { createMetronome, type Animation, type Scheduler } from '../schedule/scheduler.ts';
import type { Timeline } from '../time/timeline.ts';
import type { Device } from './device.ts';
import type { Job } from './job.ts';
import { measurePace, resolutionOf, withLeastWarp, type Pace } from './pace.ts';
import { createPicturePlanner, type PicturePlanner, type Resolution } from './planner.ts';

export interface Animator {
  /** Something that the picture depends on has changed, so the next is due as soon as `maxFps` allows. */
  hurry(): void;
  stop(): void;
}

/** What a renderer asks of the player that it paints for. */
export interface Source {
  timeline: Timeline;
  settings(): MountSettings;
  /** The picture of this moment. */
  picture(): Picture;
  /** Call this as a picture is asked for, and call its result when that picture is in place. */
  expect(): () => void;
  /** Asks for the picture again. After an error, CSS or the CPU takes over. */
  redraw(error?: GradientError): void;
}

export interface Output {
  /** The device to draw on. `needsAlpha` is true if any of the pictures to come is translucent. */
  deviceFor(picture: Picture, needsAlpha: boolean): Device | undefined;
  /** Makes the job that draws a picture and presents it. */
  jobFor(device: Device, picture: Picture, onShown: () => void): Omit<Job, 'kind' | 'plan'>;
}

/** In levels: a change this small does not need a new picture. */
const STEP = 0.25;
/** The fewest pictures a second, however slow the motion. */
const LEAST_RATE = 4;

/** While options glide, the resolution that they need is measured again only after so many pictures. */
const PICTURES_PER_PACE = 8;

export function startAnimator(
  scheduler: Scheduler<Job>,
  source: Source,
  output: Output,
  planFor: PicturePlanner,
): Animator {
  const { timeline } = source;
  const metronome = createMetronome();
  let paced: { inputs: unknown[]; pace: Pace; needsAlpha: boolean; numbers: object } | undefined;
  let gpu: { painter: Painter; runner: Runner } | undefined;
  /** In a steady flow, the same job is submitted again and again. */
  let current: { picture: Picture; scale: number; resolution?: Resolution; rate: number; job: Job } | undefined;
  /** How many pictures have been asked for since the playlist changed. */
  let progress = { playlist: timeline.playlist, pictures: 0 };
  let [isDelayed, isStopped] = [false, false];
  let peakWarpAmount = 0;
  /** A stronger warp needs more pixels, so the canvas is sized for the amount that the warp is gliding to. */
  const warpTarget = (): number => Number(timeline.tweens.targetOf('warpAmount') ?? 0);

  function measure(picture: Picture): NonNullable<typeof paced> {
    const scenes = timeline.ends(picture.context);
    // A ratio that was asked for is obeyed, even in motion.
    const isRatioFixed = source.settings().pixelRatio !== undefined;
    const inputs = [
      picture.view,
      picture.finish,
      picture.pointer,
      picture.scene.length,
      fadeSpaceOf(picture.scene),
      isRatioFixed,
      ...scenes,
    ];
    if (paced && isSameList(inputs, paced.inputs)) return paced;
    const numbers = timeline.tweens.values;
    // An option such as `glowAmount` may follow a sound level. Its most demanding value so far sets the resolution, or
    // the canvas would resize all the time.
    const widest = paced && paced.numbers !== numbers ? paced.pace.spacing : Infinity;
    return (paced = {
      inputs,
      numbers,
      pace: measurePace(
        scenes.map((scene) => withLeastWarp(scene, warpTarget())),
        picture,
        isRatioFixed ? 0 : widest,
        paced?.pace,
      ),
      needsAlpha: !scenes.every(isOpaque),
    });
  }

  function runner(painter: Painter): Runner | undefined {
    // A stopped animator's last job may still be in the queue.
    if (isStopped) return undefined;
    if (gpu?.painter === painter) return gpu.runner;
    gpu?.runner.destroy();
    return (gpu = { painter, runner: createRunner(painter) }).runner;
  }

  /**
   * Once a transition is under way, the programs for its last picture are linked, so that it need not wait at its end.
   */
  function nextOf(picture: Picture, pace: Pace, scale: number): Job['next'] {
    if (progress.playlist !== timeline.playlist) progress = { playlist: timeline.playlist, pictures: 0 };
    if (++progress.pictures !== 3 || !timeline.isInTransition()) return undefined;
    const end = { ...picture, scene: timeline.ends(picture.context)[1] };
    return (limits) => createPicturePlanner()(end, limits, resolutionOf(pace, end, scale));
  }

  function prepare(scale: number): typeof current {
    const [picture, arrive, askedAt] = [source.picture(), source.expect(), timeline.progress()];
    // A peak of the warp could otherwise fall between two measurements.
    const isNewPeak = warpTarget() > peakWarpAmount;
    if (isNewPeak) peakWarpAmount = warpTarget();
    const mayKeepPace = current && !isNewPeak && timeline.tweens.isRunning() && progress.pictures % PICTURES_PER_PACE;
    const { pace, needsAlpha } = mayKeepPace ? paced! : measure(picture);
    const device = output.deviceFor(picture, needsAlpha);
    if (!device) return undefined;
    const resolution = resolutionOf(pace, picture, scale, current?.resolution);
    function onShown(): void {
      if (isDelayed) timeline.setWaiting((isDelayed = false));
      arrive();
    }
    const job: Job = {
      kind: 'frame',
      plan: (limits) => planFor(picture, limits, resolution, timeline.clock.time),
      runner,
      next: nextOf(picture, pace, scale),
      onDelay: () => isStopped || timeline.setWaiting((isDelayed = true), askedAt),
      ...output.jobFor(device, picture, onShown),
    };
    // A moving hard edge changes a pixel all at once, so such a picture needs every frame.
    const needed =
      pace.demand.isSharp || picture.pointer?.isMoving()
        ? Infinity
        : timeline.levelsPerSecond(pace.levelsPerSecond) / STEP;
    return { picture, scale, resolution, job, rate: Math.min(source.settings().maxFps, Math.max(needed, LEAST_RATE)) };
  }

  /**
   * Whether the last job can be submitted again. A gradient on the shared device keeps asking for a device of its own.
   */
  const isCurrent = ({ picture, job }: NonNullable<typeof current>): boolean =>
    picture.isSteady && (!job.device.atlas || output.deviceFor(picture, paced!.needsAlpha) === job.device);

  const animation: Animation = {
    demand: () => (paced ?? measure(source.picture())).pace.demand,
    tick(elapsed, scale) {
      if (!isDelayed) timeline.advance(elapsed);
      if (!metronome.isDue(elapsed) || !scale) return;
      if (current?.scale !== scale || !isCurrent(current)) current = prepare(scale);
      else current.picture.pointer?.update(current.picture.view.box);
      if (!current) return;
      metronome.beat(current.rate);
      scheduler.submit(current.job);
    },
  };
  scheduler.setAnimating(animation, true);

  return {
    hurry() {
      metronome.quicken(source.settings().maxFps);
      current = undefined;
    },
    stop() {
      scheduler.setAnimating(animation, false);
      timeline.setWaiting(false);
      gpu?.runner.destroy();
      isStopped = true;
    },
  };
}
