// One colour, after CSS Color 4 and 5. Parsers on npm have no calc(), or drop a `none`, which mixing needs.
import namedColors from 'color-name';
import { toSpace } from '../color/pair.ts';
import { asComputed, colorFromHex, colorFromInteger, type ParsedColor } from '../color/parsed.ts';
import { findSpace, SPACES, type SpaceName } from '../color/spaces.ts';
import { GradientError } from '../error.ts';
import { clamp, mod, type Vec4 } from '../maths/numbers.ts';
import { evaluate } from './calc.ts';
import { readColorMix } from './color-mix.ts';
import { needsElement, type Environment } from './environment.ts';
import { fail, isMark, keywordOf, splitAtCommas, takeKeyword, tokenize, type Token } from './tokens.ts';

/** Where an argument goes among the coordinates, what 100% is, what 1 is, and its range. */
type Channel = [index: number, whole: number, unit: number, low: number, high: number];

const hue: Channel = [2, 0, 1, -Infinity, Infinity];
const opacity: Channel = [3, 1, 1, 0, 1];
const byte = (index: number): Channel => [index, 1, 1 / 255, 0, 1];
const percent = (index: number): Channel => [index, 1, 0.01, 0, 1];
const lightness = (whole: number): Channel => [0, whole, 1, 0, whole];
const chroma = (whole: number): Channel => [1, whole, 1, 0, 1e4];
const axis = (index: number, whole = 1): Channel => [index, whole, 1, -1e4, 1e4];

const FUNCTIONS: Record<string, Channel[]> = {
  rgb: [byte(0), byte(1), byte(2)],
  hsl: [hue, percent(1), percent(0)],
  hwb: [hue, [0, 1, 0.01, 0, 1e4], [1, 1, 0.01, 0, 1e4]],
  lab: [lightness(100), axis(1, 125), axis(2, 125)],
  lch: [lightness(100), chroma(150), hue],
  oklab: [lightness(1), axis(1, 0.4), axis(2, 0.4)],
  oklch: [lightness(1), chroma(0.4), hue],
  color: [axis(0), axis(1), axis(2)],
};

const CONTEXT_FUNCTION = /^(light-dark|contrast-color)$/;
const CONTEXT_KEYWORD =
  /^(currentcolor|(canvas|field|mark|highlight|selecteditem|accentcolor)(text)?|(link|visited|active|gray|button)text|button(face|border))$/;

function readChannel(token: Token, channel: Channel, environment: Environment): number {
  if (keywordOf(token) === 'none') return NaN;
  const [, whole, unit, low, high] = channel;
  const { dimension, value } = evaluate(token, { dimension: 'percentage', value: whole }, environment);
  if (dimension === 'number') return clamp(value * unit, low, high);
  if (dimension !== (channel === hue ? 'angle' : 'percentage')) fail(token, 'Wrong unit in a colour', 'color');
  return clamp(value, low, high);
}

/** Whether browsers take these as the older syntax, which is strict about percentages. */
function isStrict(name: string, [first, ...rest]: Token[]): boolean {
  const unit = name === 'hsl' ? '%' : first.name;
  return rest.slice(0, 2).every((token) => token.kind === 'call' || token.name === unit);
}

const DECIMAL_COMMA = /(^|[^\w.])\d+,\d+(?![\d.])/;

/** Whether four channels that browsers refuse are more likely three, one of them with a decimal comma. */
function hasDecimalComma(name: string, channels: Token[]): boolean {
  const isSpacedOut = channels.slice(1).some(({ spaced }) => spaced);
  return channels.slice(1).some((token, index) => {
    const isJoined = !token.spaced && DECIMAL_COMMA.test(`${channels[index].text},${token.text}`);
    return (
      isJoined &&
      (isSpacedOut ||
        isStrict(
          name,
          channels.filter((_, other) => other !== index),
        ))
    );
  });
}

/** Three channels and perhaps alpha, from `a b c / alpha` or the older `a, b, c, alpha`. */
function splitChannels(call: Token, name: string, args: Token[], allowsCommas: boolean): Token[] {
  if (allowsCommas && isMark(args[1], ',')) {
    const parts = splitAtCommas(args, call);
    const channels = parts.flat();
    const isSound =
      parts.length === 4 ? isStrict(name, channels) || !hasDecimalComma(name, channels) : parts.length === 3;
    if (isSound && parts.every((part) => part.length === 1 && !keywordOf(part[0]))) return channels;
  } else if (args.length === 3) return args;
  else if (args.length === 5 && isMark(args[3], '/')) return [...args.slice(0, 3), args[4]];
  const cause = DECIMAL_COMMA.test(call.text) ? ', perhaps by a decimal comma, so write 0.5 for 0,5' : '';
  fail(call, `Malformed colour${cause}`, 'color');
}

