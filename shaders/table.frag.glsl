// Fills one ramp's lookup table, row after row.

// The first row, the entries in a row, the t of the first entry, and the step to the next.
uniform vec4 entries;
uniform float footprint;
uniform mat4 ground;
out uvec4 result;

void main() {
  vec2 cell = floor(gl_FragCoord.xy);
  // A lookup table with steps of light repeats its rows for each step.
  float rows = tableOf(loneLayer).w;
  float copy = floor((cell.y - entries.x + 0.5) / rows);
  float t = entries.z + ((cell.y - entries.x - copy * rows) * entries.y + cell.x) * entries.w;
#if ANTIALIASED
  vec4 color = antialias(loneLayer, vec2(t, footprint));
#else
  vec4 color = rampColor(loneLayer, t);
#endif
#if GROUNDED
  color *= copy / float(LIGHT_STEPS);
  color += rampColor(ground, 0.0) * (1.0 - color.a);
#elif LIGHT_STEPS
  color = shade(color, 2.0 * copy / float(LIGHT_STEPS) - 1.0);
#endif
  result = uvec4(toneColor(color) * 65535.0 + 0.5);
}
