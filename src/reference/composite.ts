import { decodeColor, encodeColor } from '../color/encode.ts';
import { fadeColors } from '../color/fade.ts';
import { lerpVec, type Vec2, type Vec4 } from '../maths/numbers.ts';
import type { Glow, Layer, Plan } from '../resolve/plan.ts';
import { blendModeOf } from '../resolve/scene.ts';
import { NUDGE } from './antialias.ts';
import { printLayer, snapToCell } from './halftone.ts';
import { edgeAcross, giveWayIn, layerColor } from './layer-color.ts';

const MAX_SLICES = 4;
const WHOLE: Vec2 = [0, 1];

function glowAlpha({ forms }: Glow, pixel: Vec2, plan: Plan): number {
  let alpha = 1;
  for (const { look, weight, rows } of forms) {
    const [x, y] = look.isPinned ? pixel : giveWayIn(plan, ...pixel);
    const [across, along] = [0, 1].map((row) => rows[row][0] * x + rows[row][1] * y + rows[row][2]);
    alpha += weight * (look.alpha(rows, across, along) - 1);
  }
  return alpha;
}

/** Layers go over each other in the output's encoding, as in CSS. */
function stackColor(layers: Layer[], x: number, y: number, slice: Vec2, plan: Plan): Vec4 {
  let stack: Vec4 = [0, 0, 0, 0];
  let below = stack;
  for (const layer of layers) {
    const pixel = snapToCell(layer, [x, y]);
    const alpha = layer.glow ? glowAlpha(layer.glow, pixel, plan) : 1;
    const [color, lit] = layer.halftoneLayout
      ? printLayer(layer, pixel, alpha, plan)
      : [layerColor(layer, x, y, slice, plan), alpha];
    stack = layer === layers[0] ? color : plan.blendOver!(blendModeOf(layer), stack, color);
    if (layer.glow) stack = lerpVec(below, stack, lit);
    if (!layer.isGrouped) below = stack;
  }
  return stack;
}

function compositeSlice(plan: Plan, x: number, y: number, slice: Vec2): Vec4 {
  const { stacks, colorSpace } = plan;
  if (stacks.length === 1) return stackColor(stacks[0].layers, x, y, slice, plan);
  const colors = stacks.map(({ layers }) => decodeColor(stackColor(layers, x, y, slice, plan), colorSpace));
  return encodeColor(
    fadeColors(
      plan.fadeSpace,
      colors,
      stacks.map(({ weight }) => weight),
    ),
    colorSpace,
  );
}

/** The premultiplied colour at a point, before grain and dither. */
export function composite(plan: Plan, x: number, y: number): Vec4 {
  if (!plan.isInterlocked) return compositeSlice(plan, x, y, WHOLE);
  // Two layers that each cover half of a pixel would cover three quarters, so the pixel is cut before they are stacked.
  const edges = plan.layers.map((layer) => edgeAcross(layer, x, y, plan));
  const sum: Vec4 = [0, 0, 0, 0];
  for (let slice = 1, done = 0; done < 1; slice++) {
    const end =
      slice < MAX_SLICES ? Math.min(1, ...edges.filter((edge) => edge > done + NUDGE && edge < 1 - NUDGE)) : 1;
    const color = compositeSlice(plan, x, y, [done, end]);
    for (let index = 0; index < 4; index++) sum[index] += color[index] * (end - done);
    done = end;
  }
  return sum;
}
