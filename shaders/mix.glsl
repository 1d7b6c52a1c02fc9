// The perceptual mix is Mark Ransom's: Stack Overflow question 22607043.

const float BRIGHTNESS_EXPONENT = 0.43;

// A running sum of colours, each weighted by its share and its alpha: coords and alpha, then brightness.
// A matrix and not a struct, since Adreno keeps struct members at 16 bits.
#define Mixture mat2x4

Mixture emptyMixture() {
  return Mixture(0.0);
}

void addColor(int space, inout Mixture mixture, vec4 color, float weight) {
  float share = weight * color.a;
  mixture[0] += vec4(share * color.rgb, share);
  if (IS_SPACE(PERCEPTUAL)) mixture[1].x += share * pow(max(color.r + color.g + color.b, 1e-20), BRIGHTNESS_EXPONENT);
}

// Linear sRGB and alpha, for weights that sum to 1.
vec4 finishMixture(int space, Mixture mixture) {
  float alpha = max(mixture[0].a, 1e-20);
  vec3 light = toLinear(space, mixture[0].rgb / alpha);
  if (IS_SPACE(PERCEPTUAL)) {
    float intensity = pow(max(mixture[1].x / alpha, 1e-9), 1.0 / BRIGHTNESS_EXPONENT);
    light *= intensity / max(light.r + light.g + light.b, 1e-12);
  }
  return vec4(light, mixture[0].a);
}

vec4 mixColors(int space, vec4 from, vec4 to, float weight) {
  Mixture mixture = emptyMixture();
  addColor(space, mixture, from, 1.0 - weight);
  addColor(space, mixture, to, weight);
  // CSS does not weight a hue by alpha.
  if (isPolar(space)) mixture[0].z = mix(from.z, to.z, weight) * mixture[0].a;
  return finishMixture(space, mixture);
}
