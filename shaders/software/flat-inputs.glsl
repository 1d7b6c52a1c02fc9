// Takes the place of inputs.glsl, with as many of its numbers as fit coming from the vertex shader.
flat in mat4 flatLayer;
flat in vec2 flatOrigin;
flat in vec4 flatTone;
#define loneLayer flatLayer
#define origin flatOrigin
#define toneCurve flatTone

#if FLAT_WARP_ROWS
flat in vec4 flatWarps[FLAT_WARP_ROWS];
#define warpData flatWarps
#else
layout(std140) uniform Warps { vec4 warpData[WARP_CAPACITY]; };
#endif

#if FLAT_GLOW_ROWS
flat in vec4 flatGlows[FLAT_GLOW_ROWS];
#define glowData flatGlows
#else
layout(std140) uniform Glows { vec4 glowData[GLOW_CAPACITY]; };
#endif
