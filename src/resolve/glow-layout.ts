// Lays glows onto device pixels.
import type { GlowParams, Looks } from '../looks/look.ts';
import { GLOW_NAMES } from '../looks/names.ts';
import { unitsOf } from '../maths/geometry.ts';
import { createMotion, type Row } from '../maths/motion.ts';
import type { Glow, View } from './plan.ts';

export function layOutGlow(params: GlowParams[], { width, height, box }: View, looks: Looks): Glow {
  const units = unitsOf(box);
  const pixels = { css: units.width / box.width, device: Math.max(units.width / width, units.height / height) };
  function fromPixels([x, y, offset]: Row): Row {
    const [across, down] = [x as number, y as number];
    const shift = (across * units.width + down * units.height) / 2;
    const moved = typeof offset === 'number' ? offset - shift : () => offset() - shift;
    return [(across * units.width) / width, (down * units.height) / height, moved, 0];
  }
  const forms = params.map((each) => {
    const [look, motion] = [looks[each.name]!, createMotion(each.motion)];
    const rows = look
      .recipe(each, units, motion, pixels)
      .map((row, index) => motion.track(index < 2 ? fromPixels(row) : row));
    [rows[0][3], rows[1][3]] = [each.weight, GLOW_NAMES.indexOf(each.name)];
    return { look, motion, weight: each.weight, rows };
  });
  return {
    params,
    forms,
    update: (time) => forms.forEach(({ motion }) => motion.update(time)),
  };
}
