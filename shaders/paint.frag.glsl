uniform float grainSize;
uniform float cellSize;
out vec4 result;

void main() {
#ifdef AT_CELLS
  vec2 pixel = gl_FragCoord.xy * cellSize;
#else
  vec2 pixel = vec2(gl_FragCoord.x - origin.x, origin.y - gl_FragCoord.y);
#endif
  uvec2 index = uvec2(ivec2(pixel));
  vec4 color = toneColor(composite(loneLayer, pixel));
  if (GRAIN != 0) color = GRAIN_APART != 0 ? makeRoomForGrain(color, grainSize) : addGrain(color, index, grainSize);
  // Alpha gets the same noise as colour, so colour never ends up above it.
  result = color + dither(index, float(DITHER_SIZE));
#if GUARDED
  result = guardLevels(floor(result * 255.0 + 0.5), color) / 255.0;
#endif
}
