// SwiftUI's MeshGradient(width:height:points:colors:) as a grid.
import { GradientError } from 'evenlight';

/** Apple's system colours, on a light theme. */
const NAMED: Record<string, string> = {
  red: '#ff3b30',
  orange: '#ff9500',
  yellow: '#ffcc00',
  green: '#34c759',
  mint: '#00c7be',
  teal: '#30b0c7',
  cyan: '#32ade6',
  blue: '#007aff',
  indigo: '#5856d6',
  purple: '#af52de',
  pink: '#ff2d55',
  brown: '#a2845e',
  gray: '#8e8e93',
  white: '#ffffff',
  black: '#000000',
  clear: 'transparent',
};

function refuse(cause: string): never {
  throw new GradientError('syntax', `MeshGradient: ${cause}`);
}

/** The comma-separated parts between the bracket that the text starts with and its match. */
function partsOf(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text.slice(1)) {
    depth += Number('(['.includes(character)) - Number(')]'.includes(character));
    if (depth < 0) return parts.map((part) => part.trim()).filter(Boolean);
    if (character === ',' && !depth) parts.push('');
    else parts[parts.length - 1] += character;
  }
  refuse('a closing bracket is missing');
}

const NUMBER = /^(?:\w+:\s*)?(-?[\d.]+)(?:\s*\/\s*([\d.]+))?$/;

function numberOf(text: string): number {
  const [, value, divisor = 1] = NUMBER.exec(text) ?? refuse(`"${text}" is not a plain number`);
  return Number(value) / Number(divisor);
}

function colorOf(text: string): string {
  const [, base, opacity] = /^([^]*?)(?:\.opacity\(([\d.]+)\))?$/.exec(text)!;
  const name = /^(?:Color)?\.(\w+)$/.exec(base)?.[1] ?? '';
  const hex = /hex:\s*(?:"#?|0x)([\da-f]{6})/i.exec(base)?.[1];
  const values = /\((red|white):/.test(base) ? partsOf(base.slice(base.indexOf('('))).map(numberOf) : [];
  const [red, green, blue, alpha = 1] = base.includes('white:') ? [values[0], values[0], ...values] : values;
  const color = Object.hasOwn(NAMED, name)
    ? NAMED[name]
    : hex
      ? `#${hex}`
      : blue !== undefined
        ? `color(srgb ${red} ${green} ${blue} / ${alpha})`
        : refuse(`"${text}" is no system colour, Color(red:green:blue:) or Color(hex:)`);
  return opacity ? `color-mix(in srgb, ${color} ${100 * Number(opacity)}%, transparent)` : color;
}

/** Undefined for any other text. */
export function swiftUiToJson(source: string): string | undefined {
  const call = /\bMeshGradient\s*(\([^]*)/.exec(source.replace(/\/\/.*/g, ''))?.[1];
  if (!call || /^\s*\{/.test(source)) return undefined;
  const given = new Map(partsOf(call).map((part) => [part.split(':')[0], part.slice(part.indexOf(':') + 1).trim()]));
  const listOf = (name: string): string[] =>
    given.get(name)?.startsWith('[') ? partsOf(given.get(name)!) : refuse(`${name} must be a list that is written out`);
  const [columns, rows] = ['width', 'height'].map((name) => numberOf(given.get(name) ?? refuse(`${name} is missing`)));
  const [places, colors] = [
    listOf('points').map((point) => partsOf(point.slice(point.search(/[[(]/))).map(numberOf)),
    listOf('colors').map(colorOf),
  ];
  if (places.length !== columns * rows || colors.length !== places.length)
    refuse(
      `${columns} by ${rows} needs ${columns * rows} points and colors, and there are ${places.length} and ${colors.length}`,
    );
  return JSON.stringify({
    type: 'grid',
    columns,
    points: places.map(([x, y], index) => ({ color: colors[index], x, y })),
    smooth: given.get('smoothsColors') === 'false' ? false : undefined,
    color: given.has('background') ? colorOf(given.get('background')!) : undefined,
    interpolation: given.get('colorSpace') === '.perceptual' ? 'oklab' : 'srgb',
  });
}
