// The interpolations side by side, grain and dither.
import { mount, type Color, type Interpolation, type Mounted } from 'evenlight';
import { byId, create } from '../dom.ts';
import { withColor, type Mesh, type Ramp } from '../model/gradient.ts';
import { straighten } from '../model/measure.ts';
import type { Look } from '../model/share-link.ts';
import { selected, state, update, watch } from '../model/store.ts';

const INTERPOLATIONS: Interpolation[] = ['perceptual', 'srgb', 'srgb-linear', 'oklab', 'oklch'];

const change = (look: Partial<Look>): void => update({ look: { ...state.look, ...look } });

function createChoice(interpolation: Interpolation): { button: HTMLButtonElement; preview: Mounted } {
  const strip = create('span');
  const button = byId('mixes').appendChild(
    create('button', { type: 'button', onclick: () => change({ interpolation }) }, interpolation, strip),
  );
  return { button, preview: mount(strip, 'linear-gradient(gray)') };
}

const stopsOf = (part: Ramp | Mesh): Ramp['stops'] =>
  part.type === 'mesh' ? part.points.map((point) => withColor<{ color: Color }>(point).color) : straighten(part).stops;

export function setUpLook(): void {
  const grain = byId<HTMLInputElement>('grain');
  const dither = byId<HTMLInputElement>('dither');
  const choices = INTERPOLATIONS.map(createChoice);
  grain.onchange = () => change({ grain: grain.valueAsNumber });
  dither.onchange = () => change({ dither: dither.checked });
  watch(() => {
    grain.valueAsNumber = state.look.grain;
    dither.checked = state.look.dither;
    const part = selected();
    const stops = part && stopsOf(part);
    INTERPOLATIONS.forEach((interpolation, index) => {
      const { button, preview } = choices[index];
      button.ariaPressed = String(state.look.interpolation === interpolation);
      if (stops) void preview.set({ type: 'linear', angle: 90, stops, interpolation });
    });
  });
}
