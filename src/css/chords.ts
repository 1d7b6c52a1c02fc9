// Follows a span's curve with as few straight lines in the output's encoding as will do.
import { unpremultiply } from '../color/encode.ts';
import { roundLevel } from '../color/hex.ts';
import { mapVec, type Vec4 } from '../maths/numbers.ts';

export interface Sample {
  /** From 0 to 1 across the span. */
  along: number;
  /** Encoded and premultiplied. */
  color: Vec4;
}

/** The largest error of a chord. Of the 2 levels allowed, half a level is left for the browser's own dither. */
const TOLERANCE = 1.45 / 255;
/** Colour and alpha both err, and over white the errors add. */
const TRANSLUCENT_TOLERANCE = 0.85 / 255;
const SAMPLE_GAP = 0.8 / 255;
const MIN_DEPTH = 5;
const MAX_DEPTH = 18;

/** Samples so close that nothing can hide between two of them. */
function sampleCurve(colorAt: (along: number) => Vec4): Sample[] {
  const sample = (along: number): Sample => ({ along, color: colorAt(along) });
  const samples = [sample(0)];
  function extendTo(end: Sample, depth: number): void {
    const start = samples[samples.length - 1];
    const isFar = start.color.some((value, index) => Math.abs(value - end.color[index]) > SAMPLE_GAP);
    if (depth >= MAX_DEPTH || (depth >= MIN_DEPTH && !isFar)) return void samples.push(end);
    extendTo(sample((start.along + end.along) / 2), depth + 1);
    extendTo(end, depth + 1);
  }
  extendTo(sample(1), 0);
  return samples;
}

/** The colour as it will be once it is written with 8 bits a channel. */
function asWritten(color: Vec4): Vec4 {
  const [r, g, b, alpha] = mapVec(unpremultiply(color), (channel) => roundLevel(channel * 255) / 255);
  return [r * alpha, g * alpha, b * alpha, alpha];
}

/** The farthest sample that a straight line from `first` reaches without straying from those between. */
function longestChord(samples: Sample[], written: Vec4[], first: number, tolerance: number): number {
  const least = [-Infinity, -Infinity, -Infinity, -Infinity];
  const most = [Infinity, Infinity, Infinity, Infinity];
  let best = first + 1;
  for (let index = best; index < samples.length && least.every((slope, channel) => slope <= most[channel]); index++) {
    const run = samples[index].along - samples[first].along;
    let fits = true;
    written[first].forEach((start, channel) => {
      const slope = (written[index][channel] - start) / run;
      fits &&= slope >= least[channel] && slope <= most[channel];
      const rise = samples[index].color[channel] - start;
      least[channel] = Math.max(least[channel], (rise - tolerance) / run);
      most[channel] = Math.min(most[channel], (rise + tolerance) / run);
    });
    if (fits) best = index;
  }
  return best;
}

/** The ends of the chords along a curve from 0 to 1, its own ends included. */
export function fitChords(colorAt: (along: number) => Vec4): Sample[] {
  const samples = sampleCurve(colorAt);
  const written = samples.map((sample) => asWritten(sample.color));
  const tolerance = samples.some(({ color }) => color[3] < 0.999) ? TRANSLUCENT_TOLERANCE : TOLERANCE;
  const ends = [samples[0]];
  for (let index = 0; index < samples.length - 1; ends.push(samples[index]))
    index = longestChord(samples, written, index, tolerance);
  return ends;
}
