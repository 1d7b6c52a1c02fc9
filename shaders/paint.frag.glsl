uniform float height;
uniform float ditherSize;
uniform float grainSize;
out vec4 result;

void main() {
  vec2 pixel = vec2(gl_FragCoord.x, height - gl_FragCoord.y);
  uvec2 index = uvec2(ivec2(pixel));
  vec4 color = composite(pixel);
  if (GRAIN != 0) color = addGrain(color, index, grainSize);
  // Alpha gets the same noise as colour, so colour never ends up above it.
  result = color + dither(index) * ditherSize;
}
