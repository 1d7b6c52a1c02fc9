import { byId, create } from '../dom.ts';
import { angleOf } from '../model/measure.ts';
import { edit, selected, state, update, watch } from '../model/store.ts';
import { turnTo } from '../stage/geometry-handles.ts';

export function setUpShape(): void {
  const layer = byId<HTMLSelectElement>('layer');
  const angle = byId<HTMLInputElement>('angle');
  const flow = byId<HTMLInputElement>('flow');
  layer.oninput = () => update({ layer: layer.selectedIndex });
  angle.oninput = () => turnTo(angle.valueAsNumber);
  flow.oninput = () => edit({ flow: flow.valueAsNumber });
  byId('shuffle').onclick = () => edit({ seed: Math.floor(Math.random() * 1e6) }, 700);

  watch(() => {
    const part = selected();
    const layers = state.gradient.type === 'layers' ? state.gradient.layers : [];
    byId('layer-row').hidden = layers.length < 2;
    byId('flow-row').hidden = part?.type !== 'mesh';
    byId('angle-row').hidden = part?.type !== 'linear' && part?.type !== 'conic';
    layer.replaceChildren(
      ...layers.map((_, index) =>
        create('option', { selected: index === state.layer }, `${index + 1} of ${layers.length}`),
      ),
    );
    if (part?.type === 'mesh') flow.valueAsNumber = part.flow ?? 0;
    else if (part && (angle.valueAsNumber - angleOf(part)) % 360)
      angle.valueAsNumber = ((angleOf(part) % 360) + 360) % 360;
  });
}
