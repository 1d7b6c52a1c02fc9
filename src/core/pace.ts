// How many pixels and pictures one canvas may have, so that it never slows its page. All times are in milliseconds.
import { clamp } from '../maths/numbers.ts';

export interface Pace {
  /** For one picture. */
  pixels: number;
  /** The least time between two pictures. */
  period: number;
  /**
   * Takes a frame in which a picture could be drawn, and says whether to draw it. `interval` is the longest frame since the
   * last call, and `wait` how long the GPU was seen to be busy.
   */
  allows(interval: number, wait: number, wanted: number, least: number): boolean;
}

/** A frame this short, about 60 a second, is never counted as slow. */
const GOOD_INTERVAL = 17;
/** After so many slow pictures in a row, the page is taken to be slow. */
const SLOW_PICTURES = 3;
/** Frames with no picture, which show whether the page is as slow without us. The first may still hold our work. */
const IDLE_FRAMES = 4;

/** It starts with so many `pixels`, since one picture at full size can freeze a page that has no GPU. */
export function createPace(pixels = 330_000): Pace {
  /** The page's longest frame without us. */
  let baseline = GOOD_INTERVAL;
  let [slow, quick] = [0, 0];
  /** How many quick pictures it takes to ask for more, or to measure a slow page again. */
  let patience = 1;
  let trial: { interval: number; wait: number; frames: number } | undefined;
  const isSlow = (interval: number, wait: number): boolean => interval > 1.3 * baseline || wait > baseline + 25;

  function askForMore(wantsPixels: boolean): void {
    if (pace.period) pace.period = pace.period > 33 ? pace.period / 2 : 0;
    else if (wantsPixels) pace.pixels *= 2;
    // A slow baseline could hide that the page has become quicker and we are holding it back.
    else if (baseline > 1.3 * GOOD_INTERVAL) trial = { interval: 0, wait: 0, frames: 0 };
  }

  const pace: Pace = {
    pixels,
    period: 0,
    allows(interval, wait, wanted, least) {
      const drawn = Math.min(pace.pixels, wanted);
      if (trial) {
        baseline = trial.frames ? Math.max(baseline, interval) : GOOD_INTERVAL;
        if (++trial.frames < IDLE_FRAMES) return false;
        if (isSlow(trial.interval, trial.wait)) {
          if (drawn > least) pace.pixels = Math.max(drawn / clamp((trial.interval + trial.wait) / 45, 2, 8), least);
          else pace.period = clamp(2 * pace.period, 33, 250);
        }
        [trial, slow, quick, patience] = [undefined, 0, 0, clamp(2 * patience, 120, 4000)];
      } else if (isSlow(interval, wait)) {
        if (++slow >= SLOW_PICTURES) trial = { interval, wait, frames: 0 };
      } else {
        slow = 0;
        if (++quick % patience === 0) askForMore(drawn < wanted && wait < 1.3 * baseline);
      }
      return !trial;
    },
  };
  return pace;
}
