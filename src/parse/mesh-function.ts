// mesh-gradient(), after the draft of CSS Images 5.
import { MAX_GRID_SIDE } from '../limits.ts';
import type { GridGradient, GridPoint } from '../types.ts';
import { readColor } from './color.ts';
import { readDistance, tidy } from './distance.ts';
import type { Environment } from './environment.ts';
import { takeMethod } from './method.ts';
import { takePosition } from './position.ts';
import { expectEnd, fail, isMark, splitAtCommas, takeKeyword, type Token } from './tokens.ts';

/** A fraction of the box, or the text of a length. */
type Length = number | string;
type Pair = [Length, Length];

const textOf = (length: Length): string => (typeof length === 'number' ? `${100 * length}%` : length);
const add = (first: Length, second: Length, sign = 1): Length =>
  typeof first === 'number' && typeof second === 'number'
    ? tidy(first + sign * second)
    : `calc(${textOf(first)} + ${sign} * ${textOf(second)})`;
const addPairs = (first: Pair, second: Pair, sign?: number): Pair => [
  add(first[0], second[0], sign),
  add(first[1], second[1], sign),
];

/** `home` is the point's place if it gives no position. */
function readPoint([color, ...tokens]: Token[], home: Pair, environment: Environment): GridPoint | string {
  readColor(color, environment);
  if (!tokens.length) return color.text;
  const by = takeKeyword(tokens, /^by$/);

  function takePlace(): Pair {
    if (!by) return takePosition(tokens, color, environment);
    const pair = [0, 1].map(() =>
      readDistance(tokens.shift() ?? fail(by, 'Two lengths must follow'), 'length', environment),
    ) as Pair;
    const from = takeKeyword(tokens, /^from$/);
    if (from && !takeKeyword(tokens, /^origin$/)) fail(from, 'The word origin must follow');
    return from ? pair : addPairs(home, pair);
  }

  const place = takePlace();
  const handles: Pair[] = [];
  for (
    let more = takeKeyword(tokens, /^with$/);
    more;
    more = handles.length < 4 && isMark(tokens[0], '/') ? tokens.shift() : undefined
  )
    handles.push(addPairs(takePlace(), place, -1));
  expectEnd(tokens);
  const point = { color: color.text, x: place[0], y: place[1] };
  if (!handles.length) return point;
  // A handle that is left out is the opposite one turned by 180 degrees, and the second is the first turned by 90.
  const [
    top,
    right = [add(0, top[1], -1), top[0]] as Pair,
    bottom = addPairs([0, 0], top, -1),
    left = addPairs([0, 0], right, -1),
  ] = handles;
  return { ...point, top, right, bottom, left };
}

export function readMeshFunction(call: Token, environment: Environment): GridGradient {
  const tokens = [...call.args];
  const interpolation = takeMethod(tokens);
  if (interpolation && isMark(tokens[0], ',')) tokens.shift();
  const lines: Token[][] = [[]];
  for (const token of tokens)
    if (isMark(token, ';')) lines.push([]);
    else lines.at(-1)!.push(token);
  const rows = lines.map((line) => splitAtCommas(line, call));
  const columns = rows[0].length;
  rows.forEach(
    (row, index) =>
      row.length === columns ||
      fail(row[0][0], `Row ${index + 1} has ${row.length} points, and the first has ${columns}`),
  );
  if (Math.min(columns, rows.length) < 2)
    fail(call, 'There must be two rows of two points at least, with a semicolon between rows');
  if (Math.max(columns, rows.length) > MAX_GRID_SIDE)
    fail(call, `There are over ${MAX_GRID_SIDE} rows or columns`, 'limit');
  const points = rows.flatMap((row, down) =>
    row.map((point, across) => readPoint(point, [across / (columns - 1), down / (rows.length - 1)], environment)),
  );
  return { type: 'grid', columns, points, ...(interpolation && { interpolation }) };
}
