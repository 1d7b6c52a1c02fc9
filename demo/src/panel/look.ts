// The interpolations side by side, grain and dither.
import { mount, type Interpolation } from 'evenlight';
import { byId, create } from '../dom.ts';
import { withColor } from '../model/gradient.ts';
import { straighten } from '../model/measure.ts';
import type { Look } from '../model/share-link.ts';
import { selected, state, update, watch } from '../model/store.ts';

const INTERPOLATIONS: Interpolation[] = ['perceptual', 'srgb', 'srgb-linear', 'oklab', 'oklch'];

const change = (look: Partial<Look>): void => update({ look: { ...state.look, ...look } });

function addInterpolation(interpolation: Interpolation): void {
  const strip = create('span');
  const button = byId('mixes').appendChild(
    create('button', { type: 'button', onclick: () => change({ interpolation }) }, interpolation, strip),
  );
  const preview = mount(strip, 'linear-gradient(gray)');
  watch(() => {
    const part = selected();
    button.ariaPressed = String(state.look.interpolation === interpolation);
    if (!part) return;
    const stops =
      part.type === 'mesh'
        ? part.points.map((point) => withColor<{ color: string | number }>(point).color)
        : straighten(part).stops;
    void preview.set({ type: 'linear', angle: 90, stops, interpolation });
  });
}

export function setUpLook(): void {
  const grain = byId<HTMLInputElement>('grain');
  const dither = byId<HTMLInputElement>('dither');
  INTERPOLATIONS.forEach(addInterpolation);
  grain.onchange = () => change({ grain: grain.valueAsNumber });
  dither.onchange = () => change({ dither: dither.checked });
  watch(() => {
    grain.valueAsNumber = state.look.grain;
    dither.checked = state.look.dither;
  });
}
