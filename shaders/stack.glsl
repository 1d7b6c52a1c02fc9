// Composites layers, and cross-fades stacks of them.
#include blend-modes.glsl
#include fade.glsl

uniform float layerCount;

const int MAX_SLICES = 4;

// Lays one layer on the stack. After a stack's top layer, a cross-fade takes that stack and starts the next.
// `below` is the stack under the layers that one glow lights, and `lit` is the alpha of a glow that they all share.
void addLayer(inout vec4 stack, inout vec4 below, float lit, inout Mixture fade, Layer layer, Extra extra, vec2 pixel, mat3 bent, vec2 slice, bool isTop) {
  pixel = snapToCell(extra, pixel);
  if (WARP_ROWS == 0 || SNAPPED != 0) bent = warpPixel(extra, pixel);
#if GLOWING
  int glow = glowOf(extra);
  if (glow < 0) lit = 1.0;
  else if (GLOW_ROWS == 0 || SNAPPED != 0) lit = glowAlpha(glow, pixel);
#endif
  stack = blendOver(blendModeOf(extra), stack, layerColor(layer, extra, pixel, bent, slice, lit));
#if GLOWING
  if (glow >= 0) stack = mix(below, stack, lit);
  if (glow != GROUPED) below = stack;
#endif
  if (FADES != 0 && isTop) {
    addToFade(fade, decodeColor(stack), weightOf(layer));
    below = stack = vec4(0.0);
  }
}

// A few layers are compiled in one by one, each with its shape, so that none pays for what another needs.
#define ADD_KNOWN(index) addLayer(stack, below, lit, fade, withType(layerAt(index), (KNOWN_TYPES >> 2 * index) & 3), extraAt(index), pixel, bent, slice, ((KNOWN_TOPS >> index) & 1) != 0)

vec4 compositeSlice(vec2 pixel, vec2 slice) {
  float lit = sharedGlow(pixel);
  mat3 bent = WARP_ROWS != 0 ? warpPixel(Extra(0.0), pixel) : mat3(1.0);
  vec4 stack = vec4(0.0), below = stack;
  Mixture fade = emptyMixture();
#if KNOWN_LAYER_COUNT
  EACH_KNOWN_LAYER(ADD_KNOWN)
#else
  for (int index = 0; index < int(layerCount); index++) {
    addLayer(stack, below, lit, fade, layerAt(index), extraAt(index), pixel, bent, slice, weightOf(layerAt(index)) > 0.0);
  }
#endif
  return FADES != 0 ? encodeColor(finishFade(fade)) : stack;
}

#if INTERLOCKED
// How far forwards across the pixel the layer has an edge, or 1 for none.
float edgeAcross(Layer layer, Extra extra, vec2 pixel, mat3 bent) {
  if (IS_TYPE(MESH)) return 1.0;
  vec2 place = shape(layer, placeInTile(extra, bent[0].xy).xy, mat2(bent[1].xy, bent[2].xy));
  float width = max(abs(place.y) * FILTER_WIDTH, 1e-20);
  float part = gapToEdge(layer, across(layer, place.x + noiseAt(extra, pixel), width, 0.0), width) / width;
  return place.y < 0.0 ? 1.0 - part : part;
}
#endif

vec4 composite(Layer lone, vec2 pixel) {
#if INTERLOCKED
  // Two layers that each cover half of a pixel would cover three quarters, so the pixel is cut before they are stacked.
  vec4 sum = vec4(0.0);
  float done = 0.0;
  for (int slice = 1; done < 1.0; slice++) {
    float end = 1.0;
    for (int index = 0; slice < MAX_SLICES && index < int(layerCount); index++) {
      float edge = edgeAcross(layerAt(index), extraAt(index), pixel, warpPixel(extraAt(index), pixel));
      if (edge > done + NUDGE && edge < 1.0 - NUDGE) end = min(end, edge);
    }
    sum += compositeSlice(pixel, vec2(done, end)) * (end - done);
    done = end;
  }
  return sum;
#else
  return compositeSlice(pixel, vec2(0.0, 1.0));
#endif
}
