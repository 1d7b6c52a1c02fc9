import type { Contrast } from '../color/contrast.ts';
import type { MethodChoice } from '../color/method.ts';
import { GradientError, quote } from '../error.ts';
import { MAX_PIXELS, MAX_SIDE } from '../limits.ts';
import type { Vec4 } from '../maths/numbers.ts';
import type { Environment } from '../parse/environment.ts';
import { STANDALONE } from '../parse/standalone.ts';
import type { ColorSpace, PixelOrder } from '../types.ts';
import { checkChoice, checkFields, checkFlag, checkNumber, refuse } from './fields.ts';
import { checkLook } from './look.ts';
import type { Context, LookSpec } from './spec.ts';
import { checkTextArea } from './text-area.ts';
import { readerFor } from './text.ts';
import { checkMethod } from './values.ts';

/** What is done to the picture as a whole. */
export interface Finish {
  colorSpace: ColorSpace;
  dither: boolean;
  grain: number;
  contrast?: Contrast;
  /** In linear sRGB. It takes the place of toning. */
  scrim?: Vec4;
  /** As fractions of the box. Without it, the contrast holds everywhere. */
  textArea?: Vec4;
}

export interface Settings {
  method: MethodChoice;
  look: LookSpec;
  pixelRatio: number | undefined;
  /** These two are still to be read, since they may need an element. */
  textColor: unknown;
  scrim: unknown;
  minContrast: number;
  /** A `textArea` that only a page can measure. */
  text?: string | Element;
  finish: Finish;
}

export function checkOptions(options: unknown = {}): Settings {
  const fields = checkFields(options, 'options');
  const { interpolation, pixelRatio, colorSpace = 'srgb', dither = true, grain, textColor, minContrast = 4.5 } = fields;
  const { rectangle, text } = checkTextArea(fields.textArea);
  if (fields.scrim !== undefined && fields.textArea === undefined)
    throw new GradientError('value', 'scrim: it needs a textArea, which says where the text is');
  return {
    text,
    scrim: fields.scrim,
    method: checkMethod(interpolation, 'interpolation'),
    look: checkLook(fields),
    pixelRatio: pixelRatio === undefined ? undefined : checkNumber(pixelRatio, 'pixelRatio', 0.01, 100),
    textColor,
    minContrast: checkNumber(minContrast, 'minContrast', 1, 21),
    finish: {
      colorSpace: checkChoice(colorSpace, 'colorSpace', ['srgb', 'display-p3']),
      dither: checkFlag(dither, 'dither'),
      grain: checkShare('grain', grain),
      textArea: rectangle,
    },
  };
}

export const checkOrder = (order: unknown = 'rgba'): PixelOrder => checkChoice(order, 'order', ['rgba', 'bgra']);

export const checkTime = (time: unknown = 0): number => checkNumber(time, 'time', -1e15, 1e15);

export const checkShare = (name: string, value: unknown = 0): number => checkNumber(value, name, 0, 1);

export const checkSpeed = (speed: unknown = 1): number => checkNumber(speed, 'speed', 0, 1e6);

export const checkMaxFps = (maxFps: unknown = 60): number => checkNumber(maxFps, 'maxFps', 0.01, 1000);

export function checkOnError(onError: unknown): ((error: GradientError) => void) | undefined {
  if (onError !== undefined && typeof onError !== 'function') refuse('onError', 'a function', onError);
  return onError as ReturnType<typeof checkOnError>;
}

export function checkSize(width: number, height: number): void {
  const isSide = (side: number): boolean => Number.isInteger(side) && side >= 1 && side <= MAX_SIDE;
  if (isSide(width) && isSide(height) && width * height <= MAX_PIXELS) return;
  throw new GradientError(
    'size',
    `size: expected a whole width and height from 1 to ${MAX_SIDE} and at most ${MAX_PIXELS} pixels, got ${quote(width)} by ${quote(height)}`,
  );
}

export const contextOf = ({ method, look }: Settings, environment: Environment = STANDALONE): Context => ({
  method,
  look,
  environment,
  reader: readerFor(environment),
});
