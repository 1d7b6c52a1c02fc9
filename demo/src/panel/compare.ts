import { renderPixels, toCSS, type Gradient, type Interpolation } from 'evenlight';
import { byId } from '../dom.ts';
import { cssText } from '../model/gradient.ts';
import { straighten } from '../model/measure.ts';
import { selected, state, watch } from '../model/store.ts';
import { createMagnifier } from '../stage/magnifier.ts';

const PLOT = { width: 256, height: 72 };

/** CIE L*, from 0 to 1. */
function lightness(levels: Uint8ClampedArray): number {
  const [r, g, b] = [...levels].map((level) => (level <= 10 ? level / 3294.6 : ((level / 255 + 0.055) / 1.055) ** 2.4));
  const luminance = 0.2126 * r + 0.7152 * g + 0.0722 * b;
  return luminance > 0.008856 ? 1.16 * Math.cbrt(luminance) - 0.16 : 9.033 * luminance;
}

function lightnessAlong(gradient: Gradient, interpolation: Interpolation): number[] {
  const { data } = renderPixels(gradient, { width: PLOT.width, height: 1, interpolation, dither: false });
  return Array.from({ length: PLOT.width }, (_, x) => lightness(data.subarray(4 * x, 4 * x + 3)));
}

/** A mesh has no line of its own, so it is read across its middle. */
function plot(css: string): void {
  const part = selected();
  const line = part && part.type !== 'mesh' ? straighten(part) : undefined;
  const curves = {
    ours: lightnessAlong(line ?? state.gradient, state.look.interpolation),
    css: lightnessAlong(line ?? css, 'css'),
  };
  const all = Object.values(curves).flat();
  const [low, high] = [Math.min(...all) - 0.03, Math.max(...all) + 0.03];
  for (const [name, curve] of Object.entries(curves)) {
    byId(`plot-${name}`).setAttribute(
      'points',
      curve.map((value, x) => `${x},${(PLOT.height * (high - value)) / (high - low)}`).join(' '),
    );
  }
}

export function setUpCompare(): void {
  const section = byId<HTMLDetailsElement>('compare');
  const slider = byId<HTMLInputElement>('split-at');
  const split = byId('split');
  const magnify = createMagnifier();

  function render(): void {
    split.hidden = !section.open;
    if (!section.open) return magnify(undefined);
    const written = cssText(state.gradient);
    const css = written ?? toCSS(state.gradient, { ...state.look, width: innerWidth, height: innerHeight });
    split.style.background = css;
    // A clear gradient must not show ours through it.
    split.style.backgroundColor = /^(initial|transparent|)$/.test(split.style.backgroundColor)
      ? ''
      : split.style.backgroundColor;
    byId('split-label').textContent = written ? 'CSS' : 'The nearest CSS';
    magnify(css);
    if (selected()) plot(css);
  }

  slider.oninput = () => split.style.setProperty('--at', `${slider.value}%`);
  split.style.setProperty('--at', `${slider.value}%`);
  section.ontoggle = render;
  addEventListener('resize', render);
  watch(render);
}
