// The page's one frame loop and one queue. It never waits for the GPU: a batch of jobs is drawn, its fence is asked
// later, and only then is the next batch begun.
import { control, INITIAL_STATE, rateOf, scaleOf, type Demand } from './controller.ts';

export type Timers = Pick<
  Window,
  'requestAnimationFrame' | 'cancelAnimationFrame' | 'setTimeout' | 'clearTimeout' | 'performance'
>;

/** Something that moves. */
export interface Animation {
  demand(): Demand;
  /**
   * Runs on every frame, `elapsed` milliseconds after the last. `scale` is the share of its pixels that it may draw, if
   * any.
   */
  tick(elapsed: number, scale: number | undefined): void;
}

export interface Batch<Job> {
  /** The jobs that were drawn. The others stay in the queue. */
  jobs: Job[];
  isDone(): boolean;
  /** Hands over the results that are still wanted. The GPU took at least `wait` milliseconds. */
  deliver(isWanted: (job: Job) => boolean, wait: number): void;
}

export interface Scheduler<Job> {
  /** Replaces any job of the same owner that has not been begun. */
  submit(job: Job): void;
  /** Forgets the owner's jobs, begun or not. */
  cancel(owner: object): void;
  setAnimating(animation: Animation, isWanted: boolean): void;
}

/** In milliseconds. */
const POLL = 2;
const QUICK_WAIT = 5;
const JITTER = 3;

/** Counts down to the next picture, at a rate in pictures a second. Frames never come quite on time. */
export interface Metronome {
  isDue(elapsed: number): boolean;
  beat(rate: number): void;
  /** Brings the next beat forward, as if the last had been at this higher rate. */
  quicken(rate: number): void;
}

export function createMetronome(): Metronome {
  let [untilDue, period] = [0, 0];
  return {
    isDue: (elapsed) => (untilDue -= elapsed) <= JITTER,
    beat: (rate) => (untilDue = Math.max(untilDue, -500 / rate) + (period = 1000 / rate)),
    quicken(rate) {
      const gain = Math.max(period - 1000 / rate, 0);
      untilDue -= gain;
      period -= gain;
    },
  };
}

function totalDemand(animations: Animation[]): Demand {
  if (animations.length === 1) return animations[0].demand();
  const demands = animations.map((animation) => animation.demand());
  const sum = (count: (demand: Demand) => number): number => demands.reduce((total, each) => total + count(each), 0);
  const pixels = sum((demand) => demand.pixels);
  const isSharp = sum((demand) => (demand.isSharp ? demand.pixels : 0)) > pixels / 2;
  return { pixels, leastPixels: sum((demand) => demand.leastPixels), isSharp };
}

/** A job belongs to its owner, which has one in the queue at most. */
export function createScheduler<Job extends { owner: object; kind: string }>(
  page: Timers,
  draw: (jobs: Job[]) => Batch<Job>,
): Scheduler<Job> {
  const { performance } = page;
  const metronome = createMetronome();
  let queue: Job[] = [];
  let animations: Animation[] = [];
  /** The animations that have not had a frame yet. */
  let newcomers: Animation[] = [];
  let state = INITIAL_STATE;
  let running: { batch: Batch<Job>; wanted: Job[]; drawnAt: number; work: number; wait: number } | undefined;
  /** The cost of the moving pictures that have been finished since the last frame. */
  let cost: number | undefined;
  /** A timer watches each fence, to see how long the GPU takes, until it is known to be quick. */
  let isWatching = true;
  /** The last batch drew nothing, for lack of a program. */
  let isLinking = false;
  let lastFrame: number | undefined;
  let lastBegun = 0;
  let request: number | undefined;
  let timer: number | undefined;

  const isFrame = (job: Job): boolean => job.kind === 'frame';
  const isWanted = (job: Job): boolean => running!.wanted.includes(job);

  function dispatch(begun: number): void {
    if (running || !queue.length) return;
    const batch = draw(queue);
    // Drawing may have cancelled some.
    const wanted = batch.jobs.filter((job) => queue.includes(job));
    queue = queue.filter((job) => !wanted.includes(job));
    const drawnAt = performance.now();
    running = { batch, wanted, drawnAt, work: drawnAt - begun, wait: 0 };
    isLinking = !batch.jobs.length;
    if (isWatching || !animations.length) pollSoon();
  }

  function collect(begun: number): void {
    if (!running) return;
    const { batch, drawnAt, work, wait } = running;
    if (!batch.isDone()) {
      // Only a wait that a poll has seen counts, since a busy page or a throttled timer makes us poll late.
      running.wait = begun - drawnAt;
      return pollSoon();
    }
    try {
      batch.deliver(isWanted, wait);
    } finally {
      running = undefined;
    }
    if (isLinking || !batch.jobs.every(isFrame)) return;
    cost = work + wait + performance.now() - begun;
    isWatching = wait > QUICK_WAIT;
  }

  /** Timers drive the queue while nothing moves, as in a hidden tab. Between frames they only watch the batch. */
  function poll(): void {
    timer = undefined;
    try {
      // The copy of one batch and the draw of the next are in separate tasks, to keep each short.
      const begun = performance.now();
      if (running) collect(begun);
      else if (!animations.length) dispatch(begun);
    } finally {
      if (queue.length && !animations.length) pollSoon();
    }
  }

  function pollSoon(): void {
    timer ??= page.setTimeout(poll, running ? POLL : 0);
  }

  function runFrame(time: number): void {
    // The next frame is requested first, so that an error in one gradient cannot stop the loop.
    request = page.requestAnimationFrame(runFrame);
    const begun = performance.now();
    collect(begun);
    const collected = performance.now();
    const demand = totalDemand(animations);
    const interval = time - (lastFrame ?? time);
    // Frames during a shader link say nothing of what pictures cost. Real start times are used: a late frame is stamped
    // with the last refresh, so timestamps would show a steady load as uneven.
    if (interval && !(isLinking && queue.length)) state = control(state, { interval: begun - lastBegun, cost, demand });
    [lastFrame, lastBegun] = [time, begun];
    cost = undefined;

    const rate = rateOf(state);
    const scale = metronome.isDue(interval) && rate && !running ? scaleOf(state, demand) : undefined;
    animations.forEach((animation) => animation.tick(newcomers.includes(animation) ? 0 : interval, scale));
    if (newcomers.length) newcomers = [];
    if (scale && queue.some(isFrame)) metronome.beat(rate);
    dispatch(collected);
  }

  return {
    submit(job) {
      const index = queue.findIndex(({ owner }) => owner === job.owner);
      queue[index < 0 ? queue.length : index] = job;
      if (!animations.length) pollSoon();
    },
    cancel(owner) {
      queue = queue.filter((job) => job.owner !== owner);
      if (running) running.wanted = running.wanted.filter((job) => job.owner !== owner);
    },
    setAnimating(animation, isWanted) {
      if (isWanted === animations.includes(animation)) return;
      animations = animations.filter((other) => other !== animation);
      if (isWanted) [animations, newcomers].forEach((list) => list.push(animation));

      if (animations.length) request ??= page.requestAnimationFrame(runFrame);
      else if (request !== undefined) {
        page.cancelAnimationFrame(request);
        request = lastFrame = undefined;
        newcomers = [];
        // The next animation may cost something else, so only what is known of the screen and the GPU is kept.
        state = { ...INITIAL_STATE, baseline: state.baseline, pixels: Math.max(state.pixels, INITIAL_STATE.pixels) };
        isWatching = true;
        pollSoon();
      }
    },
  };
}
