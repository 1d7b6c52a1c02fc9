import { parseGradient } from 'evenlight';
import { readSource, writeSource, type Mesh, type Ramp, type Shape } from './gradient.ts';
import { PRESETS } from './presets.ts';
import { USUAL_LOOK, type Shared } from './share-link.ts';

export interface State extends Shared {
  gradient: Shape;
  /** Which layer the handles work on. */
  layer: number;
}

export const DEFAULT: Shared = { source: writeSource(PRESETS.Daybreak), look: USUAL_LOOK };

export const state: State = { ...DEFAULT, gradient: readSource(DEFAULT.source), layer: 0 };

/** `duration` is how long the picture should take to follow. */
type Listener = (duration: number) => void;
const listeners: Listener[] = [];

/** Calls the listener now, and after every change. */
export function watch(listener: Listener): void {
  listeners.push(listener);
  listener(0);
}

/** Throws, and changes nothing, if the source is bad. */
export function update(change: Partial<Omit<State, 'gradient'>>, duration = 0): void {
  const gradient = change.source === undefined ? state.gradient : readSource(change.source);
  Object.assign(state, change, { gradient });
  if (gradient.type !== 'layers' || state.layer >= gradient.layers.length) state.layer = 0;
  for (const listener of listeners) listener(duration);
}

/** The part that the handles work on. A blend has none. */
export function selected(): Ramp | Mesh | undefined {
  const { gradient, layer } = state;
  if (gradient.type !== 'layers') return gradient.type === 'blend' ? undefined : gradient;
  const part = gradient.layers[layer];
  return typeof part === 'string' ? (parseGradient(part) as Ramp) : part;
}

export function edit(change: Partial<Ramp | Mesh>, duration?: number): void {
  const { gradient, layer } = state;
  const part = { ...selected(), ...change };
  const edited = gradient.type === 'layers' ? { ...gradient, layers: gradient.layers.with(layer, part as Ramp) } : part;
  update({ source: writeSource(edited as Shape) }, duration);
}
