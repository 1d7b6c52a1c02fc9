// The interpolations side by side.
import { mount, type Color, type Interpolation, type Mounted } from 'evenlight';
import { byId, create } from '../dom.ts';
import { isMesh, withColor, type Mesh, type Ramp } from '../model/gradient.ts';
import { straighten } from '../model/measure.ts';
import { selected, setValue, valueOf, watch } from '../model/store.ts';

const INTERPOLATIONS: Interpolation[] = ['perceptual', 'srgb', 'srgb-linear', 'oklab', 'oklch'];

function createChoice(interpolation: Interpolation): { button: HTMLButtonElement; preview: Mounted } {
  const strip = create('span');
  const button = byId('mixes').appendChild(
    create('button', { type: 'button', onclick: () => setValue('interpolation', interpolation) }, interpolation, strip),
  );
  return { button, preview: mount(strip, 'linear-gradient(gray)') };
}

const stopsOf = (part: Ramp | Mesh): Ramp['stops'] =>
  isMesh(part) ? part.points.map((point) => withColor<{ color: Color }>(point).color) : straighten(part).stops;

export function setUpMixes(): void {
  const choices = INTERPOLATIONS.map(createChoice);
  watch(() => {
    const part = selected();
    const stops = part && stopsOf(part);
    // A mesh cannot mix around a hue, or as CSS does.
    const method = valueOf('interpolation')!;
    const inEffect = part?.type === 'mesh' && /^(css|hsl|hwb|lch|oklch)/.test(method) ? 'oklab' : method;
    byId('mix-in-effect').textContent = `In effect: ${inEffect}`;
    INTERPOLATIONS.forEach((interpolation, index) => {
      const { button, preview } = choices[index];
      button.ariaPressed = String(inEffect === interpolation);
      if (stops) void preview.set({ type: 'linear', angle: 90, stops, interpolation, smooth: valueOf('smooth') });
    });
  });
}
