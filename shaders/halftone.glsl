// Prints a layer in its own colours. The GLSL of each halftone in use comes before this file.
// A threshold is the range of weights over which a pixel turns from one colour to the next.

// A glow's alpha below this is not printed, or its faint haze would leave stray specks all over.
const float FAINT = 0.03;
// A weight that rounding has left just under 1 must still cover every pixel.
const vec2 HIGHEST = vec2(0.995, 0.999);

// x: the halftone's id, or -1. y: its cell in pixels. z: how far light moves t. w: 1 if it is computed once a cell.
#define halftoneOf(extra) extra[3]
#define isPrinted(extra) (ALL_PRINTED != 0 || halftoneOf(extra).x >= 0.0)

vec2 snapToCell(Extra extra, vec2 pixel) {
  float cell = halftoneOf(extra).y;
  return SNAPPED != 0 && halftoneOf(extra).w > 0.0 ? (floor(pixel / cell) + 0.5) * cell : pixel;
}

vec2 thresholdAt(Extra extra, vec2 pixel) {
#define TRY_HALFTONE(look, id) if (LONE_HALFTONE != 0 || int(halftoneOf(extra).x) == id) return look(pixel, halftoneOf(extra).y);
  EACH_HALFTONE(TRY_HALFTONE)
  return vec2(0.0);
}

// How much of a pixel a colour of this weight covers.
float coverage(float weight, vec2 threshold) {
  return clamp((weight - threshold.x) / max(threshold.y - threshold.x, 1e-9), 0.0, 1.0);
}

#define IS_OPAQUE (OPAQUE_RAMPS != 0 && CLEAR_FIELDS == 0)

// Colours that share a pixel are summed in linear light. This converts one, premultiplied, and the next function undoes
// that.
vec4 lightOf(int space, vec4 color) {
  return vec4(toLinear(space, color.rgb), 1.0) * (IS_OPAQUE ? 1.0 : color.a);
}

vec4 encodeLight(vec4 light) {
  return encodeColor(IS_OPAQUE ? vec4(light.rgb, 1.0) : vec4(light.rgb / max(light.a, 1e-20), light.a));
}

#if TYPES != 1 << MESH
vec4 printRamp(Layer layer, float t, vec2 threshold) {
  int index = findSegment(layer, t);
  float weight = coverage(segmentWeight(index, t), threshold);
  return mix(lightOf(spaceOf(layer), readSegment(index, 1)), lightOf(spaceOf(layer), readSegment(index, 2)), weight);
}

vec4 printRampLayer(Layer layer, Extra extra, vec2 pixel, vec3 bent, vec2 threshold) {
#if TILED
  vec3 inTile = placeInTile(extra, bent.xy);
#else
  vec3 inTile = vec3(bent.xy, 1.0);
#endif
  vec2 place = shape(layer, inTile.xy, mat2(1.0));
  float t = place.x + noiseAt(extra, pixel) + bent.z * halftoneOf(extra).z;
  // Dots are antialiased, so the hard stops among them are too.
  int count = PRINTS_EDGES != 0 && halftoneOf(extra).w == 0.0 ? 4 : 1;
  vec4 sum = vec4(0.0);
  for (int index = 0; index < count; index++) {
    sum += printRamp(layer, repeat(layer, across(layer, t, place.y, (float(index) + 0.5) / float(count))), threshold);
  }
  return encodeLight(sum / float(count)) * inTile.z;
}
#endif

#if TYPES >= 1 << MESH
#include mesh-point.glsl

// One texel row for each mesh, laid out as in mesh.glsl. The field will not do, since it lacks the points' weights.
uniform sampler2D meshRows;
uniform vec2 perPixel;
#ifndef MESH_ROW
#define MESH_ROW(index) texelFetch(meshRows, ivec2(index, firstSegmentOf(layer)), 0)
#endif
#define STIR(index) at = swirl(MESH_ROW(index), at)

// A point's weight in a halftone. It falls off faster than in a mesh, or a far point would leave stray specks.
float printWeight(vec4 point, vec2 at) {
  return sqrt(pointWeight(point, at) / max(point.z, 1e-9)) * pointWeight(point, at);
}

#ifdef ONLY_GRIDS
// Each of a patch's four corners gets a range of thresholds as wide as its weight. The field holds the grid coordinates
// and the outline's alpha.
vec4 printGrid(Layer layer, vec2 pixel, vec2 threshold) {
  vec3 field = textureLod(gridColor, placeInField(layer, pixel), 0.0).rgb;
  vec2 last = vec2(gridOf(layer).yz - 1), cell = min(floor(field.xy * last), last - 1.0), at = field.xy * last - cell;
  at = smoothstep(0.0, 1.0, at);
  vec4 light = vec4(0.0);
  float sum = 0.0, covered = 0.0;
  for (int corner = 0; corner < 4; corner++) {
    ivec2 side = ivec2(corner % 2, corner / 2);
    vec2 weights = mix(1.0 - at, at, vec2(side));
    sum += weights.x * weights.y;
    float next = corner < 3 ? coverage(sum, threshold) : 1.0;
    light += lightOf(spaceOf(layer), readPoint(gridOf(layer), ivec2(cell) + side, PAINT)) * (next - covered);
    covered = next;
  }
  return encodeLight(light) * field.z;
}
#endif

// Each point gets a range of thresholds as wide as its weight.
vec4 printMesh(Layer layer, vec2 pixel, vec2 threshold) {
#ifdef ONLY_GRIDS
  if (ONLY_GRIDS != 0 || gridOf(layer).y > 0) return printGrid(layer, pixel, threshold);
#endif
  vec2 at = giveWay(pixel) * perPixel;
  EACH_EDDY(STIR)
  int count = segmentCountOf(layer), space = spaceOf(layer);
  float total = 0.0, sum = 0.0, covered = 0.0;
  for (int index = 0; index < count; index++) total += printWeight(MESH_ROW(EDDY_COUNT + index), at);
  vec4 light = vec4(0.0);
  for (int index = 0; covered < 1.0; index++) {
    sum += printWeight(MESH_ROW(EDDY_COUNT + index), at);
    float next = index < count - 1 ? coverage(sum / total, threshold) : 1.0;
    if (next > covered) light += lightOf(space, MESH_ROW(EDDY_COUNT + count + index)) * (next - covered);
    covered = next;
  }
  return encodeLight(light);
}
#endif

// `lit` is the alpha of the layer's glow. Thresholds above it are clear, and the colours divide those below it.
vec4 printLayer(Layer layer, Extra extra, vec2 pixel, vec3 bent, inout float lit) {
  vec2 threshold = min(thresholdAt(extra, pixel), HIGHEST);
#if GLOWING
  float printed = (lit - FAINT) / (1.0 - FAINT);
  lit = coverage(printed, threshold);
  threshold = min(threshold / max(printed, 1e-6), HIGHEST);
#endif
#if TYPES == 1 << MESH
  return printMesh(layer, pixel, threshold);
#else
#if TYPES > 1 << MESH
  if (IS_TYPE(MESH)) return printMesh(layer, pixel, threshold);
#endif
  return printRampLayer(layer, extra, pixel, bent, threshold);
#endif
}
