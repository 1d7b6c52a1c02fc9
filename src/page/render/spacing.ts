// How far apart the pixels of a moving picture may be, given that the compositor will scale it up.
import { encodeColor } from '../../color/encode.ts';
import { mixColors } from '../../color/mix.ts';
import { WARPS } from '../../looks/catalog.ts';
import type { WarpParams } from '../../looks/look.ts';
import { unitsOf } from '../../maths/geometry.ts';
import { largestGap } from '../../maths/numbers.ts';
import type { Knot } from '../../resolve/outline.ts';
import { isSameView, type RampLayout, type View } from '../../resolve/plan.ts';
import { layOutRamp } from '../../resolve/ramp-layout.ts';
import { errorsOf, outlineOf, type Distortion } from '../../resolve/sampling-error.ts';
import type { RampFill, SceneLayer } from '../../resolve/scene.ts';
import type { ColorSpace } from '../../types.ts';
import { features } from '../features.ts';
import type { Picture } from '../picture/picture.ts';

/** Of the 3 levels that a moving picture may be off, the rest go to dither and to the compositor's rounding. */
const TOLERANCE = 1.1;
/** In device pixels. */
const SPACINGS = [30, 20, 16, 12, 8, 6, 4, 3, 2];

/** What was measured of one ramp. It holds for as long as the fill, the view and the colour space do. */
interface Measured {
  view: View;
  output: ColorSpace;
  layout: RampLayout;
  knots?: Knot[];
  /** The worst error in levels, by spacing and distortion. */
  errors: Map<string, number>;
}

const measured = new WeakMap<RampFill, Measured>();

function measure(fill: RampFill, isWarped: boolean, { view, finish: { colorSpace: output } }: Picture): Measured {
  const known = measured.get(fill);
  if (known?.output === output && isSameView(known.view, view)) return known;
  const layout = layOutRamp(fill, view, isWarped, output);
  const made = { view, output, layout, knots: outlineOf(layout, fill, output), errors: new Map() };
  measured.set(fill, made);
  return made;
}

/** In steps of about a tenth, so that a warp that is being adjusted is seldom measured again. */
const roundUp = (value: number): number => 2 ** (Math.ceil(8 * Math.log2(value)) / 8);

/** Undefined for a warp with crests. */
function distortionOf(warps: WarpParams[], { view, pointer }: Picture): Distortion | undefined {
  const unit = Math.min(view.width, view.height);
  const all = warps.map((params) => WARPS[params.name].bounds?.(params));
  let [stretch, bend] = [1, 0];
  for (const bounds of pointer ? [pointer.bounds(view.box), ...all] : all) {
    if (!bounds) return undefined;
    bend = Math.max(bend * bounds.stretch, (bounds.curvature * stretch) / unit);
    stretch *= bounds.stretch;
  }
  return { stretch: roundUp(stretch), bend: roundUp(bend) };
}

/** A layer's worst error in levels, for a spacing. */
function errorOf({ fill, warps }: SceneLayer, picture: Picture, isCurved: boolean): (spacing: number) => number {
  if (fill.type === 'mesh') return () => 0;
  const distortion = distortionOf(warps, picture);
  if (!distortion) return () => Infinity;
  const { layout, knots, errors } = measure(fill, warps.length > 0, picture);
  return (spacing) => {
    const key = `${spacing} ${isCurved} ${distortion.stretch} ${distortion.bend}`;
    if (knots && !errors.has(key))
      errors.set(key, Math.max(...errorsOf(layout, knots, spacing, isCurved, distortion).map(({ levels }) => levels)));
    return errors.get(key) ?? Infinity;
  };
}

/** The widest spacing, up to `most`, at which these layers look the same. 1 if they need every pixel. */
export function neededSpacing(layers: SceneLayer[], picture: Picture, isCurved: boolean, most: number): number {
  const { width, height, box } = picture.view;
  const errors = layers.map((layer) => errorOf(layer, picture, isCurved));
  const curvatures = layers.flatMap(({ glows }) =>
    glows.map((glow) => features[glow.name]!.curvature(glow, unitsOf(box))),
  );
  const widest = Math.min(
    most,
    (Math.min(width, height) * Math.sqrt((8 * TOLERANCE) / 255 / Math.max(0, ...curvatures))) /
      (picture.pointer?.bounds(box).stretch ?? 1),
  );
  function isFineEnough(spacing: number): boolean {
    // Layers seldom err most at the same place.
    const [worst = 0, next = 0] = errors.map((error) => error(spacing)).sort((first, second) => second - first);
    return worst + next / 2 <= TOLERANCE;
  }
  return SPACINGS.find((spacing) => spacing <= widest && isFineEnough(spacing)) ?? 1;
}

/** From 0 to 1: how much a layer's colours differ, which is the most that its motion can change a pixel. */
export function colorRangeOf({ fill, glows }: SceneLayer, output: ColorSpace): number {
  const colors =
    fill.type === 'mesh'
      ? fill.colors.map((color) => encodeColor(mixColors(fill.space, color, color, 0), output))
      : measured.get(fill)?.knots?.map(({ color }) => color);
  if (!colors || glows.length) return 1;
  // No two are further apart than twice this.
  return Math.min(2 * colors.reduce((most, color) => Math.max(most, largestGap(color, colors[0])), 0), 1);
}
