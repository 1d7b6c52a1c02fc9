// The text box, with errors shown in place.
import { GradientError } from 'evenlight';
import { byId, create } from '../dom.ts';
import { state, update, watch } from '../model/store.ts';

const CONTEXT = 24;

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

export function setUpSource(): void {
  const box = byId<HTMLTextAreaElement>('source');

  function showError(...parts: (Node | string)[]): void {
    byId('error').replaceChildren(...parts);
    box.ariaInvalid = String(parts.length > 0);
  }

  box.oninput = () => {
    try {
      update({ source: box.value }, 300);
    } catch (error) {
      if (!(error instanceof GradientError || error instanceof SyntaxError)) throw error;
      const position = error instanceof GradientError && !box.value.trim().startsWith('{') ? error.position : undefined;
      showError(error.message, position === undefined ? '' : excerpt(box.value, position));
    }
  };

  watch(() => {
    if (box.value !== state.source) box.value = state.source;
    showError();
  });
}
