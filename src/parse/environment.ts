import { fail, type Excerpt } from './tokens.ts';

/** What only an element in a page can tell. Each method gives undefined when it does not know either. */
export interface Environment {
  /** True if the element is not in a page yet. It may define a variable, so a var() fallback must not be used. */
  awaitsElement?: boolean;
  variable?(name: string): string | undefined;
  /** The computed form of a colour such as currentColor or color-mix(). */
  computedColor?(text: string): string | undefined;
  /** The size in CSS pixels of one unit such as em. */
  unitSize?(name: string): number | undefined;
}

export function needsElement(token: Excerpt): never {
  fail(token, 'This needs an element in a page, so pass it to mount()', 'needs-element');
}
