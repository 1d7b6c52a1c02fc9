uniform vec4 waves[WAVE_COUNT];
// Each point's place and mass, then its colour.
uniform vec4 points[2 * MAX_MESH_POINTS];
uniform float pointCount;
uniform float reach;

// Each wave slides the plane along its crests.
vec2 warp(vec2 at) {
  for (int index = 0; index < WAVE_COUNT; index++) {
    vec4 wave = waves[index];
    float slide = dot(wave.wz, unitVector(dot(wave.xy, at - 0.5) / TAU));
    at += vec2(-wave.y, wave.x) * slide;
  }
  return at;
}

float falloff(float distanceSquared) {
  float bell = 1.0 / (1.0 + distanceSquared);
  float cubed = bell * bell * bell;
  return cubed * cubed;
}

vec4 meshColor(int space, vec2 at) {
  vec2 warped = warp(at);
  Mixture mixture = emptyMixture();
  float total = 0.0;
  for (int index = 0; index < int(pointCount); index++) {
    vec4 point = points[2 * index];
    vec2 offset = (warped - point.xy) / reach;
    float weight = point.z * falloff(dot(offset, offset));
    addColor(space, mixture, points[2 * index + 1], weight);
    total += weight;
  }
  return encodeColor(finishMixture(space, Mixture(mixture.coords / total, mixture.alpha / total, mixture.brightness / total)));
}
