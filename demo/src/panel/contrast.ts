// A sample headline and button, and the worst WCAG 2 contrast there: of the chosen colour, or else of white and black.
import { renderPixels, type Color } from 'evenlight';
import { byId, create } from '../dom.ts';
import { luminanceAt } from '../model/luminance.ts';
import { isMoving, state, update, valueOf, watch } from '../model/store.ts';
import { openEasel } from '../stage/easel.ts';
import { currentProduct } from '../stage/sample.ts';

/** In seconds: a motion that never repeats is looked at for this long, at so many moments. */
const SPAN = 300;
const MOMENTS = 60;

function addLuminances(canvas: HTMLCanvasElement, scale: number, range: { low: number; high: number }): void {
  for (const text of byId('sample').children) {
    const { left, top, width, height } = text.getBoundingClientRect();
    const part = create('canvas', { width: Math.ceil(width * scale), height: Math.ceil(height * scale) });
    const context = Object.assign(part.getContext('2d', { willReadFrequently: true })!, {
      fillStyle: state.page,
    });
    context.fillRect(0, 0, part.width, part.height);
    context.drawImage(canvas, -Math.floor(left * scale), -Math.floor(top * scale));
    const { data } = context.getImageData(0, 0, part.width, part.height);
    for (let offset = 0; offset < data.length; offset += 4) {
      const luminance = luminanceAt(data, offset);
      range.low = Math.min(range.low, luminance);
      range.high = Math.max(range.high, luminance);
    }
  }
}

/** The worst ratio of a colour over a range of luminances. One within the range is somewhere lost in it. */
function worstRatio(color: Color, { low, high }: { low: number; high: number }): number {
  const own = luminanceAt(renderPixels({ type: 'linear', stops: [color] }, { width: 1, height: 1 }).data, 0);
  return Math.max((own + 0.05) / (high + 0.05), (low + 0.05) / (own + 0.05), 1);
}

/** Rounded down, since WCAG does not let a ratio be rounded up to a pass. */
const verdict = (ratio: number): string =>
  `${(Math.floor(ratio * 10) / 10).toFixed(1)}:1, ${ratio >= 4.5 ? 'AA' : ratio >= 3 ? 'AA for large text' : 'too low'}`;

export function setUpContrast(): void {
  const toggle = byId<HTMLInputElement>('show-sample');
  const pause = (milliseconds?: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, milliseconds));
  let runs = 0;

  async function measure(): Promise<void> {
    const run = ++runs;
    toggle.checked = state.showsSample;
    const { gradient, options } = currentProduct();
    const { textColor } = options;
    if (textColor) byId('sample').style.color = String(textColor);
    byId('contrast').textContent = toggle.checked ? 'Measuring…' : '';
    await pause(200);
    if (run !== runs || !toggle.checked) return;
    const [moments, scale] = isMoving() ? [MOMENTS, 0.25] : [1, 1];
    const easel = openEasel(
      gradient,
      { ...options, pixelRatio: scale },
      Math.round(innerWidth * scale),
      Math.round(innerHeight * scale),
    );
    const range = { low: 1, high: 0 };
    for (let moment = 0; moment < moments && run === runs; moment++) {
      addLuminances(easel.paint((moment / moments) * (valueOf('loop') ?? SPAN)), scale, range);
      await pause();
    }
    easel.close();
    if (run !== runs) return;
    const [white, black] = ['white', 'black'].map((color) => worstRatio(color, range));
    if (!textColor) byId('sample').style.color = white >= black ? 'white' : 'black';
    const verdicts = textColor
      ? `Your text: ${verdict(worstRatio(textColor, range))}`
      : `White: ${verdict(white)}. Black: ${verdict(black)}`;
    byId('contrast').textContent = `Worst${moments > 1 ? ` of ${moments} moments` : ''}. ${verdicts}.`;
  }
  toggle.oninput = () => update({ showsSample: toggle.checked });
  watch(() => void measure());
}
