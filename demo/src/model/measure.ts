// Where things are on screen, for placing handles. The browser works out any CSS length.
import { parseGradient, type Stop } from 'evenlight';
import { create } from '../dom.ts';
import { pairText } from './css-text.ts';
import { withColor, type FullStop, type Ramp } from './gradient.ts';

const PER_TURN: Record<string, number> = { deg: 360, grad: 400, rad: 2 * Math.PI, turn: 1 };

export function toFraction(distance: number | string, whole: number): number {
  if (typeof distance === 'number') return distance;
  const length = distance.replace(
    /([\d.]+)(deg|grad|rad|turn)/gi,
    (_, value, unit) => `${(100 * value) / PER_TURN[unit.toLowerCase()]}%`,
  );
  const mark = create('div');
  const ruler = document.body.appendChild(create('div', {}, mark));
  ruler.style.cssText = `position:fixed;left:0;width:${whole}px`;
  mark.style.marginLeft = length;
  const fraction = mark.getBoundingClientRect().left / whole;
  ruler.remove();
  return fraction || 0;
}

export function angleOf(ramp: Ramp): number {
  if (ramp.type === 'radial') return 0;
  if (ramp.type === 'conic' || ramp.angle !== undefined || !ramp.to)
    return ramp.angle ?? (ramp.type === 'linear' ? 180 : 0);
  const [x, y] = ramp.diagonal ? [innerWidth, innerHeight] : [innerHeight, innerWidth];
  return (Math.atan2(ramp.to.endsWith('left') ? -x : x, ramp.to.startsWith('top') ? y : -y) * 180) / Math.PI;
}

/** Where one tile starts and how large it is, as fractions of the window: across, and then down. */
export function tileOf({ tile = {} }: Ramp): { start: number; size: number }[] {
  const repeats = (tile.repeat ?? 'repeat')
    .replace('repeat-x', 'repeat no-repeat')
    .replace('repeat-y', 'no-repeat repeat')
    .split(' ');
  // A text is put into its plain form, which has a pair for each.
  const { size: sizes = ['auto', 'auto'], position = [0, 0] } =
    (
      parseGradient(
        `linear-gradient(red) ${pairText(tile.position) ?? '0 0'} / ${pairText(tile.size) ?? 'auto'}`,
      ) as Ramp
    ).tile ?? {};
  return [innerWidth, innerHeight].map((side, axis) => {
    const repeat = repeats[axis] ?? repeats[0];
    const given = sizes[axis] === 'auto' ? 1 : toFraction(sizes[axis], side) || 1;
    const size = repeat === 'round' ? 1 / Math.max(Math.round(1 / given), 1) : given;
    const offset = position[axis];
    const percentsOfRoom =
      typeof offset === 'number'
        ? offset * (1 - size)
        : offset.replace(/[\d.]+(?=%)/g, (value) => String(Number(value) * (1 - size)));
    const count = repeat === 'space' ? Math.floor(1 / size) : 0;
    const [first, stride] = count > 1 ? [0, (1 - size) / (count - 1)] : [toFraction(percentsOfRoom, side), size];
    // Of many tiles, the one in the middle of the window.
    const isRepeated = count > 1 || repeat === 'repeat' || repeat === 'round';
    return { start: isRepeated ? first + stride * Math.floor((0.5 - first) / stride) : first, size };
  });
}

export function centerOf(ramp: Ramp): [number, number] {
  const center = (ramp.type !== 'linear' && ramp.center) || [0.5, 0.5];
  const tile = tileOf(ramp.type === 'linear' ? { ...ramp, tile: undefined } : ramp);
  const [x, y] = [innerWidth, innerHeight].map(
    (side, axis) => tile[axis].start + tile[axis].size * toFraction(center[axis], side * tile[axis].size),
  );
  return [x, y];
}

/** In pixels: what 100% stands for, within one tile. */
function lineLength(ramp: Ramp): number {
  const tile = tileOf(ramp);
  const sides = [innerWidth * tile[0].size, innerHeight * tile[1].size];
  if (ramp.type !== 'radial') {
    const radians = (angleOf(ramp) * Math.PI) / 180;
    return Math.abs(sides[0] * Math.sin(radians)) + Math.abs(sides[1] * Math.cos(radians));
  }
  const { size = 'farthest-corner', center = [0.5, 0.5], shape } = ramp;
  if (typeof size === 'object') return toFraction(size[0], sides[0]) * sides[0];
  const diagonal = Math.hypot(...sides) / Math.SQRT2;
  if (typeof size === 'number' || !/^(closest|farthest)/.test(size)) return toFraction(size, diagonal) * diagonal;
  const pick = size.startsWith('closest') ? Math.min : Math.max;
  const [across, down] = sides.map((side, axis) => {
    const share = toFraction(center[axis], side);
    return side * pick(Math.abs(share), Math.abs(1 - share));
  });
  if (size.endsWith('corner')) return shape === 'circle' ? Math.hypot(across, down) : Math.SQRT2 * across;
  return shape === 'circle' ? pick(across, down) : across;
}

/** The stops, each with its position and hint as fractions. */
export function placedStops(ramp: Ramp): (FullStop & { at: number })[] {
  const whole = lineLength(ramp) || 1;
  const stops = ramp.stops.map((stop: Stop) => withColor<FullStop>(stop));
  let latest = -Infinity;
  const known = stops.map(({ at }, index) => {
    const given = at ?? (index === 0 ? 0 : index === stops.length - 1 ? 1 : undefined);
    return given === undefined ? undefined : (latest = Math.max(latest, toFraction(given, whole)));
  });
  return stops.map(({ color, hint }, index) => {
    const before = known.findLastIndex((at, other) => other <= index && at !== undefined);
    const after = known.findIndex((at, other) => other >= index && at !== undefined);
    const at = known[before]! + ((known[after]! - known[before]!) * (index - before)) / (after - before || 1);
    return { color, at, ...(hint !== undefined && { hint: toFraction(hint, whole) }) };
  });
}

/** The same stops, laid out from left to right. */
export const straighten = (ramp: Ramp): Ramp => ({
  type: 'linear',
  angle: 90,
  stops: placedStops(ramp),
  repeat: ramp.repeat,
  interpolation: ramp.interpolation,
});
