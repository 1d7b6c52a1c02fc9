#include mesh-point.glsl

// The eddies, then each point's place, mass and reach, and then the points' colours.
uniform vec4 meshData[EDDY_COUNT + 2 * POINT_COUNT];
#define POINT(index) meshData[EDDY_COUNT + index]

#define SWIRL(index) at = swirl(meshData[index], at)

vec2 stir(vec2 at) {
  EACH_EDDY(SWIRL)
  return at;
}

// Unrolled, more points would take long to compile.
#if POINT_COUNT > 16
#undef EACH_POINT
#define EACH_POINT(step) for (int index = 0; index < POINT_COUNT; index++) step(index);
#endif
#define WEIGH(index) total += pointWeight(POINT(index), stirred)
#define ADD_POINT(index) addColor(space, mixture, POINT(POINT_COUNT + index), pointWeight(POINT(index), stirred) / total)

vec4 meshColor(int space, vec2 at) {
  vec2 stirred = stir(at);
  // Far from every point the weights are tiny, so they are normalised before anything is multiplied by them.
  float total = 0.0;
  EACH_POINT(WEIGH)
  Mixture mixture = emptyMixture();
  EACH_POINT(ADD_POINT)
  return encodeColor(finishMixture(space, mixture));
}
