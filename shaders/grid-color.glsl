// Reads what the grid pass has drawn. The fields of a plan's grids lie one above the other.
#include grid-points.glsl

uniform sampler2D gridColor;
uniform sampler2D gridAlpha;

// Its row in gridPoints, and its numbers of columns and rows. A mesh has no columns.
ivec3 gridOf(Layer layer) { return ivec3(layer[3].xyz); }

vec2 placeInField(Layer layer, vec2 pixel) {
  vec2 margin = 0.5 / vec2(textureSize(gridColor, 0)), size = geometryOf(layer).xy;
  return clamp(giveWay(pixel) / pictureSize * size, margin, size - margin) + geometryOf(layer).zw;
}

vec4 lookUpGrid(Layer layer, vec2 pixel) {
  vec2 at = placeInField(layer, pixel);
  return vec4(textureLod(gridColor, at, 0.0).rgb * FIELD_SCALE, CLEAR_FIELDS != 0 ? textureLod(gridAlpha, at, 0.0).r * FIELD_SCALE : 1.0);
}

#if ONLY_GRIDS
#define lookUpField lookUpGrid
#else
vec4 lookUpEither(Layer layer, vec2 pixel) {
  return gridOf(layer).y > 0 ? lookUpGrid(layer, pixel) : lookUpField(layer, pixel);
}
#define lookUpField lookUpEither
#endif
