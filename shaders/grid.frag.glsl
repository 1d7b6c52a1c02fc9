// Finishes the colour of a grid at a texel of its field. The outline fades over its last texel.
in vec4 amounts;
in vec3 extras;
uniform vec2 fieldSize;
uniform float firstRow;
layout(location = 0) out vec4 color;
layout(location = 1) out vec4 alpha;

void main() {
  vec2 across = dFdx(extras.yz), down = dFdy(extras.yz);
  vec2 inside = clamp(extras.yz * inversesqrt(across * across + down * down + 1e-12), 0.0, 1.0);
  // Where the outline is the box's own side, it needs no antialiasing.
  vec2 texel = gl_FragCoord.xy - vec2(0.0, firstRow);
  inside = COVERS != 0 ? vec2(1.0) : max(inside, step(min(texel, fieldSize - texel), vec2(0.6)));
  Mixture mixture = Mixture(amounts, vec4(extras.x));
  if (isPolar(0)) mixture[0].z *= amounts.a;
  // Drivers round to ten bits in different ways, which a halftone would magnify.
  vec2 place = floor(amounts.xy * 1023.0 + 0.5) / 1023.0;
  color = PRINTED != 0 ? vec4(place, inside.x * inside.y, 1.0) : encodeColor(finishMixture(0, mixture)) * (inside.x * inside.y / FIELD_SCALE);
  alpha = color.aaaa;
}
