// Tells whether a gradient is as it was, so that it need not be read again.
import type { Fields } from './fields.ts';
import { snapshot } from './gradient.ts';

/** A deep copy, as far as JSON can hold it. Whatever that loses only makes `hasSameContent` false. */
export function copyOf(value: unknown): unknown {
  const text = snapshot(value);
  return typeof text === 'string' ? JSON.parse(text) : NaN;
}

export function hasSameContent(value: unknown, copy: unknown): boolean {
  if (typeof copy !== 'object' || !copy) return value === copy;
  if (!value || Object.getPrototypeOf(value) !== Object.getPrototypeOf(copy)) return false;
  const isSame = (name: string): boolean => hasSameContent((value as Fields)[name], (copy as Fields)[name]);
  return isSame('length') && Object.keys(value).every(isSame) && Object.keys(copy).every(isSame);
}
