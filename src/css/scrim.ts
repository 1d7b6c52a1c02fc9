import { encodeColor } from '../color/encode.ts';
import { lerp, smoothStep } from '../maths/numbers.ts';
import { scrimLineOf } from '../maths/scrim.ts';
import type { ResolveContext } from '../resolve/scene.ts';
import { formatColor, formatGradient, formatPercent } from './format.ts';

const STEPS = 8;

/** The scrim as the topmost CSS layer, if there is a scrim. */
export function scrimToCSS({ scrim, textArea, output }: ResolveContext): string[] {
  if (!scrim) return [];
  const { angle, start, end } = scrimLineOf(textArea);
  const [r, g, b] = encodeColor(scrim, output);
  const stops = Array.from(
    { length: STEPS + 1 },
    (_, step) =>
      `${formatColor([r, g, b, smoothStep(1 - step / STEPS)], output)} ${formatPercent(lerp(start, end, step / STEPS))}`,
  );
  return [formatGradient('linear', `${angle}deg`, stops, output)];
}
