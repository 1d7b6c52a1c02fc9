// Makes a dull image's colours fit for a background.
import { SPACES } from '../color/spaces.ts';
import { clamp, firstIndex, mapVec, type Vec3 } from '../maths/numbers.ts';
import type { Cell } from './sample.ts';

/** Chroma in Oklab. Below the first it is a grey's noise, and is left alone. Above the second it is vivid already. */
const GREY = 0.012;
const VIVID = 0.3;
const GAIN = 1.3;
/** A cell with this much chroma counts double. */
const FAVOURED = 0.035;
const STEPS = 64;

const chromaOf = ([, a, b]: Vec3): number => Math.hypot(a, b);

/** Gives colourful cells more say in the fit. */
export const favourColor = (cells: Cell[], vibrance: number): Cell[] =>
  cells.map((cell) => ({ ...cell, coverage: cell.coverage * (1 + vibrance * (chromaOf(cell.mean) / FAVOURED) ** 2) }));

/** A cell's colour in sRGB with more chroma, as far as the gamut allows at its own hue and lightness. */
export function raiseChroma({ sample, color }: Cell, vibrance: number): Vec3 {
  const chroma = chromaOf(color);
  const gain = vibrance * GAIN * clamp(chroma / GREY - 1) * clamp(1 - chroma / VIVID);
  const lightAt = (step: number): Vec3 =>
    SPACES.oklab.toLinear(mapVec(color, (value, axis) => (axis ? value * (1 + (gain * step) / STEPS) : value)));
  const outside = firstIndex(STEPS + 1, (step) => lightAt(step).some((channel) => channel < 0 || channel > 1));
  return gain && outside > 1 ? SPACES.srgb.fromLinear(lightAt(outside - 1)) : sample;
}
