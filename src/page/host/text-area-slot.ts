// Keeps a watch on an element's text while `textArea` names some.
import type { Vec4 } from '../../maths/numbers.ts';
import type { Settings } from '../../validate/options.ts';
import { features } from '../features.ts';
import { renewable, type Scope } from '../scope.ts';
import type { Backdrop } from './backdrop.ts';

/** Gives a function that measures the text area. That gives undefined until the watcher's code has been fetched. */
export function createTextAreaSlot(
  backdrop: Backdrop,
  scope: Scope,
  onChange: () => void,
): (text: Settings['text']) => Vec4 | undefined {
  const renew = renewable(scope);
  let watch: { text: Settings['text']; measure?(): Vec4 | undefined } | undefined;
  return (named) => {
    const text = features.watchTextArea && named;
    if (text !== watch?.text) {
      const own = renew();
      watch = {
        text,
        measure: text ? features.watchTextArea!(backdrop.host(), backdrop.pane, text, own, onChange) : undefined,
      };
    }
    return watch?.measure?.();
  };
}
