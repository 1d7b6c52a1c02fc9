import { shortTurn } from '../maths/geometry.ts';
import { lerp } from '../maths/numbers.ts';
import type { GlowPose } from './scene.ts';

/** Of the glows that one layer mixes. Past it, as after many interruptions, the faintest is dropped. */
const MAX_GLOWS = 3;

const motionKey = ({ name, seed, flow, loop, time }: GlowPose): string =>
  JSON.stringify([name, seed, flow, loop, time]);

const totalWeight = (poses: GlowPose[]): number => poses.reduce((sum, { weight }) => sum + weight, 0);

/** Glows that move alike merge, and others cross-fade. */
export function morphGlows(from: GlowPose[] = [], to: GlowPose[] = [], amount: number): GlowPose[] | undefined {
  const merged = new Map(from.map((pose) => [motionKey(pose), { ...pose, weight: pose.weight * (1 - amount) }]));
  for (const pose of to) {
    const like = merged.get(motionKey(pose)) ?? { ...pose, weight: 0 };
    const weight = like.weight + pose.weight * amount;
    const share = (pose.weight * amount) / weight || 0;
    merged.set(motionKey(pose), {
      ...pose,
      weight,
      amount: lerp(like.amount, pose.amount, share),
      scale: lerp(like.scale, pose.scale, share),
      angle: like.angle + shortTurn(like.angle, pose.angle) * share,
    });
  }
  const poses = [...merged.values()];
  const strongest = [...poses].sort((first, second) => second.weight - first.weight).slice(0, MAX_GLOWS);
  const kept = poses.filter((pose) => strongest.includes(pose));
  // Or the weight that was dropped would let the whole gradient show.
  const gain = totalWeight(poses) / totalWeight(kept) || 0;
  return kept.length ? kept.map((pose) => ({ ...pose, weight: pose.weight * gain })) : undefined;
}
