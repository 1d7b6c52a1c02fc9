// A row for each grid, and four texels a point: its place, its right and bottom handles, its left and top ones, its colour.
uniform sampler2D gridPoints;
const int PLACE = 0;
const int ONWARD = 1;
const int BACKWARD = 2;
const int PAINT = 3;

// `grid` is its row, and its numbers of columns and rows.
vec4 readPoint(ivec3 grid, ivec2 point, int part) {
  point = clamp(point, ivec2(0), grid.yz - 1);
  return texelFetch(gridPoints, ivec2(4 * (point.y * grid.y + point.x) + part, grid.x), 0);
}
