// From a pixel to its place in a tile. A pixel on a seam is cut there, as one on a hard stop is.

// Across and down, in device pixels. A stride of 0 is a single tile, and a size of 0 is a layer with no tiles.
vec2 tileOriginOf(Extra extra) { return extra[0].xy; }
vec2 tileSizeOf(Extra extra) { return extra[0].zw; }
vec2 tileStrideOf(Extra extra) { return extra[1].xy; }

// A part of a pixel along one axis: its middle within the tile, its length, and its share of the pixel.
vec3 piece(float from, float width, float size) {
  vec2 ends = clamp(vec2(from, from + width), 0.0, size);
  return vec3((ends.x + ends.y) / 2.0, ends.y - ends.x, (ends.y - ends.x) / width);
}

// The parts of a pixel in the first tile that it meets and in the next. `width` is the pixel's.
mat2x3 cutAtSeam(float at, float width, float size, float stride) {
  // Tiles finer than the pixel all look like one.
  if (stride > 0.0 && stride <= width) return mat2x3(vec3(size / 2.0, size, size / stride), vec3(0.0));
  float low = stride > 0.0 ? mod(at - width / 2.0, stride) : at - width / 2.0;
  return mat2x3(piece(low, width, size), piece(stride > 0.0 ? low - stride : size, width, size));
}

// The place of a pixel's centre in its tile, and 1 or 0 for whether there is a tile. One on a seam is in the next.
vec3 placeInTile(Extra extra, vec2 pixel) {
  vec2 size = tileSizeOf(extra);
  vec2 stride = tileStrideOf(extra);
  vec2 at = pixel - tileOriginOf(extra);
  at -= stride * floor((at + 1.0 / 1024.0) / max(stride, 1e-3));
  return vec3(at, size.x == 0.0 || all(lessThan(abs(2.0 * at - size), size)));
}

vec4 tiledColor(Layer layer, Extra extra, vec2 pixel, mat2 extent, vec2 slice, float noise) {
  vec2 size = tileSizeOf(extra);
  vec2 stride = tileStrideOf(extra);
  vec2 at = pixel - tileOriginOf(extra);
  mat2 rows = transpose(extent);
  vec2 width = max(vec2(length(rows[0]), length(rows[1])) * FILTER_WIDTH, 1e-3);
  // A layer with no tiles is one whole piece.
  mat2x3 across = size.x > 0.0 ? cutAtSeam(at.x, width.x, size.x, stride.x) : mat2x3(vec3(at.x, width.x, 1.0), vec3(0.0));
  mat2x3 down = size.x > 0.0 ? cutAtSeam(at.y, width.y, size.y, stride.y) : mat2x3(vec3(at.y, width.y, 1.0), vec3(0.0));
  int columns = across[1].z > 0.0 ? 2 : 1;
  int count = down[1].z > 0.0 ? 2 * columns : columns;
  vec4 sum = vec4(0.0);
  for (int index = 0; index < count; index++) {
    vec3 x = (index & (columns - 1)) == 0 ? across[0] : across[1];
    vec3 y = index < columns ? down[0] : down[1];
    mat2 scale = mat2(x.y / width.x, 0.0, 0.0, y.y / width.y);
    sum += antialias(layer, narrow(layer, shape(layer, vec2(x.x, y.x), scale * extent), slice, noise)) * (x.z * y.z);
  }
  return sum;
}
