// A product as code for evenlight/core, which takes one plain layer.
import { literal } from './css-text.ts';
import type { Shape } from './gradient.ts';
import { hexOf, looksSameWithGround, ownGroundOf } from './ground.ts';
import type { Product } from './product.ts';

const NEEDS_MOUNT =
  /"(textColor|scrim|pointer|tile|blendMode|layers|from)":|"(at|hint|center|size)":(\[[^\]]*)?"[-\d.c](?!losest)/;

/** Core reads only hex. */
function withHex(name: string, value: unknown): unknown {
  const hex = (color: unknown): unknown => (typeof color === 'string' ? hexOf(color) : color);
  return name === 'color' ? hex(value) : name === 'stops' || name === 'points' ? (value as unknown[]).map(hex) : value;
}

/** Undefined where the gradient needs `mount`. */
export function coreCode({ gradient, options }: Product): string | undefined {
  const { layers = [gradient], ...group } = gradient as Shape & { layers?: Shape[] };
  const layer = { ...group, ...layers[0], color: undefined } as Shape;
  if (layers.length > 1 || typeof layers[0] === 'string' || NEEDS_MOUNT.test(JSON.stringify([layer, options])))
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
