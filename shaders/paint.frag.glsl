uniform float grainSize;
// The size of the grain outside the text area.
uniform float grainOutside;
uniform float cellSize;
#ifdef HAS_SCRIM
// In linear sRGB, and as src/maths/scrim.ts gives it.
uniform vec4 scrim;
uniform vec3 scrimEquation;
#endif
out vec4 result;

void main() {
#ifdef AT_CELLS
  vec2 pixel = gl_FragCoord.xy * cellSize;
#else
  vec2 pixel = vec2(gl_FragCoord.x - origin.x, origin.y - gl_FragCoord.y);
#endif
  uvec2 index = uvec2(ivec2(pixel));
  vec4 color = composite(loneLayer, pixel);
#ifdef HAS_TEXT_AREA
  float share = toneShare(pixel), grain = mix(grainOutside, grainSize, share);
  if (share > 0.0) color = mix(color, toneColor(color), share);
#else
  float share = 1.0, grain = grainSize;
  color = toneColor(color);
#endif
#ifdef HAS_SCRIM
  float covered = smoothstep(0.0, 1.0, dot(scrimEquation.xy, pixel / pictureSize) + scrimEquation.z);
  if (covered > 0.0) color = encodeColor(mixColors(PERCEPTUAL, decodeColor(color), scrim, covered));
  grain *= 1.0 - covered;
#endif
  if (GRAIN != 0) color = GRAIN_APART != 0 ? makeRoomForGrain(color, grain) : addGrain(color, index, grain);
  // Alpha gets the same noise as colour, so colour never ends up above it.
  result = color + dither(index, float(DITHER_SIZE));
#if GUARDED
  if (share == 1.0) result = guardLevels(floor(result * 255.0 + 0.5), color) / 255.0;
#endif
}
