import { INITIAL } from '../parse/background.ts';
import type { Environment } from '../parse/environment.ts';
import { takeBackgroundPosition } from '../parse/position.ts';
import { takeRepeat, takeSize } from '../parse/tile.ts';
import { checkChoice, checkFields, checkPair, refuse } from './fields.ts';
import type { TileSpec } from './spec.ts';
import { readerFor, readTokens } from './text.ts';
import { checkDistance, checkExtent } from './values.ts';

const BOXES = ['border-box', 'padding-box', 'content-box'] as const;

function checkRepeat(value: unknown, path: string, environment: Environment): TileSpec['repeat'] {
  if (typeof value !== 'string') refuse(path, 'a value of background-repeat', value);
  const repeat = readTokens(value, path, environment, takeRepeat)!;
  const [across, down = across] = repeat
    .replace('repeat-x', 'repeat no-repeat')
    .replace('repeat-y', 'no-repeat repeat')
    .split(' ');
  return [across, down] as TileSpec['repeat'];
}

export function checkTile(value: unknown, path: string, environment: Environment): TileSpec {
  const {
    size = INITIAL.size,
    position = [0, 0],
    repeat = 'repeat',
    origin = 'padding-box',
    clip,
  } = checkFields(value, path);
  const asPair = (field: unknown, name: string, take: typeof takeSize): unknown =>
    typeof field === 'string'
      ? readTokens(field, `${path}.${name}`, environment, (tokens, first) => take(tokens, first, environment))
      : field;
  return {
    size: checkPair(asPair(size, 'size', takeSize), `${path}.size`, (side, where) =>
      side === 'auto' ? undefined : checkExtent(side, where, 'a size', readerFor(environment)),
    ),
    position: checkPair(asPair(position, 'position', takeBackgroundPosition), `${path}.position`, (offset, where) =>
      checkDistance(offset, where, 'length', readerFor(environment)),
    ),
    repeat: checkRepeat(repeat, `${path}.repeat`, environment),
    origin: checkChoice(origin, `${path}.origin`, BOXES),
    clip: clip === undefined ? clip : checkChoice(clip, `${path}.clip`, [...BOXES, 'text', 'border-area']),
  };
}
