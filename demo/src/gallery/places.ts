// A few presets where they would be used.
import { mount, renderPixels, type MountOptions } from 'evenlight';
import { fromImage } from 'evenlight/image';
import { byId } from '../dom.ts';
import { designOf, PRESETS } from '../model/presets.ts';
import { productOf } from '../model/product.ts';

const COVER =
  'radial-gradient(circle at 62% 44%, #ffe2a8 20%, #0000 0), linear-gradient(#27146b, #c2408f 42%, #ff9a5c 62%, #0d3b5c 0, #061a2e)';

function show(id: string, name: string, more?: MountOptions): void {
  const { gradient, options } = productOf(designOf(PRESETS[name]));
  mount(byId(id), gradient, { ...options, ...more });
}

export async function setUpPlaces(): Promise<void> {
  show('hero', 'Silk', { pointer: 0.5, textColor: 'white', textArea: '#hero-text' });
  show('prompt', 'Thinking');
  show('plan', 'Halo');
  const cover = byId<HTMLCanvasElement>('cover');
  const pixels = renderPixels(COVER, { width: cover.width, height: cover.height });
  cover.getContext('2d')!.putImageData(new ImageData(pixels.data, pixels.width), 0, 0);
  mount(byId('player'), await fromImage(pixels, { trim: true, vibrance: 0.5 }), { flow: 0.3, textColor: 'white' });
}
