// A product as code for evenlight/core, which takes one plain layer.
import * as core from 'evenlight/core';
import { checkCoreGradient, checkCoreOptions } from '../../../src/core/check.ts';
import { literal } from './css-text.ts';
import type { Shape } from './gradient.ts';
import { hexOf, looksSameWithGround, ownGroundOf } from './ground.ts';
import type { Product } from './product.ts';

/** Asks the check that `animate` itself runs. */
function fitsCore(gradient: unknown, options: unknown): boolean {
  try {
    return !!checkCoreGradient(gradient, checkCoreOptions(options), Object.assign({}, ...Object.values(core)));
  } catch {
    return false;
  }
}

/** Core reads only hex. */
function withHex(name: string, value: unknown): unknown {
  const hex = (color: unknown): unknown => (typeof color === 'string' ? hexOf(color) : color);
  return name === 'color' ? hex(value) : name === 'stops' || name === 'points' ? (value as unknown[]).map(hex) : value;
}

/** Undefined where the gradient needs `mount`. */
export function coreCode({ gradient, options }: Product): string | undefined {
  const { layers = [gradient], ...group } = gradient as Shape & { layers?: Shape[] };
  const layer = { ...group, ...layers[0], color: undefined } as Shape;
  if (
    layers.length > 1 ||
    typeof layers[0] === 'string' ||
    !fitsCore(JSON.parse(JSON.stringify(layer, withHex)), options)
  )
    return undefined;
  // The canvas's own background stands for the ground.
  const ground = ownGroundOf(gradient);
  if (ground !== undefined && !looksSameWithGround(layer, options, hexOf(ground).slice(0, 7))) return undefined;
  const { type, warp, glow, halftone } = { ...options, ...layer };
  const use = [type, warp, glow, halftone].filter((name) => name).join(', ');
  return `import { animate, ${use} } from 'evenlight/core';

const canvas = document.body.appendChild(document.createElement('canvas'));
canvas.style.cssText = 'display: block; width: 100%; height: 100vh${ground === undefined ? '' : `; background: ${hexOf(ground)}`}';
animate(canvas, ${literal(layer, withHex)}, { ...${literal(options)}, use: [${use}] });
`;
}
