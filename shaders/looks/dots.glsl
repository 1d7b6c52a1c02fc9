// Round dots on a grid at 45 degrees. src/looks/halftones/dots.ts explains the area.

vec2 dotAreas(vec2 radii) {
  vec2 squared = radii * radii, overlap = max(squared - 0.25, 0.0);
  return TAU / 2.0 * squared - 4.5664 * overlap * sqrt(overlap);
}

vec2 dots(vec2 pixel, float cell) {
  vec2 turned = vec2(pixel.x + pixel.y, pixel.x - pixel.y) * (0.70710678 / cell);
  return dotAreas(clamp(length(fract(turned) - 0.5) + vec2(-0.5, 0.5) / cell, 0.0, 0.70710678));
}
