// Left, top, right and bottom, in clip space.
layout(location = 0) in vec4 rectangle;

// What is passed on as flat inputs: src/gpu/software/flat-inputs.ts says when, and why.
#if FLAT_INPUTS
uniform mat4 loneLayer;
uniform vec2 origin;
flat out mat4 flatLayer;
flat out vec2 flatOrigin;
#endif
#if FLAT_TONE
uniform vec4 toneCurve;
flat out vec4 flatTone;
#endif
#if FLAT_GLOW_ROWS
layout(std140) uniform Glows { vec4 glowData[FLAT_GLOW_ROWS]; };
flat out vec4 flatGlows[FLAT_GLOW_ROWS];
#endif
#if FLAT_WARP_ROWS
layout(std140) uniform Warps { vec4 warpData[FLAT_WARP_ROWS]; };
flat out vec4 flatWarps[FLAT_WARP_ROWS];
#endif

void main() {
#if FLAT_INPUTS
  flatLayer = loneLayer;
  flatOrigin = origin;
#endif
#if FLAT_TONE
  flatTone = toneCurve;
#endif
#if FLAT_GLOW_ROWS
  flatGlows = glowData;
#endif
#if FLAT_WARP_ROWS
  flatWarps = warpData;
#endif
  gl_Position = vec4((gl_VertexID & 1) == 0 ? rectangle.x : rectangle.z, gl_VertexID < 2 ? rectangle.y : rectangle.w, 0.0, 1.0);
}
