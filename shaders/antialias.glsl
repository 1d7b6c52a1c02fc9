// Cuts a pixel at the edges inside it, and colours each piece at its middle. With no edge, that is its centre.

const float NUDGE = 1.0 / 1024.0;
const int MAX_PIECES = 32;

float across(Layer layer, float t, float width, float part) {
  float moved = t + (part - 0.5) * width;
  return IS_TYPE(CONIC) ? fract(moved) : moved;
}

// The distance in t to the next hard edge, or `width` if that is less.
float gapToEdge(Layer layer, float t, float width) {
  float repeated = repeat(layer, t);
  return clamp(min(readSegment(findSegment(layer, repeated), 0).w - repeated, IS_TYPE(CONIC) ? 1.0 - t : width), 0.0, width);
}

// `place` is what a shape gives: t, and the footprint.
vec4 antialias(Layer layer, vec2 place) {
  float width = max(abs(place.y) * FILTER_WIDTH, 1e-20);
  vec4 sum = vec4(0.0);
  float done = 0.0;
  for (int piece = 1; done < 1.0; piece++) {
    float gap = gapToEdge(layer, across(layer, place.x, width, done + NUDGE), width);
    float end = piece < MAX_PIECES ? min(done + NUDGE + gap / width, 1.0) : 1.0;
    sum += rampColor(layer, repeat(layer, across(layer, place.x, width, (done + end) / 2.0))) * (end - done);
    done = end;
  }
  return sum;
}
