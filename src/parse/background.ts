// The value of `background`: layers, each of which must fill the box, and perhaps a colour.
import { MAX_LAYERS } from '../limits.ts';
import type { StopGradient } from '../types.ts';
import { isNumeric } from './calc.ts';
import { readColor } from './color.ts';
import type { Environment } from './environment.ts';
import { isGradientFunction, readGradientFunction } from './gradient-function.ts';
import { fail, isMark, keywordOf, splitAtCommas, type Token } from './tokens.ts';
import { refuseVariables } from './variables.ts';

export interface Background {
  layers: StopGradient[];
  color?: string;
}

// These change nothing for an image that is as large as its box.
const HARMLESS_KEYWORD =
  /^(none|(no-)?repeat(-[xy])?|space|round|scroll|fixed|local|(border|padding|content)-box|left|right|top|bottom|center)$/;
const OTHER_IMAGE = /(^|-)(url|src|image|image-set|cross-fade|element|paint|webkit-gradient)$/;

export const isFullSize = (token: Token): boolean => /^(auto|cover|contain|100%|,)$/i.test(token.text);

export function refuseTiling(token: Token): never {
  fail(token, 'Tiling with a background size or offset is not supported', 'unsupported');
}

function dropSize(tokens: Token[]): Token[] {
  const slash = tokens.findIndex((token) => isMark(token, '/'));
  if (slash < 0) return tokens;
  let end = slash + 1;
  for (; tokens[end] && (isNumeric(tokens[end]) || isFullSize(tokens[end])); end++) {
    if (!isFullSize(tokens[end])) refuseTiling(tokens[end]);
  }
  if (end === slash + 1) fail(tokens[slash], 'A size must follow');
  return [...tokens.slice(0, slash), ...tokens.slice(end)];
}

export function readBackground(
  value: Token[],
  owner: Pick<Token, 'text' | 'position'>,
  environment: Environment,
): Background {
  refuseVariables(value);
  const background: Background = { layers: [] };
  splitAtCommas(value, owner).forEach((part, index, parts) => {
    let hasImage = false;
    for (const token of dropSize(part)) {
      if (isGradientFunction(token)) {
        if (hasImage) fail(token, 'A comma is missing between layers');
        if (background.layers.length === MAX_LAYERS) fail(token, `There are over ${MAX_LAYERS} layers`, 'limit');
        background.layers.push(readGradientFunction(token, environment));
        hasImage = true;
      } else if (isNumeric(token)) {
        if (token.kind !== 'number' || (token.value && token.name !== '%')) refuseTiling(token);
      } else if (token.kind === 'call' && OTHER_IMAGE.test(token.name)) {
        fail(token, `${token.name}() is not supported`, 'unsupported');
      } else if (token.kind === 'mark' || (token.kind === 'call' && token.name.includes('gradient'))) {
        fail(token, 'Unexpected text');
      } else if (!HARMLESS_KEYWORD.test(keywordOf(token))) {
        readColor(token, environment);
        if (background.color || index < parts.length - 1)
          fail(token, 'Only the last layer can have a colour, and only one');
        background.color = token.text;
      }
    }
  });
  return background;
}
