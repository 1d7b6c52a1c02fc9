// Lays a halftone onto device pixels.
import { weigh } from '../color/contrast.ts';
import type { Looks } from '../looks/look.ts';
import { rampColor } from '../maths/stops.ts';
import type { HalftoneLayout, Layer, View } from './plan.ts';

/** How far the fullest light or shade of a fold moves t, as a share of the ramp's length. */
const LIGHT_SHIFT = 0.3;

/** Light moves the choice of colour towards the lighter end. */
function lightShiftOf(layer: Layer): number {
  if (layer.type === 'mesh' || layer.fill.type === 'mesh') return 0;
  const { spans } = layer.fill;
  const { segments, period } = layer.ramp;
  const [first, last] = [segments[0].start, segments.at(-1)!.end].map((t) =>
    weigh(rampColor(layer.ramp, t, 'srgb'), 'srgb'),
  );
  return LIGHT_SHIFT * (period || spans.at(-1)!.end - spans[0].start) * (last < first ? -1 : 1);
}

/** In device pixels, for a size in CSS pixels. */
export function cellOf(size: number, hasCells: boolean | undefined, { width, box }: View): number {
  const pixels = (size * width) / box.width;
  // A box's size in pixels is rounded, so a ratio such as 1.5 comes out a little over or under. Both must round alike.
  return Math.max(hasCells ? Math.floor(pixels + 0.6) : pixels, 1);
}

export function layOutHalftone(layer: Layer, view: View, looks: Looks): HalftoneLayout {
  const { name, size } = layer.halftone!;
  const look = looks[name]!;
  return { look, cell: cellOf(size, look.hasCells, view), lightShift: lightShiftOf(layer) };
}
