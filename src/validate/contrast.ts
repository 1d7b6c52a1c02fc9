import { findContrast, type Contrast } from '../color/contrast.ts';
import { encodeColor, unpremultiply } from '../color/encode.ts';
import { toSpace } from '../color/pair.ts';
import { GradientError, quote, raise } from '../error.ts';
import { mapVec } from '../maths/numbers.ts';
import type { Environment } from '../parse/environment.ts';
import { STANDALONE } from '../parse/standalone.ts';
import type { Finish, Settings } from './options.ts';
import { readerFor } from './text.ts';
import { checkColor } from './values.ts';

/** Reads `textColor`. If `onUnreachable` returns, the result is the best that is possible. */
export function checkContrast(
  { textColor, minContrast, finish: { colorSpace } }: Settings,
  environment: Environment,
  onUnreachable: (error: GradientError) => void = raise,
): Contrast | undefined {
  if (textColor === undefined) return undefined;
  const linear = toSpace(checkColor(textColor, 'textColor', readerFor(environment)), 'srgb-linear', colorSpace);
  const text = unpremultiply(
    encodeColor(
      mapVec(linear, (value) => value || 0),
      colorSpace,
    ),
  );
  const { polarity, room, best } = findContrast(text, minContrast, colorSpace);
  if (best < minContrast - 1e-6) {
    const reach = `the best possible is ${Math.floor(best * 100) / 100}`;
    onUnreachable(
      new GradientError('value', `minContrast: no colour reaches ${minContrast} with ${quote(textColor)}: ${reach}`),
    );
  }
  // Any two colours have a ratio of 1.
  return minContrast > 1 ? { polarity, room } : undefined;
}

/** For where there is no page to ask. */
export const finishOf = (settings: Settings): Finish => ({
  ...settings.finish,
  contrast: checkContrast(settings, STANDALONE),
});
