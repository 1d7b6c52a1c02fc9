// Lays several pictures side by side on the shared canvas, so that one fence and one copy serve them all.
import { isSameList, mapVec, type Vec2, type Vec4 } from '../../maths/numbers.ts';
import type { Page } from '../page.ts';
import { createCanvas, resizeCanvas } from '../picture/canvas.ts';
import { areaOf, CANVAS_LIMITS, type Limits } from './limits.ts';

export interface Atlas {
  /** The canvas's size, and rectangles from its top left. Pictures that get none wait for the next batch. */
  pack(sizes: Vec2[], limits: Limits): { size: Vec2; rectangles: Vec4[] };
  /** A 2D copy of the canvas. Each copy from a WebGL canvas reads all of it, so many pictures are cut from this one. */
  snapshot(): HTMLCanvasElement;
  /** The batch's pictures are no longer needed. Unless another comes soon, the memory is given back. */
  release(): void;
  /** The most pixels to copy in one task, once that has been measured. */
  bandArea?: number;
}

/** More would make one batch, and the copy after it, long enough to cost a frame. */
const MAX_BATCH_AREA = 2048 * 1024;
const MIN_WIDTH = 1024;
/** The canvas grows in such steps, so that it is not allocated anew as the batches vary. */
const STEP = 64;
/** It shrinks after so many batches in a row that need under a quarter of it, or so many milliseconds with none. */
const SPARE_BATCHES = 60;
const IDLE = 1200;

function shelve(sizes: Vec2[], { maxSide, maxArea }: Limits): { size: Vec2; rectangles: Vec4[] } {
  const rectangles: Vec4[] = [];
  const limit = Math.min(Math.max(MIN_WIDTH, ...sizes.map(([width]) => width)), maxSide);
  let [left, top, right, bottom] = [0, 0, 0, 0];
  for (const [width, height] of sizes) {
    if (left + width > limit) [left, top] = [0, bottom];
    const grown = [Math.max(right, left + width), Math.max(bottom, top + height)];
    if (rectangles.length && (grown[0] * grown[1] > Math.min(MAX_BATCH_AREA, maxArea) || grown[1] > maxSide)) break;
    rectangles.push([left, top, width, height]);
    [right, bottom] = grown;
    left += width;
  }
  return { size: [right, bottom], rectangles };
}

export function createAtlas(page: Page, gl: WebGL2RenderingContext): Atlas {
  const canvas = gl.canvas as HTMLCanvasElement;
  const copy = createCanvas(page.document);
  let last = { key: [] as number[], ...shelve([], CANVAS_LIMITS) };
  let spareBatches = 0;
  let timer: number | undefined;

  return {
    pack(sizes, limits) {
      page.clearTimeout(timer);
      const key = sizes.flat().concat(limits.maxArea);
      if (!isSameList(key, last.key)) last = { key, ...shelve(sizes, limits) };
      const { size, rectangles } = last;
      const rounded = mapVec(size, (side) => Math.min(Math.ceil(side / STEP) * STEP, limits.maxSide));
      const grown: Vec2 = [Math.max(rounded[0], canvas.width), Math.max(rounded[1], canvas.height)];
      spareBatches = areaOf(canvas) > 4 * rounded[0] * rounded[1] ? spareBatches + 1 : 0;
      const most = Math.min(Math.max(2 * MAX_BATCH_AREA, areaOf(canvas)), limits.maxArea);
      const choices = spareBatches > SPARE_BATCHES ? [rounded] : [grown, rounded];
      return { size: choices.find(([width, height]) => width * height <= most) ?? size, rectangles };
    },
    release() {
      page.clearTimeout(timer);
      timer = page.setTimeout(() => [canvas, copy].forEach((each) => resizeCanvas(each, [1, 1])), IDLE);
    },
    snapshot() {
      resizeCanvas(copy, [canvas.width, canvas.height]);
      const context = copy.getContext('2d', { colorSpace: gl.drawingBufferColorSpace });
      context?.clearRect(0, 0, copy.width, copy.height);
      context?.drawImage(canvas, 0, 0);
      return copy;
    },
  };
}
