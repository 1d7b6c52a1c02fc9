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

/** Applies what was typed, or shows what is wrong with it. `parsed` is the text that an error's position is in. */
export function tryInput(field: Field, apply: () => void, parsed = (): string => field.value): void {
  clearFault(field);
  try {
    apply();
  } catch (error) {
    if (!(error instanceof GradientError)) throw error;
    // In JSON, a position is within one field's text.
    const position = /"\$?type"/.test(field.value) ? undefined : error.position;
    showFault(field, error.message, position === undefined ? '' : excerpt(parsed(), position));
  }
}
