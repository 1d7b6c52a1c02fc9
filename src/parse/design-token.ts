// A gradient token, or the first in a file of tokens, after the Design Tokens format of 2025.10.
import { GradientError, quote } from '../error.ts';
import { MAX_NESTING } from '../limits.ts';
import { clamp } from '../maths/numbers.ts';

/** The most references followed, and steps along them. */
const MAX_STEPS = 100_000;

type Group = Record<string, unknown>;

const groupOf = (value: unknown): Group => Object(value);

const isGroup = (node: unknown): boolean => Object(node) === node && groupOf(node).$value === undefined;

const isCss = (value: unknown): value is string => typeof value === 'string' && /-gradient\(/i.test(value);

function referenceIn(value: unknown): string | undefined {
  const text = groupOf(value).$ref ?? value;
  return typeof text === 'string' && /^(\{.*\}$|#\/)/.test(text) ? text : undefined;
}

/** As RFC 6901 has it, in a URL's fragment. A lone percent sign stands for itself. */
function unescapePointer(name: string): string {
  try {
    name = decodeURIComponent(name);
  } catch {
    // The name was not percent-encoded.
  }
  return name.replaceAll('~1', '/').replaceAll('~0', '~');
}

/** Own members come first, so that their gradients are found first. */
const merge = (inherited: Group, own: Group): Group =>
  Object.fromEntries(
    Object.keys({ ...own, ...inherited }).map((name) => {
      const [first, second] = [inherited[name], own[name]];
      return [
        name,
        name[0] !== '$' && isGroup(first) && isGroup(second)
          ? merge(groupOf(first), groupOf(second))
          : (second ?? first),
      ];
    }),
  );

function refuse(cause: string, value: unknown): never {
  throw new GradientError('value', `design token: ${cause}: ${quote(value)}`);
}

/** The object form or CSS text, still to be checked. Undefined if the file has no gradient token. */
export function readDesignToken(file: unknown): object | string | undefined {
  let steps = 0;

  /** What `{group.token}` or `#/group/token/$value` points to. */
  function find(reference: string, depth: number): unknown {
    const path =
      reference[0] === '#' ? reference.split('/').slice(1).map(unescapePointer) : reference.slice(1, -1).split('.');
    if (depth > MAX_NESTING || (steps += path.length) > MAX_STEPS)
      refuse('references run in a circle, or are too many', reference);
    // On the way, a group may inherit what comes next, and a value may itself be a reference.
    const step = (node: unknown, name: string, index: number): unknown =>
      groupOf((path.slice(0, index).includes('$value') ? follow : expand)(node, depth + 1))[name];
    return path.reduce(step, file);
  }

  /** A group or a token with what it inherits. Groups merge at every depth, and an own token replaces another whole. */
  function expand(node: unknown, depth = 0): Group {
    const { $extends, $ref, ...own } = groupOf(node);
    const reference = referenceIn($extends ?? $ref);
    if (!reference) return own;
    const target = find(reference, depth);
    // A token may point to another's value, as well as to the whole of it.
    if (/\/\$value\b/.test(reference)) return { $value: target, ...own };
    return merge(expand(target, depth + 1), own);
  }

  function follow(value: unknown, depth = 0): unknown {
    const reference = referenceIn(value);
    if (!reference) return value;
    const target = find(reference, depth) ?? refuse('a reference leads nowhere, so paste the whole file', reference);
    return follow(groupOf(target).$value ?? target, depth + 1);
  }

  /** A token has the type of its group, unless it has its own. */
  function findGradient(node: unknown, depth: number, outerType?: unknown): unknown {
    if (!node || typeof node !== 'object' || depth > MAX_NESTING) return undefined;
    const { $type = outerType, $value, ...members } = expand(node);
    if ($value !== undefined) return ($type === 'gradient' || isCss($value)) && $value;
    for (const [name, member] of Object.entries(members)) {
      const found = (name[0] !== '$' || name === '$root') && findGradient(member, depth + 1, $type);
      if (found) return found;
    }
  }

  function readColor(color: unknown): unknown {
    const [space, components, alpha = 1] = ['colorSpace', 'components', 'alpha'].map((name) =>
      follow(groupOf(color)[name]),
    );
    if (!Array.isArray(components)) return color;
    const start = /^(hsl|hwb|(ok)?l(ab|ch))$/.test(`${space}`) ? `${space}(` : `color(${space} `;
    return `${start}${components.map((each) => follow(each)).join(' ')} / ${alpha})`;
  }

  function readStops(item: unknown, depth = 0): object[] {
    const value = follow(item, depth);
    if (Array.isArray(value)) return value.flatMap((each) => readStops(each, depth + 1));
    const { color, position } = groupOf(value);
    const at = follow(position);
    if (typeof at !== 'number') refuse('each stop needs a color, and a position from 0 to 1', at);
    return [{ color: readColor(follow(color)), at: clamp(at) }];
  }

  const stops = follow(findGradient(file, 0));
  if (isCss(stops)) return stops.replace(/\{[^{}]*\}/g, (reference) => String(readColor(follow(reference))));
  return stops ? { type: 'linear', stops: readStops(stops) } : undefined;
}
