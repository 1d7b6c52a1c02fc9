// Samples one mesh on a grid whose outer nodes lie on the sides of the box.
#include mesh.glsl

uniform float firstRow;
uniform float cells;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 alpha;

void main() {
  vec2 node = floor(gl_FragCoord.xy) - vec2(0.0, firstRow);
  // This pass is compiled for one space, so any id will do.
  color = toneColor(meshColor(0, node / cells)) / FIELD_SCALE;
  alpha = color.aaaa;
}