/** Puts the origin's numbers where a relative colour names its channels. */
function fillChannels(tokens: Token[], numbers: Map<string, number>): Token[] {
  return tokens.map((token) =>
    numbers.has(keywordOf(token))
      ? { ...token, kind: 'number', name: '', value: numbers.get(token.name)! }
      : { ...token, args: fillChannels(token.args, numbers) },
  );
}

function channelNumbers(origin: ParsedColor, name: string, space: SpaceName): Map<string, number> {
  const coords = toSpace(origin, space, 'srgb');
  const letters = name !== 'color' ? name.slice(-3) : space.startsWith('xyz') ? 'xyz' : 'rgb';
  const numbers = FUNCTIONS[name].map((channel, place): [string, number] => {
    const value = (coords[channel[0]] || 0) / channel[2];
    return [letters[place], channel === hue ? mod(value, 360) : value];
  });
  return new Map([...numbers, ['alpha', coords[3] || 0]]);
}

function readFunction(call: Token, name: string, environment: Environment): ParsedColor {
  let args = [...call.args];
  // Sass gives a colour another alpha this way.
  if (name === 'rgb' && args.length === 3 && isMark(args[1], ',') && args[0].kind !== 'number') {
    const color = readColor(args[0], environment);
    return { ...color, value: [...color.value.slice(0, 3), readChannel(args[2], opacity, environment)] as Vec4 };
  }
  const origin =
    takeKeyword(args, /^from$/) && readColor(args.shift() ?? fail(call, 'Malformed colour', 'color'), environment);
  const isGeneric = name === 'color';
  const space = name === 'rgb' ? 'srgb' : isGeneric ? findSpace(keywordOf(args.shift())) : (name as SpaceName);
  if (!space || (isGeneric && SPACES[space].channels !== 'rgb')) fail(call, 'Unknown colour space', 'color');
  if (origin) args = fillChannels(args, channelNumbers(origin, name, space));

  const value: ParsedColor['value'] = [0, 0, 0, origin?.value[3] ?? 1];
  splitChannels(call, name, args, !origin && (name === 'rgb' || name === 'hsl')).forEach((token, index) => {
    const channel = FUNCTIONS[name][index] ?? opacity;
    // A relative rgb() may leave the gamut.
    const isFree = origin && name === 'rgb' && index < 3;
    const read = (): number => readChannel(token, isFree ? [index, 1, 1 / 255, -1e4, 1e4] : channel, environment);
    value[channel[0]] = origin ? asColorFault(read) : read();
  });

  // Browsers count a colour with a `none` as modern.
  const isWhole = !value.some(Number.isNaN);
  const color = { space, value, legacy: !origin && isWhole && /^(rgb|hsl|hwb)$/.test(name) };
  return isWhole ? asComputed(color) : color;
}

/** A fault of syntax inside a colour that is made of others is a fault of that colour. */
function asColorFault<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (error instanceof GradientError && error.code === 'syntax')
      throw new GradientError('color', error.message, error.position);
    throw error;
  }
}

function readThroughElement(token: Token, environment: Environment): ParsedColor {
  if (!environment.computedColor) needsElement(token);
  return readColor(
    tokenize(environment.computedColor(token.text) ?? fail(token, 'Malformed colour', 'color'))[0],
    environment,
  );
}

export function readColor(token: Token, environment: Environment): ParsedColor {
  const { kind, name } = token;
  const hex = kind === 'hash' && colorFromHex(name);
  if (hex) return hex;
  if (kind === 'name') {
    if (name === 'transparent') return colorFromInteger(0, 0);
    if (CONTEXT_KEYWORD.test(name)) return readThroughElement(token, environment);
    if (Object.hasOwn(namedColors, name)) {
      const [red, green, blue] = namedColors[name as keyof typeof namedColors];
      return colorFromInteger((red << 16) | (green << 8) | blue);
    }
  }
  if (kind === 'call') {
    if (CONTEXT_FUNCTION.test(name)) return readThroughElement(token, environment);
    if (name === 'color-mix')
      return asColorFault(() => readColorMix(token, (each) => readColor(each, environment), environment));
    const plainName = name.replace(/^(rgb|hsl)a$/, '$1');
    if (Object.hasOwn(FUNCTIONS, plainName)) return readFunction(token, plainName, environment);
  }
  fail(token, 'Unknown colour', 'color');
}
