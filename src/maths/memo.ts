import { isSameList } from './numbers.ts';

export type Memo<T> = (key: object, inputs: unknown[], make: () => T) => T;

/** Keeps one result for each key, for as long as the key lives and its inputs stay the same. */
export function createMemo<T>(): Memo<T> {
  const made = new WeakMap<object, { inputs: unknown[]; value: T }>();
  return (key, inputs, make) => {
    let known = made.get(key);
    if (!known || !isSameList(inputs, known.inputs)) made.set(key, (known = { inputs, value: make() }));
    return known.value;
  };
}
