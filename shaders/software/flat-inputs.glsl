// Takes the place of inputs.glsl, with as many of its numbers as fit coming from the vertex shader.
flat in mat4 flatLayer;
flat in vec2 flatOrigin;
flat in vec4 flatTone;
#define loneLayer flatLayer
#define origin flatOrigin
#define toneCurve flatTone

#if FLAT_WARP
flat in vec4 flatWarps[WARP_ROWS];
#define warpData flatWarps
#elif WARP_ROWS
uniform vec4 warpData[WARP_ROWS];
#endif
#if FLAT_GLOW
flat in vec4 flatGlows[GLOW_ROWS];
#define glowData flatGlows
#elif GLOW_ROWS
uniform vec4 glowData[GLOW_ROWS];
#endif
