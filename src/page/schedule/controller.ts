// Decides how many pixels and pictures the moving gradients of a page may have. All times are in milliseconds.
import { clamp } from '../../maths/numbers.ts';

/** What the moving gradients would draw for one picture each. */
export interface Demand {
  pixels: number;
  /** Fewer pixels would save nothing, or are not allowed. */
  leastPixels: number;
  /** True if they have crests or edges, where a lack of pixels shows. */
  isSharp: boolean;
}

/** One frame of the page. */
export interface Observation {
  /** The time since the frame before. */
  interval: number;
  /**
   * The cost of the pictures that were finished in that time: our script, and the time that the GPU was seen to be
   * busy.
   */
  cost?: number;
  demand: Demand;
}

/** A run of frames, summed up. `rate` is the pictures a second that it had. */
interface Reading {
  /** The mean length of a frame: `interval` leaves out the longest, and `mean` does not. */
  interval: number;
  mean: number;
  cost: number;
  rate: number;
}

interface Allowance {
  /** The pixels for one picture of each gradient. */
  pixels: number;
  /** Pictures a second. */
  rate: number;
}

export interface State extends Allowance {
  /** About the longest frame that the page has without us, because of its screen or its own work. */
  baseline: number;
  /** The part of a picture's cost that fewer pixels did not bring down. */
  overhead: number;
  /** The frame lengths and picture costs since the last decision. */
  intervals: number[];
  costs: number[];
  /** The last reading was slow too. One mildly slow reading alone is likely to be another program's doing. */
  wasSlow?: boolean;
  /**
   * The slow reading that is being checked. While it is set we draw nothing, to see whether the page is as slow without
   * us.
   */
  slowReading?: Reading;
  /** The allowance before the last step down or up, kept until it is known whether that step was right. */
  beforeStepDown?: Allowance & { reading: Reading };
  beforeStepUp?: Allowance;
  /** The cost just after the last step down. If the cost halves from there, the cause has gone. */
  settledCost?: number;
  /** The time since the last step up, the last step down, and the last measurement of the baseline. */
  sinceStepUp: number;
  sinceStepDown: number;
  sinceBaseline: number;
  /** How long to wait after a step down, and how long a baseline is trusted. Both double as they are confirmed. */
  backoff: number;
  baselineLife: number;
}

const RATES = [Infinity, 30, 20, 12, 8, 4];
/** A sharp picture goes down to this rate before it gives up pixels. */
const FLUID_RATE = 20;
/** A picture that costs more cannot keep FLUID_RATE if it is sharp, or a high rate if it is smooth. */
const MAX_COST = { sharp: 45, smooth: 22 };
const QUICK_COST = 10;
/** A frame this short, 60 a second, is never counted as slow. */
const GOOD_INTERVAL = 1000 / 60;
/** Multiples of the baseline at which a frame is slow. The second applies at the lowest rates. */
const [SLOW, VERY_SLOW] = [1.06, 1.4];

const READING = { time: 250, pictures: 3, mostFrames: 240 };
/** The frames of a pause. The first are not measured, since the compositor may still be busy with our last picture. */
const PAUSE = { draining: 2, measuring: 3 };
const FIRST_BACKOFF = 1000;
const FIRST_BASELINE_LIFE = 4000;
const LONGEST_WAIT = 64_000;
/** A step down this soon after a step up means that the step up failed. */
const STEP_UP_TRIAL = 5000;

export const INITIAL_STATE: State = {
  // One picture at full size can freeze a page that has no GPU.
  pixels: 330_000,
  rate: Infinity,
  baseline: GOOD_INTERVAL,
  overhead: 0,
  intervals: [],
  costs: [],
  sinceStepUp: Infinity,
  sinceStepDown: Infinity,
  sinceBaseline: 0,
  backoff: FIRST_BACKOFF,
  baselineLife: FIRST_BASELINE_LIFE,
};

/** The share of their pixels that the gradients get. It goes by halves, so that canvases seldom change size. */
export const scaleOf = ({ pixels }: State, demand: Demand): number =>
  demand.pixels > pixels ? 2 ** Math.floor(Math.log2(pixels / demand.pixels)) : 1;

export const rateOf = ({ slowReading, rate }: State): number => (slowReading ? 0 : rate);

