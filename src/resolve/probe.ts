// A layer's colour at a few places, for stand-ins. It is short because it is in the first download: it knows one
// tile, and no antialiasing.
import { WARPS } from '../looks/warps/index.ts';
import type { Box } from '../maths/geometry.ts';
import { meshColor } from '../maths/mesh.ts';
import type { Vec2, Vec4 } from '../maths/numbers.ts';
import { repeat } from '../maths/repeat.ts';
import { shapeT } from '../maths/shape.ts';
import { rampColor } from '../maths/stops.ts';
import { shade, warp } from '../maths/warp.ts';
import { meshAt } from './mesh.ts';
import type { ResolveContext, SceneLayer } from './scene.ts';
import { segmentsOf } from './segments.ts';
import { layOutShape } from './shape-layout.ts';
import { coveringStart, isEmpty, tileBox } from './tiling.ts';
import { layOutWarp } from './warp-layout.ts';

/** From a place, as fractions of the box, to a premultiplied colour. */
export type Probe = (at: Vec2) => Vec4;

export function createProbe(
  { fill, warps }: SceneLayer,
  box: Box,
  { time, output }: Pick<ResolveContext, 'time' | 'output'>,
): Probe {
  if (fill.type === 'mesh') {
    if (fill.probe) return (at) => fill.probe!(fill, at, output);
    const mesh = meshAt(fill, time);
    return (at) => meshColor(mesh, at, output);
  }
  const { type, tiling, spans, space } = fill;
  if (isEmpty(tiling)) return () => [0, 0, 0, 0];
  const [left, top] = tiling.map((run) => coveringStart(run) ?? run.start);
  const tile = tileBox(tiling, box);
  const { geometry } = layOutShape(fill, { left: left * box.width, top: top * box.height, ...tile, box: tile });
  const period = fill.repeat ? spans.at(-1)!.end - spans[0].start : 0;
  const ramp = { space, period, segments: spans.flatMap((span) => segmentsOf(fill, span)) };
  const bends = layOutWarp(warps, { ...box, box }, WARPS);
  bends.update(time);
  return ([across, down]) => {
    const [x, y, light] = warp(bends, across * box.width, down * box.height);
    return shade(rampColor(ramp, repeat(ramp, shapeT({ type, geometry }, x, y)), output), light);
  };
}
