// From a pixel to t: the equation of each shape.

// Just under a pixel, so that rounding never smears an edge that lies between two pixels.
const float FILTER_WIDTH = 63.0 / 64.0;
// Gives an edge's two sides an order: crossing it along this vector is "forwards". No common edge is parallel to it.
const vec2 FORWARDS = vec2(1.0, 0.618);

// How much a value with this gradient changes across the pixel: negative if it falls when going forwards.
float changeAcross(vec2 gradient, mat2 extent) {
  vec2 change = gradient * extent;
  return dot(change, FORWARDS) < 0.0 ? -length(change) : length(change);
}

// Each gives t at a pixel, and the footprint: how much t changes across that pixel.
// The columns of `extent` are the pixel's sides, as they lie in the shape's plane.

vec2 linearShape(vec4 line, vec2 pixel, mat2 extent) {
  return vec2(dot(line.xy, pixel) + line.z, changeAcross(line.xy, extent));
}

vec2 radialShape(vec4 ellipse, vec2 pixel, mat2 extent) {
  vec2 offset = (pixel - ellipse.xy) * ellipse.zw;
  float t = length(offset);
  return vec2(t, clamp(changeAcross(offset / max(t, 1e-20) * ellipse.zw, extent), -2.0 * t, 2.0 * t));
}

vec2 conicShape(vec4 sweep, vec2 pixel, mat2 extent) {
  vec2 offset = (pixel - sweep.xy) * vec2(1.0, -sweep.w);
  if (dot(offset, offset) < 1e-4) return vec2(0.5, 1.0);
  return vec2(fract(turnsOf(offset.x, offset.y) - sweep.z), clamp(changeAcross(offset.yx, extent) / (TAU * dot(offset, offset)), -1.0, 1.0));
}

vec2 shape(Layer layer, vec2 pixel, mat2 extent) {
  if (IS_TYPE(RADIAL)) return radialShape(geometryOf(layer), pixel, extent);
  if (IS_TYPE(CONIC)) return conicShape(geometryOf(layer), pixel, extent);
  return linearShape(geometryOf(layer), pixel, extent);
}

// Narrows a pixel to a slice of it, counted forwards from 0 to 1, and moves t by some noise.
vec2 narrow(Layer layer, vec2 place, vec2 slice, float noise) {
#if INTERLOCKED || SCATTERED
  float moved = place.x + noise + ((slice.x + slice.y) / 2.0 - 0.5) * place.y * FILTER_WIDTH;
  return vec2(IS_TYPE(CONIC) ? fract(moved) : moved, place.y * (slice.y - slice.x));
#else
  return place;
#endif
}
