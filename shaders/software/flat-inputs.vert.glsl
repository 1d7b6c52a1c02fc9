// What is passed on as flat inputs: src/gpu/software/flat-inputs.ts says when, and why.
uniform mat4 loneLayer;
uniform vec2 origin;
flat out mat4 flatLayer;
flat out vec2 flatOrigin;
uniform vec4 toneCurve;
flat out vec4 flatTone;
#if FLAT_GLOW
uniform vec4 glowData[GLOW_ROWS];
flat out vec4 flatGlows[GLOW_ROWS];
#endif
#if FLAT_WARP
uniform vec4 warpData[WARP_ROWS];
flat out vec4 flatWarps[WARP_ROWS];
#endif

void passInputs() {
  flatLayer = loneLayer;
  flatOrigin = origin;
  flatTone = toneCurve;
#if FLAT_GLOW
  flatGlows = glowData;
#endif
#if FLAT_WARP
  flatWarps = warpData;
#endif
}

#define PASS_INPUTS passInputs()
#include ../rectangle.vert.glsl
