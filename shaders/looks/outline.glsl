// The outline of a box with corners. src/looks/glows/outline.ts explains the rows.
#ifndef HAS_OUTLINE
#define HAS_OUTLINE 1
float depthOf(vec2 gap, vec2 radius) {
  vec2 at = gap - radius;
  float least = min(radius.x, radius.y);
  if (at.x >= 0.0 && at.y >= 0.0) return least + min(at.x, at.y);
  vec2 bend = 1.0 / radius, outward = min(at, 0.0) * bend;
  float far = length(outward);
  return (1.0 - far) / (max(bend.x, bend.y) * max(1.0 - far, 0.0) + length(outward * bend) / max(far, 1.0));
}

float ofCorner(vec4 corners, float x, float y) {
  vec2 pair = y < 0.0 ? corners.xy : corners.wz;
  return x < 0.0 ? pair.x : pair.y;
}

#ifdef SHAPED_CORNERS
// How far a place is outside a superellipse. `at` is in its radii.
float beyondCurve(vec2 at, vec2 radius, float exponent) {
  float most = max(max(at.x, at.y), 1e-6);
  vec2 slope = pow(max(at / most, 1e-3), vec2(exponent - 1.0));
  float sum = max(dot(slope, at) / most, 1.0);
  float root = pow(sum, 1.0 / exponent);
  return (most * root - 1.0) * sum / (root * length(slope / radius));
}

float shapedDepth(vec2 gap, vec2 radius, float shape) {
  vec2 at = gap / radius;
  float exponent = exp2(max(abs(shape), 1.0));
  float bevel = (at.x + at.y - 1.0) / length(1.0 / radius);
  float beyond = beyondCurve(shape < 0.0 ? at : max(1.0 - at, 0.0), radius, exponent);
  return mix(bevel, shape < 0.0 ? beyond : min(at.x, at.y) >= 1.0 ? min(gap.x, gap.y) : -beyond, min(abs(shape), 1.0));
}
#endif

float softenDepth(float depth, vec2 gap, float rate) {
  return mix(depth, gap.x * gap.y * inversesqrt(dot(gap, gap) + 1e-12), smoothStep(depth * rate));
}

// How far inside the outline a place is, and how far round it in turns.
vec2 placeOnOutline(int first, float x, float y) {
  vec2 halves = ROW(2).xy, path = ROW(6).xy;
  vec2 outward = abs(vec2(x, y));
  vec2 gap = halves - outward;
  float depth = depthOf(gap, vec2(ofCorner(ROW(3), x, y), ofCorner(ROW(4), x, y)));
#ifdef SHAPED_CORNERS
  if (ROW(9).x > 0.0) {
    depth = min(gap.x, gap.y);
    for (int corner = 0; corner < 4; corner++) {
      vec2 toSides = halves + vec2(corner % 3 == 0 ? x : -x, corner < 2 ? y : -y);
      depth = min(depth, shapedDepth(toSides, vec2(ROW(3)[corner], ROW(4)[corner]), ROW(9)[corner] - 5.0));
    }
  }
#endif

  vec2 pulls = outward * (outward.yx + 0.5) * (gap.yx - min(min(gap.x, gap.y), 0.0));
  float along = mix(outward.x, ofCorner(ROW(5), x, y) - outward.y, pulls.x / (pulls.x + pulls.y + 1e-12));
  if (x < 0.0) along = -along;
  return vec2(depth, path.x * (y < 0.0 ? along : path.y - along));
}
#endif
