import { parseGradient, renderPixels } from 'evenlight';
import { writeSource } from './css-text.ts';
import { readSource, withoutField, type Mesh, type Ramp, type Shape } from './gradient.ts';
import { ANY_AREA, isField, tidyOptions, USUAL, type OptionName, type StudioOptions } from './options.ts';
import { designOf, PRESETS } from './presets.ts';
import type { Shared } from './share-link.ts';

export interface State extends Shared {
  gradient: Shape;
  /** Which layer the handles work on. */
  layer: number;
}

export const DEFAULT: Shared = { ...designOf(PRESETS.Silk), showsSample: false, pausedAt: undefined };

export const state: State = { ...DEFAULT, gradient: readSource(DEFAULT.source), layer: 0 };

/** `duration` is how long the picture should take to follow. A resize changes what is measured, but not the design. */
type Listener = (duration: number, isResize?: boolean) => void;
const listeners: Listener[] = [];

/** Calls the listener now, and after every change. */
export function watch(listener: Listener): void {
  listeners.push(listener);
  listener(0);
}

/** Throws, and changes nothing, if the source or an option is bad. */
export function update(change: Partial<Omit<State, 'gradient'>>, duration = 0): void {
  const gradient = change.source === undefined ? state.gradient : readSource(change.source);
  if (change.options) renderPixels(gradient, { ...change.options, ...ANY_AREA, width: 1, height: 1 });
  Object.assign(state, change, { gradient });
  if (gradient.type !== 'layers' || state.layer >= gradient.layers.length) state.layer = 0;
  for (const listener of listeners) listener(duration);
}

/** Units such as vw, and the sample's place, depend on the window. */
export function remeasure(): void {
  state.gradient = readSource(state.source);
  for (const listener of listeners) listener(0, true);
}

/** For a new gradient with a look of its own. What was chosen for the text stays. */
export function keepingText(options: StudioOptions): StudioOptions {
  const { textColor, minContrast } = state.options;
  return tidyOptions({
    ...options,
    textColor: options.scrim ? options.textColor : textColor,
    minContrast: options.scrim ? options.minContrast : minContrast,
  });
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
  // Checked as an object, since a bad field could spell something else in CSS.
  renderPixels(edited as Shape, { width: 1, height: 1 });
  update({ source: writeSource(edited as Shape) }, duration);
}

/** What is in effect. A gradient's own field wins over the option. */
export function valueOf<Name extends OptionName>(name: Name): StudioOptions[Name] {
  // A grid's `smooth` is not the look of that name.
  const owners =
    isField(name) && !(name === 'smooth' && state.gradient.type === 'grid') && state.gradient.type !== 'blend'
      ? [selected(), state.gradient]
      : [];
  return ([...owners, state.options, USUAL] as StudioOptions[]).find((owner) => owner[name] !== undefined)?.[name];
}

/** A control is for the whole picture, so it takes over from the gradient's own fields. */
export function setValue(name: OptionName, value: unknown, duration?: number): void {
  const stripped = isField(name) ? withoutField(state.gradient, name) : state.gradient;
  const source = JSON.stringify(stripped) === JSON.stringify(state.gradient) ? {} : { source: writeSource(stripped) };
  update({ ...source, options: tidyOptions({ ...state.options, [name]: value }) }, duration);
}

/** Whether anything here could move, given some flow. */
export const canMove = (): boolean =>
  !!(state.options.warp ?? state.options.glow) || /"(points|warp|glow)":/.test(JSON.stringify(state.gradient));

export const isMoving = (): boolean =>
  canMove() && (!!valueOf('flow') || /"flow":(?!0[,}])/.test(JSON.stringify(state.gradient)));
