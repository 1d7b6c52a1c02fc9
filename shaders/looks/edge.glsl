// A rim of light, and spots that travel round it. Its rows are as src/looks/glows/edge.ts makes them.

#include outline.glsl

const float SPOTS = 3.0;
const float FRONT = 0.28;

float comet(float far, float sharpness) {
  float bell = max(1.0 - far * far, 0.0);
  return bell * bell / (1.0 + sharpness * far * far);
}

// The light at a place round the perimeter.
vec4 edgeStrip(int first, int line, float turns) {
  vec4 spots = ROW(7), phases = ROW(8);
  float behind = fract(spots.x - SPOTS * turns) - FRONT;
  float flare = 1.0 + 0.2 * wave(2.0 * turns + phases.x) + 0.1 * wave(5.0 * turns + phases.y);
  float streak = flare * comet(behind * (behind < 0.0 ? 2.2 * spots.y : spots.z), 12.0);
  float pool = flare * comet(behind * (behind < 0.0 ? spots.y : spots.z), 3.0);
  float shimmer = 1.0 + 0.3 * wave(4.0 * turns + phases.z);
  return vec4(streak, pool, shimmer, 0.0);
}

float edge(int first, float x, float y) {
  vec4 frame = ROW(2), path = ROW(6), spots = ROW(7), phases = ROW(8);
  vec2 place = placeOnOutline(first, x, y);
  float depth = place.x, turns = place.y;

  vec4 around = STRIP(edgeStrip, 0, fract(turns));
  float streak = around.x, pool = around.y, shimmer = around.z;

  float rim = smoothStep(0.5 + (frame.z * (0.75 + 0.4 * streak) - depth) / (frame.w + 0.5 * frame.z));
  float softDepth = softenDepth(depth, frame.xy - abs(vec2(x, y)), phases.w);
  float far = min(max(softDepth, 0.0) * path.z / (0.74 + 0.2 * pool), 1.0);
  float bloom = (1.0 - far) * (1.0 - far) * (1.0 - far) / (1.0 + 2.5 * far);
  float light = path.w * rim * (0.18 * shimmer + 3.2 * streak) + spots.w * bloom * (0.12 * shimmer + 0.9 * pool);
  return softLimit(light) * clamp(0.5 + depth / frame.w, 0.0, 1.0);
}
