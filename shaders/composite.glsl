// The premultiplied colour at a point, before grain and dither. Here for one layer, and in stack.glsl for more.

#if !WARPED
#define warpPixel(extra, pixel) mat3(vec3(pixel, 0.0), vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0))
#endif

#if !PRINTED
#define snapToCell(extra, pixel) (pixel)
#endif

// `lit` is the alpha of the layer's glow.
vec4 layerColor(Layer layer, Extra extra, vec2 pixel, mat3 bent, vec2 slice, inout float lit) {
#if PRINTED
  if (isPrinted(extra)) return printLayer(layer, extra, pixel, bent[0], lit);
#endif
#if TYPES == 1 << MESH
  return lookUpField(layer, pixel);
#else
#if TYPES > 1 << MESH
  if (IS_TYPE(MESH)) return lookUpField(layer, pixel);
#endif
  return rampLayerColor(layer, extra, pixel, bent, slice, lit);
#endif
}

// The alpha of the glow at a pixel, where all the layers have the same glow.
float sharedGlow(vec2 pixel) {
#if GLOW_ROWS
  return glowAlpha(0, pixel);
#else
  return 1.0;
#endif
}

#if !LAYERED
uniform Extra loneExtra;

vec4 composite(Layer lone, vec2 pixel) {
  pixel = snapToCell(loneExtra, pixel);
  float lit = sharedGlow(pixel);
  vec4 color = layerColor(lone, loneExtra, pixel, warpPixel(loneExtra, pixel), vec2(0.0, 1.0), lit);
  return GROUNDED != 0 ? color : color * lit;
}
#endif
