// The text boxes.
import { byId } from '../dom.ts';
import { expandSource } from '../model/gradient.ts';
import { state, update, watch } from '../model/store.ts';
import { notify } from '../notice.ts';
import { clearFault, isFaulty, tryInput } from './fields.ts';

export function setUpSource(): void {
  const [css, json] = ['source', 'json'].map((id) => byId<HTMLTextAreaElement>(id));

  function render(): void {
    // What CSS cannot say is kept out of sight, unless someone is typing it.
    const isJson = /^\s*\{[^]*"type"/.test(state.source);
    byId('json-row').hidden = !isJson && !isFaulty(json);
    for (const box of [css, json]) {
      const isBeingTyped = box === document.activeElement && box.value === state.source;
      if (!isBeingTyped && !isFaulty(box)) box.value = (box === json) === isJson ? state.source : '';
    }
  }

  for (const box of [css, json]) {
    const apply = (): void => update({ source: box.value }, 300);
    box.oninput = () => (box.value.trim() ? tryInput(box, apply, () => expandSource(box.value)) : clearFault(box));
    box.onblur = () => box.value.trim() || render();
  }
  // A half-mended text is kept until the design changes by other means.
  watch((_, isResize) => {
    if (!isResize) [css, json].forEach(clearFault);
    render();
  });

  let warnedOf: string | undefined;
  watch(() => {
    const field = /"(offset|position)":(-|[2-9]|1[\d.])/.exec(JSON.stringify(state.gradient))?.[1];
    if (field && field !== warnedOf)
      notify(
        byId('json-row'),
        `A stop's "${field}" is not from 0 to 1, so the stops are spaced evenly. Write 0.425 or "42.5%".`,
      );
    warnedOf = field;
  });
}
