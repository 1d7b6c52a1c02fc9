// The gradient's object form, and the text that stands for it in the editor.
import { parseGradient, renderPixels, type Color, type Gradient, type Stop } from 'evenlight';
import { round } from '../dom.ts';

export type Shape = Exclude<Gradient, string>;
export type Ramp = Extract<Shape, { stops: unknown }>;
export type Mesh = Extract<Shape, { type: 'mesh' }>;
export type FullStop = Extract<Stop, object>;

/** Reads CSS or JSON. Throws a GradientError or a SyntaxError. */
export function readSource(source: string): Shape {
  const gradient = source.trim().startsWith('{') ? (JSON.parse(source) as Shape) : parseGradient(source);
  renderPixels(gradient, { width: 1, height: 1 });
  return gradient;
}

export const withColor = <T extends { color: Color }>(item: Color | T): T =>
  typeof item === 'object' ? item : ({ color: item } as T);

export const colorText = (color: Color): string =>
  typeof color === 'number' ? `#${color.toString(16).padStart(6, '0')}` : color;

export const distanceText = (distance: number | string): string =>
  typeof distance === 'number' ? `${round(distance * 100, 4)}%` : distance;

function geometryText(ramp: Ramp): string {
  if (ramp.type === 'linear') return ramp.angle === undefined && ramp.to ? `to ${ramp.to}` : `${ramp.angle ?? 180}deg`;
  const center = `at ${(ramp.center ?? [0.5, 0.5]).map(distanceText).join(' ')}`;
  if (ramp.type === 'conic') return `from ${ramp.angle ?? 0}deg ${center}`;
  return [ramp.shape ?? [], [ramp.size ?? []].flat().map(distanceText), center].flat().join(' ');
}

function rampText(ramp: Ramp): string | undefined {
  const { type, repeat, interpolation } = ramp;
  const isBeyondCss =
    type === 'linear' ? ramp.line || ramp.diagonal : type === 'radial' && typeof ramp.size === 'number';
  if (isBeyondCss || interpolation === 'perceptual' || interpolation === 'css') return undefined;
  const stops = ramp.stops
    .map(withColor<FullStop>)
    .flatMap(({ color, at, hint }, index) => [
      colorText(color) + (at === undefined ? '' : ` ${distanceText(at)}`),
      ...(hint === undefined || index === ramp.stops.length - 1 ? [] : [distanceText(hint)]),
    ]);
  return `${repeat ? 'repeating-' : ''}${type}-gradient(${geometryText(ramp)}${interpolation ? ` in ${interpolation}` : ''}, ${stops.join(', ')})`;
}

/** The gradient as someone would write it in CSS, with no added stops, if CSS can say it. */
export function cssText(gradient: Gradient): string | undefined {
  if (typeof gradient === 'string') return cssText(parseGradient(gradient));
  if (gradient.type === 'linear' || gradient.type === 'radial' || gradient.type === 'conic') return rampText(gradient);
  if (gradient.type !== 'layers' || gradient.interpolation) return undefined;
  const parts = [...gradient.layers.map(cssText), ...(gradient.color === undefined ? [] : [colorText(gradient.color)])];
  return parts.includes(undefined) ? undefined : parts.join(', ');
}

export const writeSource = (gradient: Gradient): string => cssText(gradient) ?? JSON.stringify(gradient);
