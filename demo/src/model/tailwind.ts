// Tailwind's gradient classes, of version 3 or 4, as CSS.
import { GradientError } from 'evenlight';
import colors from 'tailwindcss/colors';

const SIDES: Record<string, string> = { t: 'top', r: 'right', b: 'bottom', l: 'left' };
const SHAPE = /^(-?)bg-(gradient|linear|radial|conic)(?:-(to-[trbl]{1,2}|\d+|\[.+\]))?(?:\/(\w+))?$/;

const GROUND = /^bg-((?:black|white|[a-z]+-\d+|\[#\w+\])(?:\/.+)?)$/;

const unwrap = (value: string): string => value.replace(/^\[(.*)\]$/, '$1').replaceAll('_', ' ');

function colorOf(value: string, className: string): string {
  const [, name, percent, share, unit] = /^(.+?)(?:\/(?:([\d.]+)|\[([\d.]+)(%?)\]))?$/.exec(value)!;
  const opacity = percent ?? (share && `${Number((Number(share) * (unit ? 1 : 100)).toFixed(3))}`);
  const [family, shade] = name.split('-');
  const known = (colors as Record<string, string | Record<string, string>>)[family];
  const color = name.startsWith('[') ? unwrap(name) : typeof known === 'object' ? known[shade] : known;
  if (typeof color !== 'string') throw new GradientError('color', `${className} is not in Tailwind's own palette`);
  return opacity ? `color-mix(in oklab, ${color} ${opacity}%, transparent)` : color;
}

/** Undefined for any other text. Classes for a state or a screen size are left out. */
export function tailwindToCss(text: string): string | undefined {
  const classes = text.split(/[\s"'`;{}]+/);
  const shape = classes.map((name) => SHAPE.exec(name)).find((match) => match);
  // CSS may hold such words too, in a selector or a comment.
  if (!shape || /(^|[\s:,])[\w-]*-gradient\(/.test(text)) return undefined;
  const stops = ['from', 'via', 'to'].map((role) => {
    const values = classes.filter((name) => name.startsWith(`${role}-`)).map((name) => name.slice(role.length + 1));
    const [at, color] = [true, false].map((isPlace) =>
      values.find((value) => /^\[?[\d.]+%\]?$/.test(value) === isPlace),
    );
    return color && `${colorOf(color, `${role}-${color}`)} ${unwrap(at ?? '')}`.trim();
  });
  if (!stops.some((stop) => stop)) return undefined;
  const [, sign, kind, way = '', method] = shape;
  const type = kind === 'gradient' ? 'linear' : kind;
  const geometry = way.startsWith('to-')
    ? `to ${[...way.slice(3)].map((letter) => SIDES[letter]).join(' ')}`
    : /^\d/.test(way)
      ? `${type === 'conic' ? 'from ' : ''}${sign}${way}deg`
      : unwrap(way);
  const space = method && (/^(short|long|increas|decreas)/.test(method) ? `in oklch ${method} hue` : `in ${method}`);
  const ground = classes
    .map((name) => GROUND.exec(name)?.[1])
    .find((color) => color && (color[0] === '[' || Object.hasOwn(colors, color.split(/[-/]/)[0])));
  const [from = 'transparent', via, to = 'transparent'] = stops;
  return `${type}-gradient(${[`${geometry} ${space ?? ''}`.trim(), from, via, to].filter((part) => part).join(', ')})${ground ? `, ${colorOf(ground, `bg-${ground}`)}` : ''}`;
}
