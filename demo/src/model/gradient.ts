// The gradient's object form.
import {
  parseGradient,
  renderPixels,
  type Color,
  type Gradient,
  type GridGradient,
  type MeshGradient,
  type Stop,
} from 'evenlight';
import { swiftUiToJson } from './swiftui.ts';
import { tailwindToCss } from './tailwind.ts';

export type Shape = Exclude<Gradient, string>;
export type Ramp = Extract<Shape, { stops: unknown }>;
export type Mesh = MeshGradient | GridGradient;

/** Whether it has points, and no stops. */
export const isMesh = (part: Shape | undefined): part is Mesh => !!part && 'points' in part;
export type FullStop = Extract<Stop, object>;

/** The handles and the CSS that is written know only `at`. */
function withPlaces(name: string, stops: unknown): unknown {
  if (name !== 'stops' || !Array.isArray(stops)) return stops;
  const list = stops as Record<string, unknown>[];
  const isShare = (value: unknown): boolean => /^([\d.]+%|0(\.\d+)?|1)$/.test(String(value ?? 0));
  const place = ['offset', 'position'].find(
    (key) => list.some((stop) => stop[key] !== undefined) && list.every((stop) => isShare(stop[key])),
  );
  return list.map((stop) =>
    place && stop.color !== undefined ? { ...stop, at: stop.at ?? stop[place] ?? undefined } : stop,
  );
}

/** Only `mount` can measure these, and the studio also paints with no element. So it measures them in its own window. */
function inPixels(length: string, value: string, unit: string): string {
  const [across, down] = [innerWidth / 100, innerHeight / 100];
  const size = { vw: across, vh: down, vmin: Math.min(across, down), vmax: Math.max(across, down), em: 16 }[
    unit.toLowerCase()
  ];
  return size ? `${Number((Number(value) * size).toFixed(2))}px` : length;
}

/** What the library is given for a text. */
export const expandSource = (source: string): string =>
  (swiftUiToJson(source) ?? tailwindToCss(source) ?? source).replace(
    /(?<![a-z#\d.])(\d*\.?\d+)[sldr]?(vw|vh|vmin|vmax|em)(?![a-z\d])/gi,
    inPixels,
  );

/** Reads CSS, JSON, Tailwind classes or SwiftUI's MeshGradient. Throws a GradientError. */
export function readSource(source: string): Shape {
  const gradient = parseGradient(expandSource(source)) as Shape;
  renderPixels(gradient, { width: 1, height: 1 });
  return JSON.parse(JSON.stringify(gradient, withPlaces));
}

/** At any depth. A blend's `interpolation` is of the blend itself, and stays. */
export function withoutField(gradient: Gradient, name: string): Shape {
  const shape = typeof gradient === 'string' ? readSource(gradient) : gradient;
  if (shape.type === 'blend')
    return { ...shape, from: withoutField(shape.from, name), to: withoutField(shape.to, name) };
  const kept = Object.fromEntries(Object.entries(shape).filter(([field]) => field !== name)) as Shape;
  return kept.type === 'layers'
    ? { ...kept, layers: kept.layers.map((layer) => withoutField(layer, name) as Ramp) }
    : kept;
}

export const withColor = <T extends { color: Color }>(item: Color | T): T =>
  typeof item === 'object' ? item : ({ color: item } as T);

export const colorText = (color: Color): string =>
  typeof color === 'number' ? `#${color.toString(16).padStart(6, '0')}` : color;

export const BLEND_MODES =
  'normal multiply screen overlay darken lighten color-dodge color-burn hard-light soft-light difference exclusion hue saturation color luminosity'.split(
    ' ',
  );
