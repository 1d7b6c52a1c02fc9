// Transfer curves, mirrored below zero. pow() is undefined at zero on some drivers.

// A straight toe up to `knee`, then a power curve.
vec3 toeAndPower(vec3 encoded, float knee, float slope, float offset, float exponent) {
  vec3 curve = sign(encoded) * pow(max(abs(encoded) + offset, 1e-12) / (1.0 + offset), vec3(exponent));
  return mix(curve, encoded / slope, lessThanEqual(abs(encoded), vec3(knee)));
}

// The knee, slope, offset and exponent of each.
#define SRGB_CURVE 0.04045, 12.92, 0.055, 2.4
#define A98_CURVE 0.0, 1.0, 0.0, 563.0 / 256.0
#define PROPHOTO_CURVE 1.0 / 32.0, 16.0, 0.0, 1.8
#define REC2020_CURVE 0.08124286, 4.5, 0.09929683, 1.0 / 0.45

vec3 decode(vec3 encoded) {
  return toeAndPower(encoded, SRGB_CURVE);
}

// For 0 to 1 only.
vec3 encode(vec3 light) {
  vec3 curve = 1.055 * pow(max(light, 0.003), vec3(1.0 / 2.4)) - 0.055;
  return mix(min(curve, 1.0), light * 12.92, lessThanEqual(light, vec3(0.0031308)));
}
