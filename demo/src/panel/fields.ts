// Fields that may hold something wrong. What was typed stays, and its fault is shown while the field is in use.
import { GradientError } from 'evenlight';
import { create } from '../dom.ts';
import { dismiss, notify } from '../notice.ts';

const CONTEXT = 24;

type Field = HTMLTextAreaElement | HTMLInputElement;

function excerpt(text: string, position: number): HTMLElement {
  const [word] = /^[#\w.%-]+|^[^]?/.exec(text.slice(position))!;
  const end = position + word.length;
  return create(
    'code',
    {},
    text.slice(Math.max(position - CONTEXT, 0), position),
    create('mark', {}, word),
    text.slice(end, end + CONTEXT),
  );
}

export const isFaulty = (field: Field): boolean => field.ariaInvalid === 'true';

export function showFault(field: Field, ...message: (Node | string)[]): void {
  field.ariaInvalid = 'true';
  // After the notice has heard that the focus moved.
  field.onfocus = () => setTimeout(() => isFaulty(field) && notify(field, ...message));
  notify(field, ...message);
}

export function clearFault(field: Field): void {
  if (isFaulty(field)) dismiss();
  field.ariaInvalid = null;
}

/** The library's message, unless the studio knows better what went wrong in a paste. */
function explain({ code, message, position = 0 }: GradientError, text: string): string {
  const [, word = '', bracket] = /^([#\w-]+)(\()?/.exec(text.slice(position)) ?? [];
  const variable = /var\((--[\w-]+)/.exec(message)?.[1];
  if (code === 'needs-element')
    return variable
      ? `${variable} is not set. Paste its declaration too, or give it a fallback: var(${variable}, red).`
      : message.replace(', so pass it to mount()', ', so write a plain value here');
  const shape = bracket && ['linear', 'radial', 'conic', 'mesh'].find((name) => word.includes(name.slice(0, 3)));
  if (shape && !word.endsWith(`${shape}-gradient`)) return `There is no ${word}(). Did you mean ${shape}-gradient()?`;
  const isColor = CSS.supports('color', bracket ? text.slice(position, text.indexOf(')', position) + 1) : word);
  return code === 'syntax' && isColor && /^(Expected a number|Unexpected text)/.test(message)
    ? `A comma is missing before ${word}.`
    : message;
}

/** Applies what was typed, or shows what is wrong with it. `parsed` is the text that an error's position is in. */
export function tryInput(field: Field, apply: () => void, parsed = (): string => field.value): void {
  clearFault(field);
  try {
    apply();
  } catch (error) {
    if (!(error instanceof GradientError)) throw error;
    // In JSON, a position is within one field's text.
    const position = /"\$?type"/.test(field.value) ? undefined : error.position;
    showFault(field, explain(error, parsed()), position === undefined ? '' : excerpt(parsed(), position));
  }
}
