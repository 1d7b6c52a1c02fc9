// Samples one mesh on a grid whose outer nodes lie on the sides of the box.
#include mesh.glsl

uniform float firstRow;
uniform float cells;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 alpha;

void main() {
  vec2 node = floor(gl_FragCoord.xy) - vec2(0.0, firstRow);
  // This shader is compiled for one colour space, so the id that is passed is never read.
  color = toneColor(meshColor(0, node / cells)) / FIELD_SCALE;
  alpha = color.aaaa;
}
