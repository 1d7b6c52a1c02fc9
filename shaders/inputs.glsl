// What every pixel reads. It starts each fragment shader.

// The layer, if there is only one.
uniform mat4 loneLayer;
// Where the picture's top left corner is in the canvas.
uniform vec2 origin;
// The polarity, the strength, the top and the limit.
uniform vec4 toneCurve;

// The numbers that move. Where there is more than one warp, or glow, they are in a block of stack-data.glsl.
#if WARP_ROWS
uniform vec4 warpData[WARP_ROWS];
#endif
#if GLOW_ROWS
uniform vec4 glowData[GLOW_ROWS];
#endif
