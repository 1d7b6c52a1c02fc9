// Samples a whole frame on a grid whose outer nodes lie on the sides of the box.

uniform vec2 spacing;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 alpha;

void main() {
  color = toneColor(composite(loneLayer, floor(gl_FragCoord.xy) * spacing)) / FIELD_SCALE;
  alpha = color.aaaa;
}
