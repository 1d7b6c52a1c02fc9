import { renderPixels, toStyle, type Gradient, type Options } from 'evenlight';
import { byId } from '../dom.ts';
import { cssText, ruleText } from '../model/css-text.ts';
import { isMesh } from '../model/gradient.ts';
import { luminanceAt } from '../model/luminance.ts';
import { straighten } from '../model/measure.ts';
import { selected, state, valueOf, watch } from '../model/store.ts';
import { createMagnifier } from '../stage/magnifier.ts';
import { currentProduct } from '../stage/sample.ts';

const PLOT = { width: 256, height: 72 };

/** CIE L*, from 0 to 1. */
function lightness(luminance: number): number {
  return luminance > 0.008856 ? 1.16 * Math.cbrt(luminance) - 0.16 : 9.033 * luminance;
}

function lightnessAlong(gradient: Gradient, options: Options): number[] {
  const { data } = renderPixels(gradient, { width: PLOT.width, height: 1, ...options, dither: false });
  return Array.from({ length: PLOT.width }, (_, x) => lightness(luminanceAt(data, 4 * x)));
}

/** A mesh has no line of its own, so it is read across its middle. */
function plot(css: string): void {
  const part = selected();
  const line = part && !isMesh(part) ? straighten(part) : undefined;
  const curves = {
    ours: lightnessAlong(line ?? state.gradient, {
      interpolation: valueOf('interpolation'),
      smooth: valueOf('smooth'),
    }),
    css: lightnessAlong(line ?? css, { interpolation: 'css' }),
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
    const { gradient, options } = currentProduct();
    const written = cssText(gradient);
    const nearest = (): string => ruleText(toStyle(gradient, { ...options, width: innerWidth, height: innerHeight }));
    const css = !written ? nearest() : written.includes(':') ? written : `background: ${written}`;
    byId('split-css').style.cssText = css;
    byId('split-label').textContent = written ? 'CSS' : 'The nearest CSS';
    magnify(css);
    if (selected()) plot(css);
  }

  slider.oninput = () => split.style.setProperty('--at', `${slider.value}%`);
  split.style.setProperty('--at', `${slider.value}%`);
  section.ontoggle = render;
  watch(render);
}
