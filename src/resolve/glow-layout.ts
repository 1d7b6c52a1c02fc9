// Lays glows onto device pixels.
import type { GlowLook, GlowParams, Looks } from '../looks/look.ts';
import { GLOW_NAMES } from '../looks/names.ts';
import { unitsOf } from '../maths/geometry.ts';
import { createMotion, type Motion, type Row } from '../maths/motion.ts';
import type { Vec4 } from '../maths/numbers.ts';
import type { Glow, View } from './plan.ts';

export function layOutForm(
  params: GlowParams,
  { width, height, box }: View,
  recipe: GlowLook['recipe'],
): { rows: Vec4[]; motion: Motion } {
  const units = unitsOf(box);
  const pixels = { css: units.width / box.width, device: Math.max(units.width / width, units.height / height) };
  function fromPixels([x, y, offset]: Row): Row {
    const [across, down] = [x as number, y as number];
    const shift = (across * units.width + down * units.height) / 2;
    const moved = typeof offset === 'number' ? offset - shift : () => offset() - shift;
    return [(across * units.width) / width, (down * units.height) / height, moved, 0];
  }
  const motion = createMotion(params.motion);
  const rows = recipe(params, units, motion, pixels).map((row, index) =>
    motion.track(index < 2 ? fromPixels(row) : row),
  );
  rows[0][3] = params.weight;
  return { rows, motion };
}

export function layOutGlow(params: GlowParams[], view: View, looks: Looks): Glow {
  const forms = params.map((each) => {
    const look = looks[each.name]!;
    const { rows, motion } = layOutForm(each, view, look.recipe);
    rows[1][3] = GLOW_NAMES.indexOf(each.name);
    return { look, motion, weight: each.weight, rows };
  });
  return { params, forms, update: (time) => forms.forEach(({ motion }) => motion.update(time)) };
}
