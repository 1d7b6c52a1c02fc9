// Blend modes, after Compositing and Blending 1. They work on encoded colours, as in browsers.

// Divisors stay above one level, where the formulas would turn rounding noise into a jump.
const float LEVEL = 1.0 / 255.0;

vec3 screen(vec3 under, vec3 over) {
  return under + over - under * over;
}

vec3 hardLight(vec3 under, vec3 over) {
  return mix(screen(under, 2.0 * over - 1.0), 2.0 * under * over, lessThanEqual(over, vec3(0.5)));
}

vec3 colorDodge(vec3 under, vec3 over) {
  return min(under / max(1.0 - over, LEVEL), 1.0);
}

vec3 softLight(vec3 under, vec3 over) {
  vec3 lifted = mix(sqrt(under), ((16.0 * under - 12.0) * under + 4.0) * under, lessThanEqual(under, vec3(0.25)));
  return under + (2.0 * over - 1.0) * mix(lifted - under, under * (1.0 - under), lessThanEqual(over, vec3(0.5)));
}

float leastOf(vec3 color) { return min(min(color.r, color.g), color.b); }
float mostOf(vec3 color) { return max(max(color.r, color.g), color.b); }
float luminosityOf(vec3 color) { return dot(color, vec3(0.3, 0.59, 0.11)); }
float saturationOf(vec3 color) { return mostOf(color) - leastOf(color); }

vec3 withLuminosity(vec3 color, float luminosity) {
  vec3 chroma = color - luminosityOf(color);
  float room = min(luminosity / max(-leastOf(chroma), 1e-6), (1.0 - luminosity) / max(mostOf(chroma), 1e-6));
  return luminosity + chroma * min(room, 1.0);
}

vec3 withSaturation(vec3 color, float saturation) {
  return (color - leastOf(color)) * saturation / max(saturationOf(color), LEVEL);
}

#define IS_MODE(wanted) IS_AMONG(MODES, mode, wanted)

vec3 blend(int mode, vec3 under, vec3 over) {
  if (IS_MODE(MULTIPLY)) return under * over;
  if (IS_MODE(SCREEN)) return screen(under, over);
  if (IS_MODE(DARKEN)) return min(under, over);
  if (IS_MODE(LIGHTEN)) return max(under, over);
  if (IS_MODE(DIFFERENCE)) return abs(under - over);
  if (IS_MODE(EXCLUSION)) return under + over - 2.0 * under * over;
  if (IS_MODE(OVERLAY)) return hardLight(over, under);
  if (IS_MODE(HARD_LIGHT)) return hardLight(under, over);
  if (IS_MODE(SOFT_LIGHT)) return softLight(under, over);
  if (IS_MODE(COLOR_DODGE)) return colorDodge(under, over);
  if (IS_MODE(COLOR_BURN)) return 1.0 - colorDodge(1.0 - under, 1.0 - over);
  if (IS_MODE(HUE)) return withLuminosity(withSaturation(over, saturationOf(under)), luminosityOf(under));
  if (IS_MODE(SATURATION)) return withLuminosity(withSaturation(under, saturationOf(over)), luminosityOf(under));
  if (IS_MODE(COLOR)) return withLuminosity(over, luminosityOf(under));
  if (IS_MODE(LUMINOSITY)) return withLuminosity(under, luminosityOf(over));
  return over;
}

vec3 straighten(vec4 color) {
  return clamp(color.rgb / max(color.a, 1e-20), 0.0, 1.0);
}

// Lays one premultiplied colour over another.
vec4 blendOver(int mode, vec4 under, vec4 over) {
  if (MODES != 1 << NORMAL) over.rgb = over.rgb * (1.0 - under.a) + under.a * over.a * blend(mode, straighten(under), straighten(over));
  return over + under * (1.0 - over.a);
}
