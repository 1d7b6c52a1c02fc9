// Keeps keywords and units as they were given, so that the CSS is right in a box of any size.
import { lerp } from '../maths/numbers.ts';
import { placeStops, type Positions } from '../resolve/stops.ts';
import type { Distance, RampSpec, ShapeSpec } from '../validate/spec.ts';
import { formatNumber, formatPercent } from './format.ts';
import type { Notation } from './ramp.ts';

interface Position {
  text: string;
  /** The position's value on gradient lines of each of the TRIAL_LENGTHS. */
  trials: number[];
  plain?: { value: number; unit: string };
  /** If the position is a max(), its arguments. */
  terms?: Position[];
}

const TRIAL_LENGTHS = [32, 256, 2048, 1e6];

/** Checked text holds only numbers, units and math functions, once its comments and odd spaces are gone. */
export const formatDistance = ({ source }: Distance): string =>
  typeof source === 'number' ? formatPercent(source) : source.replace(/\/\*[^]*?\*\/|[^!-~]/g, ' ');

const plainPosition = (value: number, unit: string, trials: number[]): Position => ({
  text: `${formatNumber(value)}${unit}`,
  trials,
  plain: { value, unit },
});

const POSITIONS: Positions<Position> = {
  read(distance) {
    const text = formatDistance(distance);
    const trials = TRIAL_LENGTHS.map((length) => distance.measure(length));
    if (text.includes('(')) return { text, trials };
    return text.endsWith('%')
      ? plainPosition(distance.measure(100), '%', trials)
      : plainPosition(trials[0], 'px', trials);
  },
  max(earlier, later) {
    const candidates = [later, ...(earlier.terms ?? [earlier])];
    const winners = TRIAL_LENGTHS.map((_, trial) =>
      candidates.reduce((best, next) => (next.trials[trial] > best.trials[trial] ? next : best)),
    );
    const terms = [...new Set(winners)];
    if (terms.length === 1) return terms[0];
    return {
      text: `max(${terms.map((term) => term.text).join(', ')})`,
      trials: winners.map((term, trial) => term.trials[trial]),
      terms,
    };
  },
  lerp(from, to, amount) {
    if (amount === 0 || from.text === to.text) return from;
    if (amount === 1) return to;
    const trials = from.trials.map((value, trial) => lerp(value, to.trials[trial], amount));
    if (from.plain && to.plain && (from.plain.unit === to.plain.unit || !from.plain.value || !to.plain.value)) {
      return plainPosition(
        lerp(from.plain.value, to.plain.value, amount),
        (to.plain.value ? to.plain : from.plain).unit,
        trials,
      );
    }
    return {
      text: `calc(${from.text} * ${formatNumber(1 - amount, 6)} + ${to.text} * ${formatNumber(amount, 6)})`,
      trials,
    };
  },
};

/** Undefined for what CSS cannot say without knowing the box. */
function formatGeometry(shape: ShapeSpec): string | undefined {
  if (shape.type === 'linear') {
    if (shape.line || shape.diagonal) return undefined;
    return shape.to ? `to ${shape.to}` : `${formatNumber(shape.angle)}deg`;
  }
  const center = `at ${shape.center.map(formatDistance).join(' ')}`;
  if (shape.type === 'conic') return `from ${formatNumber(shape.angle)}deg ${center}`;
  const size = typeof shape.size === 'string' ? shape.size : shape.size.map(formatDistance).join(' ');
  if (shape.circle && size.includes('%')) return undefined;
  return `${shape.circle ? 'circle' : 'ellipse'} ${size} ${center}`;
}

export function symbolicNotation({ shape, stops }: RampSpec, relative: Notation): Notation {
  const geometry = formatGeometry(shape);
  if (!geometry) return relative;
  // An angle is the same share of a turn in any box.
  if (shape.type === 'conic') return { ...relative, geometry };
  const placed = placeStops(stops, POSITIONS);
  return {
    geometry,
    position: (span, along) => POSITIONS.lerp(placed[span].at, (placed[span + 1] ?? placed[span]).at, along).text,
  };
}
