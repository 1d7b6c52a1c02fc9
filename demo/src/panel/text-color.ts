// The text's colour, and the switch that keeps it readable.
import { GradientError } from 'evenlight';
import { byId, create } from '../dom.ts';
import { hexOf, isSeeThrough } from '../model/ground.ts';
import { tidyOptions } from '../model/options.ts';
import { productOf } from '../model/product.ts';
import { state, update, valueOf, watch } from '../model/store.ts';
import { notify } from '../notice.ts';

export function setUpTextColor(): void {
  const [toggle, picker] = ['keep-readable', 'text-color'].map((id) => byId<HTMLInputElement>(id));
  const [hasScrim, scrimPicker] = ['has-scrim', 'scrim-color'].map((id) => byId<HTMLInputElement>(id));
  const ratio = byId<HTMLSelectElement>('text-ratio');
  /** The last that were accepted. They wait here while the switch is off. */
  let chosen = { color: picker.value, ratio: ratio.value };

  function render(): void {
    const { textColor, scrim } = state.options;
    hasScrim.checked = scrim !== undefined;
    if (scrim !== undefined) scrimPicker.value = hexOf(scrim);
    toggle.checked = textColor !== undefined;
    const { gradient, options } = productOf(state, state.gradient);
    byId('is-unheld').hidden = !toggle.checked || scrim !== undefined || !isSeeThrough(gradient, options);
    // A link may hold any CSS colour, and the picker takes only hex.
    if (textColor !== undefined)
      chosen = { color: hexOf(textColor).slice(0, 7), ratio: String(valueOf('minContrast')) };
    if (![...ratio.options].some(({ value }) => value === chosen.ratio))
      ratio.append(create('option', { value: chosen.ratio }, `${chosen.ratio}:1`));
    [picker.value, ratio.value] = [chosen.color, chosen.ratio];
  }

  function apply({ target }: Event): void {
    const isOn = toggle.checked || target === picker || target === ratio;
    const scrim = hasScrim.checked || target === scrimPicker ? scrimPicker.value : undefined;
    const text = { textColor: isOn ? picker.value : undefined, minContrast: isOn ? Number(ratio.value) : undefined };
    try {
      update({
        options: tidyOptions({ ...state.options, ...text, scrim }),
        showsSample: state.showsSample || isOn || !!scrim,
      });
    } catch (error) {
      if (!(error instanceof GradientError)) throw error;
      render();
      notify(toggle.closest('div')!, error.message);
    }
  }
  toggle.oninput = hasScrim.oninput = scrimPicker.oninput = ratio.oninput = picker.oninput = apply;
  watch(render);
}
