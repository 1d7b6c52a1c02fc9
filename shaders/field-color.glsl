// Reads a mesh's colour from the texture that the field pass has drawn.
uniform sampler2D fieldColor;
uniform sampler2D fieldAlpha;

vec4 lookUpField(Layer layer, vec2 pixel) {
  vec2 at = giveWay(pixel) * geometryOf(layer).xy + geometryOf(layer).zw;
  vec3 color = texture(fieldColor, at).rgb * FIELD_SCALE;
  return vec4(color, CLEAR_FIELDS != 0 ? texture(fieldAlpha, at).r * FIELD_SCALE : 1.0);
}
