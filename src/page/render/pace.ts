// How few pixels and frames one moving gradient needs. It is worked out when its scenes change, and not in between.
import { scrimLineOf } from '../../maths/scrim.ts';
import { visibleOf } from '../../resolve/compile.ts';
import { isOpaque } from '../../resolve/opacity.ts';
import type { Grid, View } from '../../resolve/plan.ts';
import { fadeSpaceOf, flowOf, hasHalftone, type Scene } from '../../resolve/scene.ts';
import type { Picture } from '../picture/picture.ts';
import type { Demand } from '../schedule/controller.ts';
import { areaOf } from './limits.ts';
import type { Resolution } from './planner.ts';
import { colorRangeOf, neededSpacing } from './spacing.ts';

export interface Pace {
  /** Device pixels between samples: the spacing that the picture needs, and the widest that a slow device may get. */
  spacing: number;
  coarsest: number;
  demand: Demand;
  /** About the most levels that its flow changes a pixel by in a second. */
  levelsPerSecond: number;
}

/** In CSS pixels. Wider cells would save next to nothing, and their dither would show as blotches. */
const MAX_SPACING = 10;
/** Below this spacing, scaling costs about what it saves. */
const MIN_SPACING = 1.4;
/** Giving up the pixels of a smaller picture would blur it, and save the page nothing. */
const FEW_PIXELS = 128 * 128;
/** The most that a slow device may multiply the needed spacing by. Past this it would no longer be the same picture. */
const MAX_COARSENING = 6;
/**
 * As a share of the picture's pixels. Resizing a canvas waits for the GPU, which is not worth it for a smaller saving.
 */
const LEAST_SAVING = 0.01;
/** The fewest cells along the shorter side that can follow the falloff around a text area. */
const FALLOFF_CELLS = 70;
/** The fewest cells across a scrim's fade. */
const SCRIM_CELLS = 40;
/** At full flow, a pixel goes through about this share of a gradient's colours in a second. */
const FLOW_RATE = 0.6;

const isWorthResizing = (spacing: number, wider: number): boolean => spacing ** -2 - wider ** -2 > LEAST_SAVING;

/**
 * `scenes` are those that the picture moves between. The spacing is at most `limit`. With a limit of 0 it is never
 * scaled down.
 */
export function measurePace(scenes: Scene[], picture: Picture, limit: number, last?: Pace): Pace {
  const { view, finish } = picture;
  const layers = scenes.map((scene) => scene.flatMap(({ layers }) => visibleOf(layers)));
  const isCurved = picture.scene.length > 1 || !!finish.contrast;
  const hasTextArea = !!(finish.contrast ?? finish.scrim) && !!finish.textArea;
  const fade = finish.scrim && scrimLineOf(finish.textArea);
  const cells = fade ? SCRIM_CELLS / (fade.end - fade.start) : FALLOFF_CELLS;
  const most = Math.min(
    Math.round((MAX_SPACING * view.width) / view.box.width),
    hasTextArea ? Math.max(Math.min(view.width, view.height) / cells, 1) : Infinity,
  );
  // The grain overlay of a scaled picture is even, so it would be wrong over clear parts and around a text area.
  const isFull = !limit || scenes.some(hasHalftone) || (finish.grain > 0 && (hasTextArea || !scenes.every(isOpaque)));
  // The sampling error is known only for the perceptual cross-fade. Any other gets every pixel.
  const needed =
    isFull || fadeSpaceOf(picture.scene) !== 'perceptual'
      ? 1
      : Math.min(...layers.map((each) => neededSpacing(each, picture, isCurved, Math.min(most, limit))));
  // Under dark text, wider cells would darken between their samples. Only a picture with edges is lightened to allow
  // for that.
  const mayGiveWay = !isFull && !(finish.contrast?.polarity && needed > 1);
  const widest = mayGiveWay ? Math.min(most, Math.sqrt(areaOf(view) / FEW_PIXELS), MAX_COARSENING * needed) : needed;

  const spacing = last && last.spacing < needed && !isWorthResizing(last.spacing, needed) ? last.spacing : needed;
  const coarsest = isWorthResizing(spacing, widest) ? widest : spacing;
  const rates = layers.flat().map((layer) => flowOf(layer) && flowOf(layer) * colorRangeOf(layer, finish.colorSpace));
  return {
    spacing,
    coarsest,
    demand: { pixels: areaOf(view) / spacing ** 2, leastPixels: areaOf(view) / coarsest ** 2, isSharp: spacing === 1 },
    levelsPerSecond: 255 * FLOW_RATE * Math.max(...rates),
  };
}

/**
 * The coarsest grid whose nodes are at most so many pixels apart. It splits the cells of a scene's meshes evenly, so it
 * loses nothing of them. Undefined if there are meshes with different cells.
 */
function gridFor(scene: Scene, view: View, spacing: number): Grid | undefined {
  let cells = 0;
  for (const { layers } of scene) {
    const { fill } = layers[layers.length - 1];
    if (fill.type === 'mesh' && (cells ||= fill.cells) !== fill.cells) return undefined;
  }
  const count = (pixels: number): number => (cells || 1) * Math.ceil(pixels / spacing / (cells || 1));
  return { columns: count(view.width), rows: count(view.height) };
}

/** The resolution for a share of the pixels that are needed, or undefined for every pixel. It is `last` if that is the same. */
export function resolutionOf(
  { spacing, coarsest }: Pace,
  { scene, view }: Picture,
  scale: number,
  last?: Resolution,
): Resolution | undefined {
  const grid = gridFor(scene, view, Math.min(spacing / Math.sqrt(scale), coarsest));
  if (!grid || areaOf(view) < grid.columns * grid.rows * MIN_SPACING ** 2) return undefined;
  const blursEdges = spacing === 1;
  const isSame = last?.width === grid.columns && last.height === grid.rows && last.blursEdges === blursEdges;
  return isSame ? last : { width: grid.columns, height: grid.rows, blursEdges };
}

/** The scene with no warp weaker than `amount`. */
export const withLeastWarp = (scene: Scene, amount: number): Scene =>
  scene.map((stack) => ({
    ...stack,
    layers: stack.layers.map((layer) => ({
      ...layer,
      warps: layer.warps.map((warp) => ({ ...warp, amount: Math.max(warp.amount, amount) })),
    })),
  }));
