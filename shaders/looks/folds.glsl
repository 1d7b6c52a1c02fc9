// Sheets that lie over each other, and their light.

// Lays a sheet over those before it. `sheets` is their shift so far, and their light.
vec3 addFold(vec3 sheets, vec4 line, vec4 meander, vec4 lighting, vec2 at, float sharpness) {
  float along = line.x * at.y - line.y * at.x;
  float across = dot(line.xy, at) - line.z + meander.z * wave(meander.x * along + meander.y);
  float fade = clamp(0.7 + 0.7 * wave(lighting.x * along + lighting.y), 0.0, 1.0);
  float near = line.w / (line.w + abs(across));
  float strength = fade * fade * (3.0 - 2.0 * fade) * near * near;
  float covered = strength * clamp(0.5 + across * sharpness, 0.0, 1.0);
  // Near its crest a sheet hides the light and shade of those under it.
  float light = sheets.z + covered * lighting.z * (1.0 - 1.6 * sheets.z) - (strength - covered) * lighting.w * near;
  return vec3(sheets.xy + line.xy * (meander.w * (covered - 0.5 * strength)), light);
}

// Shade multiplies a colour by itself and light screens it, as in cloth. Adding black would turn gold to olive.
vec4 shade(vec4 color, float light) {
  vec3 own = color.rgb / max(color.a, 1e-20);
  vec3 change = light < 0.0 ? color.rgb * (1.0 - 0.86 * own) : (color.a - color.rgb) * (0.15 + 0.85 * own);
  return vec4(color.rgb + light * change, color.a);
}
