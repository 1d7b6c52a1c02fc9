// What every pixel reads. It starts each fragment shader.

// The layer, if there is only one.
uniform mat4 loneLayer;
// Where the picture's top left corner is in the canvas.
uniform vec2 origin;
// The polarity, the strength, the top and the limit.
uniform vec4 toneCurve;

layout(std140) uniform Warps { vec4 warpData[WARP_CAPACITY]; };
layout(std140) uniform Glows { vec4 glowData[GLOW_CAPACITY]; };
