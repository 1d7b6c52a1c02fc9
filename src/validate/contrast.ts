import { findContrast, ratioOf } from '../color/contrast.ts';
import { decodeColor, encodeColor, unpremultiply } from '../color/encode.ts';
import { toSpace } from '../color/pair.ts';
import { GradientError, quote, raise } from '../error.ts';
import { mapVec, type Vec4 } from '../maths/numbers.ts';
import type { Environment } from '../parse/environment.ts';
import { STANDALONE } from '../parse/standalone.ts';
import type { ColorSpace } from '../types.ts';
import { refuse } from './fields.ts';
import type { Finish, Settings } from './options.ts';
import { readerFor } from './text.ts';
import { checkColor } from './values.ts';

/** What keeps text readable: toning, a scrim, or neither. */
export type Backing = Pick<Finish, 'contrast' | 'scrim'>;

/** Encoded, and not premultiplied. */
function readColor(value: unknown, path: string, environment: Environment, output: ColorSpace): Vec4 {
  const linear = toSpace(checkColor(value, path, readerFor(environment)), 'srgb-linear', output);
  return unpremultiply(
    encodeColor(
      mapVec(linear, (each) => each || 0),
      output,
    ),
  );
}

const roundDown = (ratio: number): number => Math.floor(ratio * 100) / 100;

/** Reads `textColor` and `scrim`. If `onUnreachable` returns, the result is the best that is possible. */
export function checkBacking(
  settings: Settings,
  environment: Environment,
  onUnreachable: (error: GradientError) => void = raise,
): Backing {
  const {
    textColor,
    minContrast,
    finish: { colorSpace },
  } = settings;
  const [text, scrim] = (['textColor', 'scrim'] as const).map((name) =>
    settings[name] === undefined ? undefined : readColor(settings[name], name, environment, colorSpace),
  );
  if (scrim) {
    if (scrim[3] < 1) refuse('scrim', 'an opaque colour', settings.scrim, 'color');
    const ratio = text ? ratioOf(text, scrim, colorSpace) : Infinity;
    if (ratio < minContrast)
      onUnreachable(
        new GradientError(
          'value',
          `scrim: ${quote(settings.scrim)} has a ratio of ${roundDown(ratio)} with ${quote(textColor)}, and minContrast is ${minContrast}`,
        ),
      );
    return { scrim: decodeColor(scrim, colorSpace) };
  }
  if (!text) return {};
  const { polarity, room, best } = findContrast(text, minContrast, colorSpace);
  if (best < minContrast - 1e-6) {
    const reach = `the best possible is ${roundDown(best)}`;
    onUnreachable(
      new GradientError('value', `minContrast: no colour reaches ${minContrast} with ${quote(textColor)}: ${reach}`),
    );
  }
  // Any two colours have a ratio of 1.
  return minContrast > 1 ? { contrast: { polarity, room } } : {};
}

/** For where there is no page to ask. */
export const finishOf = (settings: Settings): Finish => ({ ...settings.finish, ...checkBacking(settings, STANDALONE) });
