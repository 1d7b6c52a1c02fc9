// Lays glows onto device pixels.
import { glowAlpha, type Glow } from '../maths/glow.ts';
import type { Vec4 } from '../maths/numbers.ts';
import { hasGlow, type Plan, type Layer, type View } from './plan.ts';
import { recipeOf } from './glow-forms.ts';
import type { GlowPose } from './scene.ts';

function layOutGlow(poses: GlowPose[], { width, height, box }: View): Glow {
  const shorter = Math.min(box.width, box.height);
  const units = { width: box.width / shorter, height: box.height / shorter };
  const [across, down] = [units.width / width, units.height / height];
  const fromPixels = ([x, y, offset]: Vec4): Vec4 => [
    x * across,
    y * down,
    offset - (x * units.width + y * units.height) / 2,
    0,
  ];
  let curvature = 0;
  const forms = poses.map((pose) => {
    const recipe = recipeOf(pose, units);
    curvature = Math.max(curvature, recipe.curvature * Math.max(across, down) ** 2);
    const rows = recipe.rows.map((row, index) => (index < 2 ? fromPixels(row) : row));
    return { name: pose.name, weight: pose.weight, rows };
  });
  return { forms, curvature, alphaAt: (x, y) => glowAlpha(forms, x, y) };
}

export function addGlows(plan: Plan, view: View): Plan {
  if (!hasGlow(plan.stacks)) return plan;
  const made = new Map<string, Glow>();
  function light(layer: Layer, index: number, layers: Layer[]): Layer {
    if (!layer.glows) return layer;
    const key = JSON.stringify(layer.glows);
    if (key === JSON.stringify(layers[index + 1]?.glows)) return { ...layer, isGrouped: true };
    return { ...layer, glow: made.get(key) ?? made.set(key, layOutGlow(layer.glows, view)).get(key) };
  }
  return { ...plan, stacks: plan.stacks.map(({ weight, layers }) => ({ weight, layers: layers.map(light) })) };
}
