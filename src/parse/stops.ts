import { MAX_STOPS } from '../limits.ts';
import type { Stop } from '../types.ts';
import { isNumeric } from './calc.ts';
import { readColor } from './color.ts';
import { readDistance, type Measure } from './distance.ts';
import type { Environment } from './environment.ts';
import { expectEnd, fail, type Token } from './tokens.ts';

export function readStops(parts: Token[][], dimension: Measure, environment: Environment): Stop[] {
  const stops: Extract<Stop, object>[] = [];
  parts.forEach(([first, ...rest], index) => {
    if (isNumeric(first)) {
      const hint = readDistance(first, dimension, environment);
      const previous = stops.at(-1);
      if (!previous || 'hint' in previous || index === parts.length - 1)
        fail(first, 'A hint must stand between two colours');
      expectEnd(rest);
      previous.hint = hint;
      return;
    }
    readColor(first, environment);
    const positions = rest.splice(0, 2).map((token) => readDistance(token, dimension, environment));
    expectEnd(rest);
    if (!positions.length) stops.push({ color: first.text });
    for (const at of positions) stops.push({ color: first.text, at });
    if (stops.length > MAX_STOPS) fail(first, `There are over ${MAX_STOPS} stops`, 'limit');
  });
  return stops.map((stop) => ('at' in stop || 'hint' in stop ? stop : stop.color));
}
