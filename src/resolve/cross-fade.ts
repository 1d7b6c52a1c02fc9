import { MAX_STACKS } from '../limits.ts';
import type { Scene, Stack } from './scene.ts';

/** Lays one scene over another. `merge` may join some of their stacks. Past the limit, the faintest are dropped. */
export function crossFade(from: Scene, to: Scene, amount: number, merge = (stacks: Stack[]) => stacks): Scene {
  if (amount <= 0) return from;
  if (amount >= 1) return to;
  const weigh = (scene: Scene, share: number): Stack[] =>
    scene.map((stack) => ({ ...stack, weight: stack.weight * share }));
  const stacks = merge([...weigh(from, 1 - amount), ...weigh(to, amount)])
    .filter((stack) => stack.weight > 1e-6)
    .sort((first, second) => second.weight - first.weight)
    .slice(0, MAX_STACKS);
  const total = stacks.reduce((sum, stack) => sum + stack.weight, 0);
  return weigh(stacks, 1 / total);
}
