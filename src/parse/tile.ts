// The parts of a background layer other than its image. Each reader takes its tokens off the front.
import type { Tile } from '../types.ts';
import { isNumeric } from './calc.ts';
import { readDistance } from './distance.ts';
import type { Environment } from './environment.ts';
import { fail, takeKeyword, type Token } from './tokens.ts';

export type Pair = [number | string, number | string];

const REPEAT = /^(repeat|space|round|no-repeat)$/;
export const BOX = /^(border|padding|content)-box$/;
export const CLIP = /^((border|padding|content)-box|text|border-area)$/;

/** A gradient has no size of its own, so `auto`, `cover` and `contain` all fill the area. */
export function takeSize(tokens: Token[], after: Token, environment: Environment): Pair {
  if (takeKeyword(tokens, /^(cover|contain)$/)) return [1, 1];
  function takeSide(): Pair[number] | undefined {
    if (!isNumeric(tokens[0])) return takeKeyword(tokens, /^auto$/)?.name;
    const side = tokens.shift()!;
    return side.value < 0 ? fail(side, 'A size cannot be negative') : readDistance(side, 'length', environment);
  }
  return [takeSide() ?? fail(tokens[0] ?? after, 'Expected a size'), takeSide() ?? 'auto'];
}

export function takeRepeat(tokens: Token[]): Tile['repeat'] {
  const single = takeKeyword(tokens, /^repeat-[xy]$/);
  if (single) return single.name as Tile['repeat'];
  const across = takeKeyword(tokens, REPEAT)?.name;
  const down = takeKeyword(tokens, REPEAT)?.name ?? across;
  return (across === down ? across : `${across} ${down}`) as Tile['repeat'];
}

const fills = (side: Pair[number]): boolean => side === 1 || side === 'auto';

/** Leaves out the fields that have CSS's default values. */
export function tidyTile({
  size,
  position,
  repeat,
  origin,
  clip,
}: Omit<Tile, 'size' | 'position'> & { size: Pair; position: Pair }): Tile | undefined {
  // A percentage offset does nothing where the tile fills its area.
  const hasOffset = position.some((offset, axis) => typeof offset === 'string' || (offset && !fills(size[axis])));
  const tile = {
    ...(!size.every(fills) && { size }),
    ...(hasOffset && { position }),
    ...(repeat !== 'repeat' && { repeat }),
    ...(origin !== 'padding-box' && { origin }),
    ...(clip !== 'border-box' && { clip }),
  };
  return Object.keys(tile).length ? tile : undefined;
}
