// Bends the plane. Lengths are in units of the box's shorter side, from its centre, and phases are in turns.

// Each warp as src/gpu/pack.ts packs it: toUnits, the anchor in two, then its shears, then its folds in three each.

int warpStartOf(Extra extra) { return int(extra[2].x); }
int shearCountOf(Extra extra) { return int(extra[2].y); }
int foldCountOf(Extra extra) { return int(extra[2].z); }

// The factors from units back to pixels, across and down, and a crest's sharpness. They spare each pixel three
// divisions.
uniform vec3 toPixels;

// Slides the plane along the crests of a wave, which keeps area.
vec2 slide(vec4 shear, vec2 at) {
  return at + vec2(-shear.y, shear.x) * (shear.w * wave(dot(shear.xy, at) + shear.z));
}

#define SLIDE(index) at = slide(warpData[first + 3 + index], at)
#define ADD_FOLD(index) sheets = addFold(sheets, warpData[folds + 3 * index], warpData[folds + 3 * index + 1], warpData[folds + 3 * index + 2], at, toPixels.z)

// Where a pixel goes, and the light that falls on it, from -1 for deep shade to 1.
vec3 warp(Extra extra, vec2 pixel) {
  pixel = giveWay(pixel);
  // When all layers share one warp its counts are compiled in, and it is worked out once for a pixel.
#if WARP_ROWS
  const int first = 0;
  const int folds = 3 + SHEAR_COUNT;
#else
  int first = warpStartOf(extra);
  int folds = first + 3 + shearCountOf(extra);
  if (first < 0) return vec3(pixel, 0.0);
#endif
  vec4 toUnits = warpData[first];
  vec2 start = pixel * toUnits.xy + toUnits.zw;
  vec2 at = start;
  vec3 sheets = vec3(0.0);
#if WARP_ROWS
  EACH_SHEAR(SLIDE)
  EACH_FOLD(ADD_FOLD)
#else
  for (int index = 0; index < shearCountOf(extra); index++) SLIDE(index);
#if SHADED
  for (int index = 0; index < foldCountOf(extra); index++) ADD_FOLD(index);
#endif
#endif
  vec4 anchor = warpData[first + 1] + warpData[first + 2] * start.y;
  return vec3(pixel + (at - start + sheets.xy + anchor.xy + anchor.zw * start.x) * toPixels.xy, clamp(sheets.z, -1.0, 1.0));
}

// One side of a pixel after the warp, from its warped centre and the offset to its border.
vec2 warpSide(Extra extra, vec2 pixel, vec2 center, vec2 toRim) {
  vec2 ahead = warp(extra, pixel + toRim).xy - center;
  if (SHADED == 0 || (WARP_ROWS == 0 && foldCountOf(extra) == 0)) return 2.0 * ahead;
  // Beside a crest one half of the pixel jumps, and would reach colours that are not in the pixel. So the shorter half
  // counts.
  vec2 behind = center - warp(extra, pixel - toRim).xy;
  return 2.0 * clamp(vec2(0.0), min(ahead, behind), max(ahead, behind));
}

// A pixel after the warp: what `warp` gives, then its two sides.
mat3 warpPixel(Extra extra, vec2 pixel) {
  mat3 bent = mat3(warp(extra, pixel), vec3(1.0, 0.0, 0.0), vec3(0.0, 1.0, 0.0));
#if EXACT
  bent[1].xy = warpSide(extra, pixel, bent[0].xy, vec2(0.5, 0.0));
  bent[2].xy = warpSide(extra, pixel, bent[0].xy, vec2(0.0, 0.5));
#endif
  return bent;
}
