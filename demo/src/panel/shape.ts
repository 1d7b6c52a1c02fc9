import { byId, create } from '../dom.ts';
import { isMesh } from '../model/gradient.ts';
import { angleOf } from '../model/measure.ts';
import { selected, state, update, watch } from '../model/store.ts';
import { turnTo } from '../stage/geometry-handles.ts';

export function setUpShape(): void {
  const layer = byId<HTMLSelectElement>('layer');
  const angle = byId<HTMLInputElement>('angle');
  layer.oninput = () => update({ layer: layer.selectedIndex });
  angle.oninput = () => turnTo(angle.valueAsNumber);

  watch(() => {
    const part = selected();
    const layers = state.gradient.type === 'layers' ? state.gradient.layers : [];
    byId('layer-row').hidden = layers.length < 2;
    byId('angle-row').hidden = part?.type !== 'linear' && part?.type !== 'conic';
    layer.replaceChildren(
      ...layers.map((_, index) =>
        create('option', { selected: index === state.layer }, `${index + 1} of ${layers.length}`),
      ),
    );
    if (part && !isMesh(part) && (angle.valueAsNumber - angleOf(part)) % 360)
      angle.valueAsNumber = ((angleOf(part) % 360) + 360) % 360;
  });
}
