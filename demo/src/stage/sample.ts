// The sample text, and the picture that goes with it.
import { byId } from '../dom.ts';
import { productOf, type Product } from '../model/product.ts';
import { state } from '../model/store.ts';

/** As fractions of the window, rounded outwards. */
function measureSample(): [number, number, number, number] {
  const boxes = [...byId('sample').children].map((text) => text.getBoundingClientRect());
  const least = (side: 'left' | 'top', whole: number): number =>
    Math.floor((100 * Math.min(...boxes.map((box) => box[side]))) / whole) / 100;
  const most = (side: 'right' | 'bottom', whole: number): number =>
    Math.ceil((100 * Math.max(...boxes.map((box) => box[side]))) / whole) / 100;
  return [least('left', innerWidth), least('top', innerHeight), most('right', innerWidth), most('bottom', innerHeight)];
}

/** While the sample is on show, only the part under it gives way to the text's colour. */
export function currentProduct(): Product {
  const { gradient, options } = productOf(state, state.gradient);
  byId('sample').hidden = !state.showsSample;
  return {
    gradient,
    options:
      state.showsSample && (options.textColor ?? options.scrim) ? { ...options, textArea: measureSample() } : options,
  };
}
