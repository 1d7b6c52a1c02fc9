// What is passed on as flat inputs: src/gpu/software/flat-inputs.ts says when, and why.
uniform mat4 loneLayer;
uniform vec2 origin;
flat out mat4 flatLayer;
flat out vec2 flatOrigin;
uniform vec4 toneCurve;
flat out vec4 flatTone;
#if FLAT_GLOW_ROWS
layout(std140) uniform Glows { vec4 glowData[FLAT_GLOW_ROWS]; };
flat out vec4 flatGlows[FLAT_GLOW_ROWS];
#endif
#if FLAT_WARP_ROWS
layout(std140) uniform Warps { vec4 warpData[FLAT_WARP_ROWS]; };
flat out vec4 flatWarps[FLAT_WARP_ROWS];
#endif

void passInputs() {
  flatLayer = loneLayer;
  flatOrigin = origin;
  flatTone = toneCurve;
#if FLAT_GLOW_ROWS
  flatGlows = glowData;
#endif
#if FLAT_WARP_ROWS
  flatWarps = warpData;
#endif
}

#define PASS_INPUTS passInputs()
#include ../rectangle.vert.glsl
