import type { Vec4 } from '../maths/numbers.ts';
import { checkList, checkNumber, refuse } from './fields.ts';

const isElement = (value: unknown): value is Element => (value as Element | null)?.nodeType === 1;

/** With no document there is nothing to match, and so nothing to get wrong. */
function isSelector(text: string): boolean {
  try {
    globalThis.document?.createDocumentFragment().querySelector(text);
    return !!text.trim();
  } catch {
    return false;
  }
}

/**
 * Gives a rectangle, or the selector or element that names the text under `mount`. A null, as from an unset ref, names
 * nothing.
 */
export function checkTextArea(value: unknown): { rectangle?: Vec4; text?: string | Element } {
  if (value === undefined || value === null) return {};
  if (isElement(value) || (typeof value === 'string' && isSelector(value))) return { text: value };
  if (!Array.isArray(value)) refuse('textArea', 'a selector, an element, or [left, top, right, bottom]', value);
  const rectangle = checkList(value, 'textArea', [4, 4], (side, path) => checkNumber(side, path, -10, 10)) as Vec4;
  if (rectangle[2] < rectangle[0] || rectangle[3] < rectangle[1])
    refuse('textArea', 'a right and a bottom of at least its left and its top', value);
  return { rectangle };
}
