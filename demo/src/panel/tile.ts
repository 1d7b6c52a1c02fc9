// The tiles and the blend mode of the selected layer.
import { byId, create } from '../dom.ts';
import { pairText } from '../model/css-text.ts';
import { BLEND_MODES, isMesh, type Ramp } from '../model/gradient.ts';
import { edit, selected, watch } from '../model/store.ts';
import { isFaulty, tryInput } from './fields.ts';

const FIELDS = ['size', 'position', 'repeat'] as const;

export function setUpTile(): void {
  const mode = byId<HTMLSelectElement>('blend-mode');
  mode.append(...BLEND_MODES.map((name) => create('option', {}, name)));
  mode.oninput = () => edit({ blendMode: mode.value });
  const inputs = FIELDS.map((name) => {
    const input = byId<HTMLInputElement>(`tile-${name}`);
    input.oninput = () =>
      tryInput(input, () => edit({ tile: { ...(selected() as Ramp).tile, [name]: input.value.trim() || undefined } }));
    return input;
  });

  watch(() => {
    const part = selected();
    byId('tile-row').hidden = !part || isMesh(part);
    if (!part || isMesh(part)) return;
    mode.value = part.blendMode ?? 'normal';
    inputs.forEach((input, index) => {
      if (input !== document.activeElement && !isFaulty(input))
        input.value = pairText(part.tile?.[FIELDS[index]]) ?? '';
    });
  });
}
