// Undo and redo.
import { byId } from '../dom.ts';
import type { Design } from '../model/share-link.ts';
import { state, update, watch } from '../model/store.ts';

const MAX_STEPS = 200;
/** In milliseconds. Changes this close together in one control, as in typing, are one step. */
const PAUSE = 600;

export function setUpHistory(): void {
  const [undo, redo] = ['undo', 'redo'].map((id) => byId<HTMLButtonElement>(id));
  let steps: Design[] = [];
  let current = -1;
  let last: { time: number; control: unknown } | undefined;
  /** What is being worked. The focus would not tell, since a finger does not move it. */
  let control: unknown;
  let isGesture = false;

  function onUse({ type, target }: Event): void {
    control = target;
    if (type !== 'input') isGesture = type === 'pointerdown';
    if (type === 'pointerdown') last = undefined;
  }
  for (const type of ['pointerdown', 'keydown', 'input', 'drop', 'hashchange']) addEventListener(type, onUse, true);

  watch(() => {
    const step = { source: state.source, options: state.options, page: state.page, isClear: state.isClear };
    if (JSON.stringify(step) !== JSON.stringify(steps[current])) {
      const goesOn =
        current > 0 &&
        last !== undefined &&
        last.control === control &&
        (isGesture || performance.now() - last.time < PAUSE) &&
        control instanceof Element &&
        control.matches('input:not([type=checkbox]), textarea, .handle');
      steps = [...steps.slice(0, goesOn ? current : current + 1), step].slice(-MAX_STEPS);
      current = steps.length - 1;
      last = { time: performance.now(), control };
    }
    undo.disabled = current === 0;
    redo.disabled = current === steps.length - 1;
  });

  function travel(by: number): void {
    if (!steps[current + by]) return;
    current += by;
    last = undefined;
    update(steps[current], 300);
  }
  undo.onclick = () => travel(-1);
  redo.onclick = () => travel(1);
  addEventListener('keydown', (event) => {
    const key = event.key.toLowerCase();
    // A text field has an undo of its own.
    const isTyping = (event.target as Element).matches('textarea, [type=text], [type=number]');
    if (!(event.ctrlKey || event.metaKey) || isTyping || (key !== 'z' && key !== 'y')) return;
    event.preventDefault();
    travel(key === 'y' || event.shiftKey ? 1 : -1);
  });
}
