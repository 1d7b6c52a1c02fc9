// Sizes and places a layer's tiles, after CSS Backgrounds 3.
import type { Box } from '../maths/geometry.ts';
import { mapVec, type Vec2 } from '../maths/numbers.ts';
import type { TileSpec } from '../validate/spec.ts';
import type { RampFill, ResolveContext, TileRun } from './scene.ts';

/** In CSS pixels. Browsers paint nothing of a smaller tile. */
const LEAST_SIZE = 1 / 64;

export const WHOLE_SIDE: TileRun = { start: 0, size: 1, stride: 1 };

/** The start and the length of the area that tiles are placed in, along each axis. */
function areaOf(origin: string | undefined, { box, borders, paddings }: ResolveContext): [Vec2, Vec2] {
  const insets =
    origin === 'border-box' ? borders?.map((width) => -width) : origin === 'content-box' ? paddings : undefined;
  const [top, right, bottom, left] = insets ?? [0, 0, 0, 0];
  return [
    [left, Math.max(box.width - left - right, 0)],
    [top, Math.max(box.height - top - bottom, 0)],
  ];
}

function sizeOf({ size, repeat }: TileSpec, lengths: Vec2): Vec2 {
  const given = mapVec(lengths, (length, axis) => Math.max(size[axis]?.measure(length) ?? length, 0));
  const rounded = mapVec(given, (side, axis) =>
    repeat[axis] === 'round' && side >= LEAST_SIZE
      ? lengths[axis] / Math.max(Math.round(lengths[axis] / side), 1)
      : side,
  );
  // An `auto` side keeps its proportion to one that was rounded.
  return mapVec(rounded, (side, axis) =>
    size[axis] || repeat[axis] === 'round' ? side : side * (rounded[1 - axis] / given[1 - axis] || 1),
  );
}

export function resolveTiling(tile: TileSpec | undefined, context: ResolveContext): RampFill['tiling'] {
  const { width, height } = context.box;
  const area = areaOf((tile ?? context).origin, context);
  if (!tile) {
    const fill = ([from, length]: Vec2, side: number): TileRun => ({
      start: from / side,
      size: length / side,
      stride: length / side,
    });
    return [fill(area[0], width), fill(area[1], height)];
  }
  const sizes = sizeOf(tile, [area[0][1], area[1][1]]);
  function runAlong(axis: number, side: number): TileRun {
    const [[from, length], size, repeat] = [area[axis], sizes[axis] < LEAST_SIZE ? 0 : sizes[axis], tile!.repeat[axis]];
    const count = repeat === 'space' && size ? Math.floor(length / size + 1e-9) : 0;
    if (count > 1) return { start: from / side, size: size / side, stride: (length - size) / (count - 1) / side };
    const start = from + tile!.position[axis].measure(length - size);
    return {
      start: start / side,
      size: size / side,
      stride: repeat === 'repeat' || repeat === 'round' ? size / side : 0,
    };
  }
  return [runAlong(0, width), runAlong(1, height)];
}

export const isEmpty = (tiling: RampFill['tiling']): boolean => tiling.some(({ size }) => !size);

/** The box of one tile. An empty tile is given the whole box, so that its shape still has numbers. */
export const tileBox = (tiling: RampFill['tiling'], box: Box): Box =>
  isEmpty(tiling) ? box : { width: tiling[0].size * box.width, height: tiling[1].size * box.height };

/** The start of a tile that covers the whole side by itself, if one does. */
export function coveringStart({ start, size, stride }: TileRun): number | undefined {
  const first = stride ? start - stride * Math.ceil(start / stride - 1e-9) : start;
  return first <= 1e-9 && first + size >= 1 - 1e-9 ? first : undefined;
}

export const leavesNoGap = (run: TileRun): boolean =>
  run.size > 0 && (run.stride === run.size || coveringStart(run) !== undefined);
