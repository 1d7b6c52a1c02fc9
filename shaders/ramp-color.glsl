// The colour of a ramp's layer at a pixel: exactly, or from what the table pass has cached.

// Sixteen bits a channel, as integers, since WebGL2 needs an extension to render any other kind.
uniform usampler2D table;

vec4 entryAt(vec2 at) {
  return vec4(ivec4(texture(table, at)));
}

// `light` runs from 0 to 1, and is for a table that has steps of it.
vec4 lookUpRamp(Layer layer, vec2 place, float light) {
  float along = repeat(layer, place.x) * tableOf(layer).x + tableOf(layer).y;
  // Within one row, the sampler does the clamping.
  vec2 at = vec2(along, tableOf(layer).z);
  if (LONG_TABLES != 0) {
    float row = clamp(floor(along * tableOf(layer).w), 0.0, tableOf(layer).w - 1.0);
    at = vec2(along * tableOf(layer).w - row, at.y + row * rowHeightOf(layer));
  }
#if LIGHT_STEPS
  float steps = light * float(LIGHT_STEPS);
  float copy = clamp(floor(steps), 0.0, float(LIGHT_STEPS - 1));
  vec2 stride = vec2(0.0, tableOf(layer).w * rowHeightOf(layer));
  at += copy * stride;
  return mix(entryAt(at), entryAt(at + stride), steps - copy) * (1.0 / 65535.0);
#else
  return entryAt(at) * (1.0 / 65535.0);
#endif
}

#if TILED
vec3 placeInTile(Extra extra, vec2 pixel);
vec4 tiledColor(Layer layer, Extra extra, vec2 pixel, mat2 extent, vec2 slice, float noise);
#endif

float noiseAt(Extra extra, vec2 pixel) {
  return SCATTERED != 0 ? scatterOf(extra) * scatterNoise(uvec2(ivec2(pixel))) : 0.0;
}

// `bent` is the pixel after the layer's warp. `lit` is its glow's alpha, and is read only if the lookup table has the
// background colour baked in.
vec4 rampLayerColor(Layer layer, Extra extra, vec2 pixel, mat3 bent, vec2 slice, float lit) {
  mat2 extent = mat2(bent[1].xy, bent[2].xy);
  float noise = noiseAt(extra, pixel);
#if EXACT && TILED
  vec4 color = tiledColor(layer, extra, bent[0].xy, extent, slice, noise);
#elif EXACT
  vec4 color = antialias(layer, narrow(layer, shape(layer, bent[0].xy, extent), slice, noise));
#else
#if TILED
  vec3 place = placeInTile(extra, bent[0].xy);
#else
  vec3 place = vec3(bent[0].xy, 1.0);
#endif
  float light = GROUNDED != 0 ? lit : 0.5 + 0.5 * bent[0].z;
  vec4 color = lookUpRamp(layer, narrow(layer, shape(layer, place.xy, extent), slice, noise), light) * place.z;
#endif
#if SHADED
  // With alpha as a constant, the compiler drops the division in `shade`.
  if (OPAQUE_RAMPS != 0) color.a = 1.0;
#endif
#if SHADED && !LIGHT_STEPS
  color = shade(color, bent[0].z);
#endif
  return color;
}
