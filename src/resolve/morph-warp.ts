import { shortTurn } from '../maths/geometry.ts';
import { lerp } from '../maths/numbers.ts';
import type { WarpPose } from './scene.ts';

/** Of the looks that one layer mixes. Past it, as after many interruptions, the faintest is dropped. */
const MAX_LOOKS = 3;

const motionKey = ({ name, seed, flow, loop, time }: WarpPose): string =>
  JSON.stringify([name, seed, flow, loop, time]);

/** Warps that move alike merge. Others are applied one after the other, each with its share of its amount. */
export function morphWarp(from: WarpPose[], to: WarpPose[], amount: number): WarpPose[] {
  const merged = new Map(from.map((pose) => [motionKey(pose), { ...pose, amount: pose.amount * (1 - amount) }]));
  for (const pose of to) {
    const like = merged.get(motionKey(pose)) ?? { ...pose, amount: 0 };
    merged.set(motionKey(pose), {
      ...pose,
      amount: like.amount + pose.amount * amount,
      scale: lerp(like.scale, pose.scale, amount),
      heading: like.heading + shortTurn(like.heading, pose.heading) * amount,
    });
  }
  const poses = [...merged.values()];
  const strongest = [...poses].sort((first, second) => second.amount - first.amount).slice(0, MAX_LOOKS);
  return poses.filter((pose) => strongest.includes(pose));
}
