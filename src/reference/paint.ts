// The CPU painter, which the GPU is held to.
import { roundLevel } from '../color/hex.ts';
import { addGrain, dither, DITHER_SIZE, makeRoomForGrain } from '../maths/dither.ts';
import { clamp, lerp, lerpVec, mapVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import { scrimEquationOf, scrimLineOf } from '../maths/scrim.ts';
import { canvasSizeOf, cellSizeOf, GRAIN_SIZE, isGrainApart, type Plan, type Tone } from '../resolve/plan.ts';
import type { PixelOrder, Pixels } from '../types.ts';
import { composite } from './composite.ts';
import { addScrim, scrimShare } from './scrim.ts';

/**
 * A canvas stores premultiplied bytes, and several straight values stand for each.
 * This picks, among those for `stored`, the one nearest to the exact value.
 */
function straightLevel(stored: number, storedAlpha: number, exact: number): number {
  if (!storedAlpha) return 0;
  const step = 255 / storedAlpha;
  return clamp(roundLevel(exact * 255), Math.ceil((stored - 0.499) * step), Math.floor((stored + 0.499) * step));
}

function straighten(rounded: Vec4, exact: Vec4, tone?: Tone): Vec4 {
  const stored = tone?.guard(rounded, exact) ?? rounded;
  const alpha = stored[3];
  const nearest = mapVec(stored, (level, index) =>
    index < 3 ? straightLevel(level, alpha, exact[index] / exact[3]) : 255,
  );
  // The nearest value may lose the text's contrast. Plain division is then used, which keeps it.
  return !tone || tone.guard(nearest, exact) === nearest ? nearest : mapVec(stored, (level) => (level * 255) / alpha);
}

/** Paints one row into `data`, which holds the whole picture and the rows above. */
export function paintRow(plan: Plan, y: number, data: Uint8ClampedArray, order: PixelOrder = 'rgba'): void {
  const [width] = canvasSizeOf(plan);
  const inset = plan.atCorners ? 0 : 0.5;
  const area = plan.tone?.area;
  const cell = cellSizeOf(plan);
  const scrimEquation = scrimEquationOf(scrimLineOf(plan.textArea));
  if (y % cell) return void data.copyWithin(y * width * 4, (y - 1) * width * 4, y * width * 4);
  for (let x = 0, offset = y * width * 4; x < width; x++, offset += 4) {
    if (x % cell) {
      data.copyWithin(offset, offset - 4, offset);
      continue;
    }
    const pixel: Vec2 = [x + inset * cell, y + inset * cell];
    const share = area?.toneShare(...pixel) ?? 1;
    const covered = plan.scrim ? scrimShare(scrimEquation, pixel[0] / plan.width, pixel[1] / plan.height) : 0;
    const grainSize = lerp(area?.grainOutside ?? 0, plan.grain, share) * GRAIN_SIZE * (1 - covered);
    let color = composite(plan, ...pixel);
    if (plan.tone && share) color = lerpVec(color, plan.tone.apply(color), share);
    if (covered) color = addScrim(color, plan.scrim!, covered, plan.colorSpace);
    if (grainSize) color = isGrainApart(plan) ? makeRoomForGrain(color, grainSize) : addGrain(color, x, y, grainSize);
    const noise = plan.dither ? dither(x, y, DITHER_SIZE) : 0;
    const stored = mapVec(color, (value) => roundLevel((value + noise) * 255));
    const alpha = stored[3];
    const straight = alpha >= 255 ? stored : straighten(stored, color, share < 1 ? undefined : plan.tone);
    for (let channel = 0; channel < 3; channel++)
      data[offset + (order === 'rgba' ? channel : 2 - channel)] = straight[channel];
    data[offset + 3] = alpha;
  }
}

export function paint(plan: Plan, order?: PixelOrder): Pixels {
  const [width, height] = canvasSizeOf(plan);
  const data = new Uint8ClampedArray(width * height * 4);
  for (let y = 0; y < height; y++) paintRow(plan, y, data, order);
  return { width, height, data };
}
