// The uniforms that every pixel reads. This file starts each fragment shader.

// The layer, if there is only one.
uniform mat4 loneLayer;
// Where the picture's top left corner is in the canvas.
uniform vec2 origin;
// The polarity, the strength, the top and the limit: see ToneCurve in src/maths/tone.ts.
uniform vec4 toneCurve;

// The uniforms that change with time. Several warps, or several glows, are in a block of stack-data.glsl instead.
#if WARP_ROWS
uniform vec4 warpData[WARP_ROWS];
#endif
#if GLOW_ROWS
uniform vec4 glowData[GLOW_ROWS];
#endif
