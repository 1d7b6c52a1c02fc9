// Cuts the patches of a grid into quads: each instance is one row of them. src/maths/grid.ts explains the steps.
#include grid-points.glsl

uniform vec4 shears[4];
// The grid's row in gridPoints, its columns and rows, and the quads along a side of a patch.
uniform vec4 lattice;
uniform vec2 fieldSize;
out vec4 amounts;
// The brightness, and how many quads it is to the outline, across and down.
out vec3 extras;

ivec2 lastPoint() { return ivec2(lattice.yz) - 1; }
vec4 pointAt(ivec2 point, int part) { return readPoint(ivec3(lattice.xyz), point, part); }

vec2 bezier(vec2 from, vec2 leave, vec2 arrive, vec2 to, float t) {
  return mix(from, to, smoothstep(0.0, 1.0, t)) + 3.0 * t * (1.0 - t) * mix(leave, arrive, t);
}

vec2 coons(ivec2 cell, vec2 at) {
  ivec2 right = cell + ivec2(1, 0), below = cell + ivec2(0, 1), far = cell + 1;
  vec2 a = pointAt(cell, PLACE).xy, b = pointAt(right, PLACE).xy, c = pointAt(below, PLACE).xy, d = pointAt(far, PLACE).xy;
  vec4 fromA = pointAt(cell, ONWARD), intoD = pointAt(far, BACKWARD);
  vec2 across = mix(bezier(a, fromA.xy, pointAt(right, BACKWARD).xy, b, at.x), bezier(c, pointAt(below, ONWARD).xy, intoD.xy, d, at.x), at.y);
  vec2 down = mix(bezier(a, fromA.zw, pointAt(below, BACKWARD).zw, c, at.y), bezier(b, pointAt(right, ONWARD).zw, intoD.zw, d, at.y), at.x);
  return across + down - mix(mix(a, b, at.x), mix(c, d, at.x), at.y);
}

vec2 drift(vec2 at) {
  for (int index = 0; index < 4; index++) {
    vec4 shear = shears[index];
    at = vec2(at.y, at.x + max(4.0 * at.x * (1.0 - at.x), 0.0) * (shear.x + shear.y * wave(shear.z * at.y + shear.w)));
  }
  return at;
}

vec4 slopeBetween(vec4 before, vec4 after) {
  return 2.0 * max(before * after, 0.0) * sign(after) / max(abs(before + after), 1e-12);
}

vec4 monotone(vec4 before, vec4 from, vec4 to, vec4 after, float t) {
  vec4 rise = to - from;
  if (SMOOTH == 0) return from + rise * t;
  return from + rise * smoothstep(0.0, 1.0, t) + t * (1.0 - t) * mix(slopeBetween(from - before, rise), -slopeBetween(rise, after - to), t);
}

Mixture amountsOf(ivec2 point) {
  vec4 color = pointAt(point, PAINT);
  Mixture mixture = emptyMixture();
  addColor(0, mixture, color, 1.0);
  if (isPolar(0)) mixture[0].z = color.z;
  return mixture;
}

Mixture between(Mixture before, Mixture from, Mixture to, Mixture after, float t) {
  return Mixture(monotone(before[0], from[0], to[0], after[0], t), monotone(before[1], from[1], to[1], after[1], t));
}

Mixture alongRow(ivec2 cell, float t) {
  ivec2 next = ivec2(1, 0);
  return between(amountsOf(cell - next), amountsOf(cell), amountsOf(cell + next), amountsOf(cell + 2 * next), t);
}

void main() {
  int steps = int(lattice.w), index = gl_InstanceID / steps;
  ivec2 cell = ivec2(index % lastPoint().x, index / lastPoint().x), node = ivec2(gl_VertexID / 2, gl_InstanceID % steps + gl_VertexID % 2);
  vec2 at = vec2(node) / lattice.w, place = drift(coons(cell, at));
  ivec2 down = ivec2(0, 1), whole = cell * steps + node;

  // A halftone picks among the points' own colours, so under one the field holds grid coordinates and not a colour.
  Mixture mixture = PRINTED != 0
    ? Mixture(vec4((vec2(cell) + at) / vec2(lastPoint()), 0.0, 0.0), vec4(0.0))
    : between(alongRow(cell - down, at.x), alongRow(cell, at.x), alongRow(cell + down, at.x), alongRow(cell + 2 * down, at.x), at.y);
  amounts = mixture[0];
  extras = vec3(mixture[1].x, min(whole, lastPoint() * steps - whole));
  // Drivers snap vertices to between 4 and 8 subpixel bits. Snapping here first makes them all agree.
  gl_Position = vec4(floor(place * fieldSize * 16.0 + 0.5) / (8.0 * fieldSize) - 1.0, 0.0, 1.0);
}
