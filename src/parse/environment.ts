import { fail, type Token } from './tokens.ts';

/** What a text cannot say by itself. Each method gives undefined when it does not know either. */
export interface Environment {
  /** A colour name as 0xRRGGBB. */
  namedColor(name: string): number | undefined;

  // Only an element in a page has the rest.
  variable?(name: string): string | undefined;
  /** The computed form of a colour such as currentColor or color-mix(). */
  computedColor?(text: string): string | undefined;
  /** The size in CSS pixels of one unit such as em. */
  unitSize?(name: string): number | undefined;
}

export function needsElement(token: Token): never {
  fail(token, 'This needs an element in a page, so pass it to mount()', 'needs-element');
}
