// Cross-fades colours that may be any two, in FADE_SPACE. src/color/fade.ts explains the steps.

const float GREY_CHROMA = 0.03;
const float OPPOSITE = 0.06;

// Undoes toeAndPower.
vec3 toeAndRoot(vec3 light, float knee, float slope, float offset, float exponent) {
  vec3 curve = sign(light) * ((1.0 + offset) * pow(max(abs(light), 1e-12), vec3(1.0 / exponent)) - offset);
  return mix(curve, light * slope, lessThanEqual(abs(light), vec3(knee / slope)));
}

vec3 toLab(vec3 light) {
  vec3 xyz = inverse(FROM_XYZ_D50) * light / D50_WHITE;
  vec3 root = mix((xyz * (24389.0 / 27.0) + 16.0) / 116.0, toeAndRoot(xyz, 0.0, 1.0, 0.0, 3.0), greaterThan(xyz, vec3(216.0 / 24389.0)));
  return vec3(116.0 * root.y - 16.0, 500.0 * (root.x - root.y), 200.0 * (root.y - root.z));
}

// For the spaces with no hue.
vec3 fromLinear(int space, vec3 light) {
  if (IS_SPACE(SRGB)) return toeAndRoot(light, SRGB_CURVE);
  if (IS_SPACE(DISPLAY_P3)) return toeAndRoot(inverse(FROM_DISPLAY_P3) * light, SRGB_CURVE);
  if (IS_SPACE(DISPLAY_P3_LINEAR)) return inverse(FROM_DISPLAY_P3) * light;
  if (IS_SPACE(A98_RGB)) return toeAndRoot(inverse(FROM_A98_RGB) * light, A98_CURVE);
  if (IS_SPACE(PROPHOTO_RGB)) return toeAndRoot(inverse(FROM_PROPHOTO_RGB) * light, PROPHOTO_CURVE);
  if (IS_SPACE(REC2020)) return toeAndRoot(inverse(FROM_REC2020) * light, REC2020_CURVE);
  if (IS_SPACE(XYZ_D65)) return inverse(FROM_XYZ_D65) * light;
  if (IS_SPACE(XYZ_D50)) return inverse(FROM_XYZ_D50) * light;
  if (IS_SPACE(LAB)) return toLab(light);
  if (IS_SPACE(OKLAB)) return inverse(FROM_OKLAB) * toeAndRoot(inverse(FROM_LMS) * light, 0.0, 1.0, 0.0, 3.0);
  return light;
}

vec4 mixHues(vec4 from, vec4 to, float weight) {
  float alpha = mix(from.a, to.a, weight);
  float share = weight * to.a / max(alpha, 1e-20);
  float first = length(from.yz), second = length(to.yz);
  vec3 straight = mix(from.xyz, to.xyz, share);
  if (min(first, second) < 1e-6) return vec4(straight, alpha);
  float turn = turnsOf(from.y * to.z - from.z * to.y, dot(from.yz, to.yz));
  vec2 hue = unitVector(turnsOf(from.z, from.y) + turn * share);
  float roundness = min(first / GREY_CHROMA, 1.0) * min(second / GREY_CHROMA, 1.0) * smoothstep(0.0, OPPOSITE, 0.5 - abs(turn));
  return vec4(straight.x, mix(straight.yz, mix(first, second, share) * hue, roundness), alpha);
}

// In Oklch, the mixture holds the colour so far as Oklab, and then the weight so far.
void addToFade(inout Mixture fade, vec4 color, float weight) {
#if FADE_SPACE == OKLCH
  fade[1].x += weight;
  fade[0] = mixHues(fade[0], vec4(fromLinear(OKLAB, color.rgb), color.a), weight / fade[1].x);
#else
  addColor(FADE_SPACE, fade, vec4(fromLinear(FADE_SPACE, color.rgb), color.a), weight);
#endif
}

vec4 finishFade(Mixture fade) {
  return FADE_SPACE == OKLCH ? vec4(fromOklab(fade[0].xyz), fade[0].a) : finishMixture(FADE_SPACE, fade);
}
