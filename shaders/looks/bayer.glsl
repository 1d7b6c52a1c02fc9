// An 8x8 Bayer matrix. It is built from the bits of a cell's place, so it is the same on every driver.

vec2 bayer(vec2 pixel, float cell) {
  ivec2 at = ivec2(pixel / cell);
  int mixed = at.x ^ at.y;
  int rank = (mixed & 1) << 5 | (at.y & 1) << 4 | (mixed & 2) << 2 | (at.y & 2) << 1 | (mixed & 4) >> 1 | (at.y & 4) >> 2;
  return vec2((float(rank) + 0.5) / 64.0);
}
