export type Vec2 = [number, number];
export type Vec3 = [number, number, number];
export type Vec4 = [number, number, number, number];

export const TAU = 2 * Math.PI;
export const RADIANS_PER_DEGREE = Math.PI / 180;

export const clamp = (value: number, low = 0, high = 1): number => Math.min(Math.max(value, low), high);

export const lerp = (from: number, to: number, amount: number): number => from + (to - from) * amount;

export function smoothStep(value: number): number {
  const share = clamp(value);
  return share * share * (3 - 2 * share);
}

/** Never negative, as in GLSL. */
export const mod = (value: number, period: number): number => value - period * Math.floor(value / period);

/** `map` for tuples: the result keeps its length in its type. A loop is far quicker, and this runs for every pixel. */
export function mapVec<T extends number[]>(vector: T, map: (value: number, index: number) => number): T {
  const result = vector.slice() as T;
  for (let index = 0; index < result.length; index++) result[index] = map(vector[index], index);
  return result;
}

export const lerpVec = <T extends number[]>(from: T, to: T, amount: number): T =>
  mapVec(from, (value, index) => lerp(value, to[index], amount));

/** The largest difference between two vectors in any one place. */
export const largestGap = (first: number[], second: number[]): number =>
  first.reduce((most, value, index) => Math.max(most, Math.abs(value - second[index])), 0);

export function isSameList(first: ArrayLike<unknown>, second: ArrayLike<unknown>): boolean {
  for (let index = 0; index < first.length; index++) if (first[index] !== second[index]) return false;
  return first.length === second.length;
}

/** For a number, or a list of them. */
export const isSameValue = (first: unknown, second: unknown): boolean =>
  Array.isArray(first) && Array.isArray(second) ? isSameList(first, second) : Object.is(first, second);

/** The first index below `count` that passes a test which all later ones pass too, or else `count`. */
export function firstIndex(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
