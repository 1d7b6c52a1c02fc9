// From linear sRGB to the output's encoding, clipped and premultiplied.
vec4 encodeColor(vec4 color) {
  vec3 light = OUTPUT == DISPLAY_P3 ? inverse(FROM_DISPLAY_P3) * color.rgb : color.rgb;
  return vec4(encode(clamp(light, 0.0, 1.0)), 1.0) * color.a;
}

vec4 decodeColor(vec4 color) {
  vec3 light = decode(color.rgb / max(color.a, 1e-20));
  return vec4(OUTPUT == DISPLAY_P3 ? FROM_DISPLAY_P3 * light : light, color.a);
}