const sum = (values: number[]): number => values.reduce((total, value) => total + value, 0);
const clearSamples = (state: State): State => ({ ...state, intervals: [], costs: [] });
const mayStepUp = (state: State): boolean => state.sinceStepDown >= state.backoff;
const isSlow = ({ rate, baseline }: State, interval: number): boolean =>
  interval > (rate > 8 ? SLOW : VERY_SLOW) * baseline;
const isBeyondOverhead = (state: State, cost: number): boolean => cost > 1.3 * state.overhead + 2;

const isTooExpensive = (state: State, cost: number, { isSharp }: Demand): boolean =>
  cost > Math.max(MAX_COST[isSharp ? 'sharp' : 'smooth'], 1.3 * state.baseline) && isBeyondOverhead(state, cost);

/** Whether fewer pixels may help. Not every cost can be measured, so a smooth picture tries fewer once in any case. */
const canCut = (state: State, cost: number, demand: Demand): boolean =>
  scaleOf(state, demand) * demand.pixels > 1.1 * demand.leastPixels &&
  (isBeyondOverhead(state, cost) || (!demand.isSharp && !state.overhead));

/**
 * Halfway from the mean frame to the longest: a busy page's frames vary by whole refreshes, and a short sample may miss
 * the long ones.
 */
const baselineOf = (intervals: number[]): number =>
  Math.max(GOOD_INTERVAL, (sum(intervals) / intervals.length + Math.max(...intervals)) / 2);

function read({ intervals, costs }: State): Reading {
  const time = sum(intervals);
  return {
    // One long frame is more likely a script's or a compiler's than ours.
    interval: (time - Math.max(...intervals)) / (intervals.length - 1),
    mean: time / intervals.length,
    cost: [...costs].sort((first, second) => first - second)[(costs.length - 1) >> 1],
    rate: (1000 * costs.length) / time,
  };
}

/** The next allowance down. */
function lessThan(state: State, reading: Reading, demand: Demand): Allowance {
  const rate = RATES.find((each) => each < 0.9 * Math.min(state.rate, reading.rate)) ?? RATES[RATES.length - 1];
  const hasFramesToSpare = demand.isSharp && rate >= FLUID_RATE && !isTooExpensive(state, reading.cost, demand);
  if (hasFramesToSpare || !canCut(state, reading.cost, demand)) return { pixels: state.pixels, rate };
  const divisor = clamp(reading.cost / MAX_COST.sharp, 2, 8);
  return { pixels: Math.max(Math.min(state.pixels, demand.pixels) / divisor, demand.leastPixels), rate: state.rate };
}

function stepDown(state: State, reading: Reading, demand: Demand): State {
  const { pixels, rate, beforeStepUp, backoff } = state;
  const after = { ...state, beforeStepUp: undefined, sinceStepDown: 0, settledCost: undefined };
  return beforeStepUp && state.sinceStepUp < STEP_UP_TRIAL
    ? { ...after, ...beforeStepUp, backoff: Math.min(2 * backoff, LONGEST_WAIT) }
    : { ...after, beforeStepDown: { pixels, rate, reading }, ...lessThan(state, reading, demand) };
}

/** Steps up: takes back what was given up last. */
function stepUp(state: State, cost: number, demand: Demand): State {
  const { pixels, rate } = state;
  const after = { ...state, beforeStepUp: { pixels, rate }, sinceStepUp: 0 };
  const wantsPixels = scaleOf(state, demand) < 1 && !isTooExpensive(state, cost, demand);
  const arePixelsFree = state.overhead > 0 && !isBeyondOverhead(state, cost);
  if (wantsPixels && (arePixelsFree || rate >= (demand.isSharp ? FLUID_RATE : Infinity)))
    return { ...after, pixels: 2 * pixels };
  return rate < Infinity ? { ...after, rate: RATES[RATES.indexOf(rate) - 1] } : state;
}

const restoreRate = (state: State): State => ({
  ...state,
  rate: Infinity,
  backoff: FIRST_BACKOFF,
  sinceStepDown: Infinity,
});

