// The gradient as someone would write it in CSS, with no added stops.
import { parseGradient, type Gradient, type Tile } from 'evenlight';
import { round } from '../dom.ts';
import { colorText, isMesh, withColor, type FullStop, type Ramp } from './gradient.ts';
import { attributeName, OPTION_NAMES } from './options.ts';

const distanceText = (distance: number | string): string =>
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

export const pairText = (pair: Tile['size']): string | undefined =>
  typeof pair === 'object' ? pair.map(distanceText).join(' ') : pair;

function tileText({ size, position = size && '0 0', repeat, origin, clip }: Tile = {}): string[] {
  const boxes = origin || clip ? [origin ?? 'padding-box', clip ?? 'border-box'] : [];
  return [pairText(position), size && `/ ${pairText(size)}`, repeat, ...boxes].filter((part) => part !== undefined);
}

/** CSS has no place for these. */
const hasOwnLook = (part: object): boolean => OPTION_NAMES.some((name) => name !== 'interpolation' && name in part);

/** A value of `background`, or a whole rule if there are blend modes. Undefined if CSS cannot say it. */
export function cssText(gradient: Gradient): string | undefined {
  if (typeof gradient === 'string') return cssText(parseGradient(gradient));
  if (isMesh(gradient) || gradient.type === 'blend' || hasOwnLook(gradient)) return undefined;
  const group =
    gradient.type === 'layers' ? gradient : { layers: [gradient], color: undefined, interpolation: undefined };
  const layers = group.layers.map((layer) => (typeof layer === 'string' ? parseGradient(layer) : layer) as Ramp);
  const images = layers.map((layer) => (hasOwnLook(layer) ? undefined : rampText(layer)));
  if (group.interpolation || images.includes(undefined)) return undefined;
  const parts = layers.map((layer, index) => [images[index], ...tileText(layer.tile)].join(' '));
  // The colour is clipped as the bottom layer is.
  if (group.color !== undefined) parts.push([colorText(group.color), layers.at(-1)!.tile?.clip ?? []].flat().join(' '));
  const modes = layers.map((layer) => layer.blendMode ?? 'normal');
  if (modes.every((mode) => mode === 'normal')) return parts.join(', ');
  return `background: ${parts.join(', ')};\nbackground-blend-mode: ${modes.join(', ')};`;
}

export const writeSource = (gradient: Gradient): string => cssText(gradient) ?? JSON.stringify(gradient);

export const ruleText = (style: object): string =>
  Object.entries(style)
    .map(([name, value]) => `${attributeName(name)}: ${value};\n`)
    .join('');

/** As JavaScript, which is safe inside a script element too. */
export const literal = (value: unknown, replacer?: (name: string, value: unknown) => unknown): string =>
  JSON.stringify(value, replacer).replaceAll('<', '\\u003c');
