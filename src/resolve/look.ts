// Gives a plain fill its look.
import type { GlowParams, HalftoneParams } from '../looks/look.ts';
import { USUAL_HALFTONE_SIZES } from '../looks/names.ts';
import { createMemo } from '../maths/memo.ts';
import type { MotionSpec } from '../maths/motion.ts';
import type { Vec2 } from '../maths/numbers.ts';
import { isFlat } from '../maths/stops.ts';
import type { ColorSpace } from '../types.ts';
import { isWarped, type LookSpec } from '../validate/spec.ts';
import type { RampFill, RampSceneLayer } from './scene.ts';
import { easeEnds, smoothSpans } from './smooth.ts';

/** A warp of this amount or more has its ends fully eased. */
const EASED_AMOUNT = 0.2;
/** The direction of a warp, in degrees, for a gradient with no angle of its own. */
const USUAL_HEADING = 160;

/**
 * Whether the flat colour beyond each end stop can be seen. The centre of a radial gradient counts, since it is a sharp
 * tip.
 */
function endsInView({ type, spans, placement: [x, y, width, height] }: RampFill): [boolean, boolean] {
  const [first, last] = [spans[0].start, spans[spans.length - 1].end];
  if (type === 'conic') return [first > 0, last < 1];
  if (type === 'radial')
    return [first >= 0, last < Math.hypot(Math.max(x, 1 - x) / width, Math.max(y, 1 - y) / height) - 1e-6];
  return [first > 0.5 - (0.5 + x) / width + 1e-6, last < 0.5 + (0.5 - x) / width - 1e-6];
}

/** Layers with the same warp must be displaced alike, so they all take the angle of the topmost that has one. */
export const headingOf = (fills: RampFill[]): number =>
  fills.find(({ type, spans }) => type === 'linear' && !spans.every(isFlat))?.angle ?? USUAL_HEADING;

export const motionOf = ({ flow, seed, loop, shift }: MotionSpec): MotionSpec => ({ flow, seed, loop, shift });

export function glowsOf(look: LookSpec, corners?: number[]): GlowParams[] {
  const { glow: name, glowAmount: amount, glowScale: scale, glowAngle, glowRadius, glowOrigin } = look;
  const origin = name === 'rays' ? glowOrigin : undefined;
  const radii = glowRadius === undefined ? corners : Array<number>(8).fill(glowRadius);
  return name
    ? [
        {
          name,
          weight: 1,
          amount,
          scale,
          angle: glowAngle % 360,
          origin,
          radii,
          width: look.glowWidth,
          inset: look.glowInset,
          motion: motionOf(look),
        },
      ]
    : [];
}

export const halftoneOf = ({ halftone: name, halftoneSize }: LookSpec): HalftoneParams | undefined =>
  name && { name, size: halftoneSize ?? USUAL_HALFTONE_SIZES[name] };

/** Cached by plain fill, so that a new look on the same fill needs no new layout and no new lookup table. */
const fills = createMemo<RampFill>();

export function applyLook(
  plain: RampFill,
  look: LookSpec,
  angle: number,
  output: ColorSpace,
  corners?: number[],
): RampSceneLayer {
  const { smooth, warp: name, warpAmount: amount, warpScale: scale, scatter } = look;
  const warps = isWarped(look) ? [{ name: name!, amount, scale, angle, motion: motionOf(look) }] : [];
  // A warp brings what lies beyond the box into view.
  const warped = warps.length && plain.type !== 'conic' ? Math.min(amount / EASED_AMOUNT, 1) : 0;
  const fill = fills(plain, [smooth, warps.length, warped, scatter, look.halftone], () => {
    let spans = smooth ? smoothSpans(plain, output) : plain.spans;
    if (!plain.repeat && (smooth || warps.length))
      spans = easeEnds(spans, endsInView(plain).map((isInView) => (smooth && isInView ? 1 : warped)) as Vec2);
    // A halftone would print each corner of a browser's piecewise hint as a colour of its own.
    return { ...plain, spans, scatter, coarseHints: plain.coarseHints && !look.halftone };
  });
  return { fill, warps, glows: glowsOf(look, corners), halftone: halftoneOf(look) };
}
