// Looks that move alike merge. Other warps are applied one after the other, and other glows cross-fade.
import type { GlowParams, LookParams, WarpParams } from '../looks/look.ts';
import { shortTurn } from '../maths/geometry.ts';
import { movesAlike } from '../maths/motion.ts';
import { lerp } from '../maths/numbers.ts';

/** The most warps or glows that one layer mixes. Past it, as after many interruptions, the faintest is dropped. */
const MAX_LOOKS = 3;

/** `merge` gets undefined for a side that lacks the look. */
function pairUp<T extends LookParams & Pick<GlowParams, 'origin'>>(
  from: T[],
  to: T[],
  merge: (from?: T, to?: T) => T,
): T[] {
  const likeOf = (look: T, others: T[]): T | undefined =>
    others.find(
      ({ name, motion, origin }) => name === look.name && !origin === !look.origin && movesAlike(motion, look.motion),
    );
  return [
    ...from.map((look) => merge(look, likeOf(look, to))),
    ...to.filter((look) => !likeOf(look, from)).map((look) => merge(undefined, look)),
  ];
}

function strongest<T>(looks: T[], strengthOf: (look: T) => number): T[] {
  const kept = [...looks].sort((first, second) => strengthOf(second) - strengthOf(first)).slice(0, MAX_LOOKS);
  return looks.filter((look) => kept.includes(look));
}

const lerpParams = <T extends LookParams>(from: T, to: T, share: number): T => ({
  ...to,
  amount: lerp(from.amount, to.amount, share),
  scale: lerp(from.scale, to.scale, share),
  angle: from.angle + shortTurn(from.angle, to.angle) * share,
});

export function morphWarps(from: WarpParams[], to: WarpParams[], amount: number): WarpParams[] {
  const merged = pairUp(from, to, (first, second) =>
    lerpParams(first ?? { ...second!, amount: 0 }, second ?? { ...first!, amount: 0 }, amount),
  );
  return strongest(merged, (warp) => warp.amount);
}

const longerOf = (first?: readonly number[], second?: readonly number[]): typeof first =>
  (first?.length ?? 0) > (second?.length ?? 0) ? first : second;

const totalWeight = (glows: GlowParams[]): number => glows.reduce((sum, { weight }) => sum + weight, 0);

export function morphGlows(from: GlowParams[], to: GlowParams[], amount: number): GlowParams[] {
  const merged = pairUp(from, to, (first, second) => {
    const weight = lerp(first?.weight ?? 0, second?.weight ?? 0, amount);
    const share = ((second?.weight ?? 0) * amount) / weight || 0;
    const [start, end] = [(first ?? second)!, (second ?? first)!];
    const [origin, radii] = (['origin', 'radii'] as const).map((name) =>
      longerOf(start[name], end[name])?.map((_, index) =>
        lerp(start[name]?.[index] ?? 0, end[name]?.[index] ?? 0, share),
      ),
    );
    return {
      ...lerpParams(start, end, share),
      origin,
      radii,
      weight,
      width: lerp(start.width, end.width, share),
      inset: lerp(start.inset, end.inset, share),
    };
  });
  const kept = strongest(merged, (glow) => glow.weight).filter(({ weight }) => weight > 1e-6);
  // The weights are scaled back up, or the dropped glow's share would show the gradient with no glow.
  const gain = totalWeight(merged) / totalWeight(kept) || 0;
  return kept.map((glow) => ({ ...glow, weight: glow.weight * gain }));
}