function endPause(paused: State, slowReading: Reading, demand: Demand): State {
  const baseline = baselineOf(paused.intervals.slice(PAUSE.draining));
  const isConfirmed = baseline < SLOW * paused.baseline && paused.baseline < SLOW * baseline;
  const baselineLife = isConfirmed ? Math.min(2 * paused.baselineLife, LONGEST_WAIT) : FIRST_BASELINE_LIFE;
  const state = { ...clearSamples(paused), slowReading: undefined, baseline, baselineLife, sinceBaseline: 0 };
  if (isSlow(state, slowReading.interval)) return stepDown(state, slowReading, demand);
  // The page has slowed by itself, so the last step down may have been needless.
  return !isConfirmed && state.sinceStepDown < FIRST_BACKOFF ? restoreRate(state) : state;
}

/** Undoes a step down that did not speed the page up, and remembers that the cost was not ours to save. */
function undoStepDown(
  state: State,
  { pixels, rate, reading }: NonNullable<State['beforeStepDown']>,
  now: Reading,
): State | void {
  // Half the pixels would win back half the lost time, if they were the cause. A step in the rate is smaller.
  const leastGain = (pixels === state.pixels ? 0.1 : 0.3) * (reading.mean - GOOD_INTERVAL) + 0.1;
  if (now.mean < reading.mean - leastGain) return;
  const baseline = Math.max(state.baseline, Math.min(now.interval, reading.interval));
  if (pixels === state.pixels) return { ...state, rate, baseline, sinceBaseline: 0, baselineLife: FIRST_BASELINE_LIFE };
  if (now.cost > 0.85 * reading.cost - 1) return { ...state, pixels, overhead: Math.max(reading.cost, 0.1) };
}

function decide(observed: State, demand: Demand): State {
  const reading = read(observed);
  const { interval, cost } = reading;
  const { beforeStepDown, settledCost = cost } = observed;
  // The baseline falls slowly, so that a page with a long frame now and then is not measured again and again.
  const baseline = clamp(baselineOf(observed.intervals), 0.9 * observed.baseline, observed.baseline);
  const wasSlow = isSlow({ ...observed, baseline }, interval);
  const state = { ...clearSamples(observed), baseline, beforeStepDown: undefined, settledCost, wasSlow };

  const undone = beforeStepDown && undoStepDown(state, beforeStepDown, reading);
  if (undone) return undone;
  if (isTooExpensive(state, cost, demand) && canCut(state, cost, demand)) return stepDown(state, reading, demand);
  // A slow baseline could hide that the screen has become quicker and we are holding it back.
  const isBaselineStale = baseline > SLOW * GOOD_INTERVAL && state.sinceBaseline > state.baselineLife;
  const isSure = observed.wasSlow || interval > 2 * baseline;
  if ((wasSlow && isSure) || isBaselineStale) return { ...state, wasSlow: false, slowReading: reading };
  if (wasSlow) return state;
  if (cost < settledCost / 2 - 1) return { ...restoreRate(state), overhead: 0, settledCost: undefined };
  return mayStepUp(state) ? stepUp(state, cost, demand) : state;
}

export function control(last: State, { interval, cost, demand }: Observation): State {
  const state = {
    ...last,
    intervals: [...last.intervals.slice(-READING.mostFrames), interval],
    costs: cost === undefined ? last.costs : [...last.costs, cost],
    sinceStepUp: last.sinceStepUp + interval,
    sinceStepDown: last.sinceStepDown + interval,
    sinceBaseline: last.sinceBaseline + interval,
  };
  const { intervals, costs, slowReading } = state;
  if (slowReading) {
    if (cost !== undefined) return { ...state, intervals: [interval] };
    return intervals.length < PAUSE.draining + PAUSE.measuring ? state : endPause(state, slowReading, demand);
  }
  // Until the first step down, one quick picture is enough to double the pixels.
  const isQuick = cost !== undefined && cost < QUICK_COST && !isSlow(state, interval);
  if (isQuick && state.sinceStepDown === Infinity && scaleOf(state, demand) < 1)
    return stepUp(clearSamples(state), cost, demand);
  // Telling whether a step down has helped takes twice as long a reading as telling whether the page is slow.
  const length = state.beforeStepDown && !isTooExpensive(state, costs[0], demand) ? 2 : 1;
  const isEnough = sum(intervals) >= length * READING.time && costs.length >= length * READING.pictures;
  return isEnough ? decide(state, demand) : state;
}
