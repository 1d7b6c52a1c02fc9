// The values of `background` and its longhands, after CSS Backgrounds 3.
import { BLEND_NAMES } from '../color/blend-names.ts';
import { MAX_LAYERS } from '../limits.ts';
import type { GridGradient, StopGradient, Tile } from '../types.ts';
import { readColor } from './color.ts';
import type { Environment } from './environment.ts';
import { isGradientFunction, readGradientFunction } from './gradient-function.ts';
import { isPositionPart, takeBackgroundPosition, takeCoordinate } from './position.ts';
import { BOX, CLIP, takeRepeat, takeSize, type Pair } from './tile.ts';
import { expectEnd, fail, isMark, keywordOf, splitAtCommas, takeKeyword, type Excerpt, type Token } from './tokens.ts';

/** One layer's share of each longhand. */
export interface LayerParts {
  /** Null for `none`. */
  image: StopGradient | GridGradient | null;
  x: Pair[number];
  y: Pair[number];
  size: Pair;
  repeat: Tile['repeat'];
  origin: Tile['origin'];
  clip: Tile['clip'];
  blendMode: string;
}

/** The longhands that a declaration sets, each as a list with the topmost layer first. */
export type Longhands = { [Part in keyof LayerParts]?: LayerParts[Part][] } & { color?: string | null };

export const INITIAL: LayerParts = {
  image: null,
  x: 0,
  y: 0,
  size: ['auto', 'auto'],
  repeat: 'repeat',
  origin: 'padding-box',
  clip: 'border-box',
  blendMode: 'normal',
};

const OTHER_IMAGE = /(^|-)(url|src|image|image-set|cross-fade|element|paint|webkit-gradient)$/;

type Reader = (tokens: Token[], first: Token, environment: Environment) => Partial<LayerParts> & { color?: Token };

const readLayer: Reader = (tokens, _, environment) => {
  const layer: ReturnType<Reader> = {};
  while (tokens.length) {
    const [token] = tokens;
    const repeat = takeRepeat(tokens);
    if (repeat) layer.repeat = repeat;
    else if (isPositionPart(token)) {
      if (layer.x !== undefined) fail(token, 'A layer has only one position');
      [layer.x, layer.y] = takeBackgroundPosition(tokens, token, environment);
    } else if (isMark(token, '/')) layer.size = takeSize(tokens, tokens.shift()!, environment);
    else if (takeKeyword(tokens, CLIP)) {
      // One box is both the origin and the clip. Of two, the first is the origin.
      if (!BOX.test(token.name) || !layer.clip || BOX.test(layer.clip)) layer.clip = token.name as Tile['clip'];
      if (BOX.test(token.name)) layer.origin ??= token.name as Tile['origin'];
    } else if (!takeKeyword(tokens, /^(none|scroll|fixed|local)$/))
      readImageOrColor(tokens.shift()!, layer, environment);
  }
  return layer;
};

function readImageOrColor(token: Token, layer: ReturnType<Reader>, environment: Environment): void {
  const isCall = token.kind === 'call';
  if (isGradientFunction(token)) {
    if (layer.image) fail(token, 'A comma is missing between layers');
    layer.image = readGradientFunction(token, environment);
  } else if (isCall && OTHER_IMAGE.test(token.name)) fail(token, `${token.name}() is not supported`, 'unsupported');
  else if (token.kind === 'mark' || (isCall && token.name.includes('gradient'))) fail(token, 'Unexpected text');
  else {
    readColor(token, environment);
    if (layer.color) fail(token, 'A layer has only one colour');
    layer.color = token;
  }
}

const keyword = (tokens: Token[], pattern: RegExp, what: string): string =>
  takeKeyword(tokens, pattern)?.name ?? fail(tokens[0], `Expected ${what}`);

/** Each property's reader for one layer, and the parts that it sets. */
const PROPERTIES: Record<string, [Reader, ...(keyof LayerParts | 'color')[]]> = {
  // As in browsers, the shorthand leaves the blend mode alone.
  background: [readLayer, 'image', 'x', 'y', 'size', 'repeat', 'origin', 'clip', 'color'],
  'background-image': [readLayer, 'image'],
  'background-color': [readLayer, 'color'],
  'background-size': [(tokens, first, environment) => ({ size: takeSize(tokens, first, environment) }), 'size'],
  'background-position': [
    (tokens, first, environment) => {
      const [x, y] = takeBackgroundPosition(tokens, first, environment);
      return { x, y };
    },
    'x',
    'y',
  ],
  'background-position-x': [
    (tokens, first, environment) => ({ x: takeCoordinate(tokens, first, 0, environment) }),
    'x',
  ],
  'background-position-y': [
    (tokens, first, environment) => ({ y: takeCoordinate(tokens, first, 1, environment) }),
    'y',
  ],
  'background-repeat': [(tokens) => ({ repeat: takeRepeat(tokens) }), 'repeat'],
  'background-origin': [(tokens) => ({ origin: keyword(tokens, BOX, 'a box') as Tile['origin'] }), 'origin'],
  'background-clip': [(tokens) => ({ clip: keyword(tokens, CLIP, 'a box or text') as Tile['clip'] }), 'clip'],
  'background-blend-mode': [
    (tokens, first) => ({
      blendMode: BLEND_NAMES.some((name) => name === first.name)
        ? tokens.shift()!.name
        : fail(first, 'Unknown blend mode'),
    }),
    'blendMode',
  ],
};

/** The longhands that a property sets. None for a property that we do not paint. */
export const partsSetBy = (property: string): (keyof Longhands)[] =>
  Object.hasOwn(PROPERTIES, property) ? (PROPERTIES[property].slice(1) as (keyof Longhands)[]) : [];

export function readLonghands(property: string, value: Token[], owner: Excerpt, environment: Environment): Longhands {
  const [read, ...parts] = PROPERTIES[property];
  const isReset = value.length === 1 && /^(initial|unset|inherit|revert(-layer)?)$/.test(keywordOf(value[0]));
  let images = 0;
  const layers = (isReset ? [[]] : splitAtCommas(value, owner)).map((tokens, index, all) => {
    const [first] = tokens;
    const layer = first ? read(tokens, first, environment) : {};
    expectEnd(tokens);
    if (layer.image && ++images > MAX_LAYERS) fail(first, `There are over ${MAX_LAYERS} layers`, 'limit');
    if (layer.color && index < all.length - 1) fail(layer.color, 'Only the last layer can have a colour');
    return layer;
  });
  return Object.fromEntries(
    parts.map((part) => [
      part,
      part === 'color' ? (layers.at(-1)!.color?.text ?? null) : layers.map((layer) => layer[part] ?? INITIAL[part]),
    ]),
  );
}
