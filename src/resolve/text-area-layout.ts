// Lays the toned region around a text area onto device pixels. It is a rectangle with wide round ends, so that no box
// is seen.
import { clamp, mapVec, type Vec4 } from '../maths/numbers.ts';
import { cellSizeOf, type Plan, type TextArea, type View } from './plan.ts';

/**
 * As shares of the box's shorter side: the least padding around the text, the largest corner radius, and the falloff's
 * width.
 */
const PADDING = 0.01;
const MAX_CUT = 0.15;
const REACH = 0.5;
/** The share of the falloff over which its slope sets in, and dies away. */
const EASED_SHARE = 0.22;

function ease(distance: number): number {
  const [start, end] = [Math.min(distance, EASED_SHARE), Math.max(distance - 1 + EASED_SHARE, 0)];
  return (distance - start + (start * start - end * end) / (2 * EASED_SHARE)) / (1 - EASED_SHARE);
}

export function placeTextArea(
  { width, height, box }: View,
  textArea: Vec4,
  cellSize: number,
): Pick<TextArea, 'rectangle' | 'falloff'> {
  const side = Math.min(box.width, box.height);
  const perCssPixel = [width / box.width, height / box.height];
  const edges = mapVec(textArea, (edge, index) => edge * (index % 2 ? box.height : box.width));
  const cut = Math.min((edges[2] - edges[0]) / 2, (edges[3] - edges[1]) / 2, MAX_CUT * side);
  // The browser may enlarge the picture, so the samples next to the text count too.
  const padding = Math.max(PADDING * side, cellSize / Math.min(...perCssPixel));
  const radius = Math.SQRT2 * (cut + padding);
  const reach = Math.max(REACH * side + cut - radius, 1e-3);
  const rectangle = mapVec(edges, (edge, index) => (edge + (index < 2 ? cut : -cut)) * perCssPixel[index % 2]);
  const falloff = [...perCssPixel.map((pixels) => 1 / (reach * pixels)), radius / reach];
  return { rectangle, falloff };
}

export function layOutTextArea(plan: Plan): TextArea {
  const { rectangle, falloff } = placeTextArea(plan, plan.textArea!, cellSizeOf(plan));

  function toneShare(...pixel: number[]): number {
    const away = pixel.map((at, axis) => Math.max(rectangle[axis] - at, at - rectangle[axis + 2], 0) * falloff[axis]);
    const distance = clamp(Math.hypot(...away) - falloff[2]);
    return distance < 1 ? 1 - ease(distance) : 0;
  }
  return { rectangle, falloff, grainOutside: plan.grain, toneShare };
}
