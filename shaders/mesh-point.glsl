// The twist of one eddy of a mesh, and the weight of one of its points.

float falloff(float distanceSquared) {
  float bell = 1.0 / (1.0 + distanceSquared);
  float squared = bell * bell;
  return squared * squared;
}

vec2 swirl(vec4 eddy, vec2 at) {
  vec2 offset = at - eddy.xy;
  vec2 turn = unitVector(eddy.z * falloff(dot(offset, offset) / (2.0 * eddy.w * eddy.w)) / TAU);
  return eddy.xy + offset * turn.x + vec2(-offset.y, offset.x) * turn.y;
}

float pointWeight(vec4 point, vec2 at) {
  vec2 offset = (at - point.xy) / point.w;
  return point.z * falloff(dot(offset, offset));
}
