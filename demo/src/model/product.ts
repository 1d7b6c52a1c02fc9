import type { MountOptions } from 'evenlight';
import { isMesh, readSource, type Shape } from './gradient.ts';
import { withGround } from './ground.ts';
import type { Design } from './share-link.ts';

/** What is shown, copied and exported: the same for all three. */
export interface Product {
  gradient: Shape;
  options: MountOptions;
}

/** For a scrim, while no sample text is on show. */
const USUAL_TEXT_AREA = [0.06, 0.3, 0.42, 0.7] as const;

export function productOf({ source, options: chosen, page, isClear }: Design, gradient = readSource(source)): Product {
  // A mesh takes no warp, and its controls are hidden. It would still shade the ground.
  const isUsed = ([name]: [string, unknown]): boolean => !isMesh(gradient) || !name.startsWith('warp');
  const options = Object.fromEntries(Object.entries(chosen).filter(isUsed));
  return {
    gradient: isClear ? gradient : withGround(gradient, options, page),
    options: options.scrim ? { ...options, textArea: USUAL_TEXT_AREA } : options,
  };
}
