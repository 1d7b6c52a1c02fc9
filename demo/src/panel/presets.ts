import { renderPixels } from 'evenlight';
import { byId, create } from '../dom.ts';
import { designOf, PRESETS } from '../model/presets.ts';
import { productOf } from '../model/product.ts';
import { keepingText, update } from '../model/store.ts';

const THUMBNAIL = { width: 68, height: 30, pixelRatio: 0.4 };
/** The gallery has them all. */
const SHOWN = ['Silk', 'Ember', 'Daybreak', 'Borealis', 'Veil', 'Halo', 'Arcade', 'Riso'];

/** On the CPU, since the GPU would compile a program for each while the main picture waited. */
function paintThumbnail(canvas: HTMLCanvasElement, name: string): void {
  const { gradient, options } = productOf(designOf(PRESETS[name]));
  const { data, width } = renderPixels(gradient, { ...options, ...THUMBNAIL });
  canvas.getContext('2d')!.putImageData(new ImageData(data, width), 0, 0);
}

export function setUpPresets(): void {
  for (const name of SHOWN) {
    const canvas = create('canvas', { width: THUMBNAIL.width, height: THUMBNAIL.height });
    setTimeout(() => paintThumbnail(canvas, name));
    const design = designOf(PRESETS[name]);
    const onclick = (): void => update({ ...design, options: keepingText(design.options) }, 700);
    byId('presets').append(create('button', { type: 'button', onclick }, canvas, name));
  }
}
