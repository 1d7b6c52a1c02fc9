// Shafts of light. Its rows are as src/looks/glows/rays.ts makes them.

float rays(int first, float x, float y) {
  vec4 beam = ROW(6);
  float away = length(vec2(x, y));
  float bearing = x / (away + y);
  vec4 broad = waves(ROW(2), ROW(3), bearing);
  vec4 fine = waves(ROW(4), ROW(5), bearing + 0.12 * (broad.x + broad.w) * beam.w);
  float shaft = smoothStep(0.46 + 0.15 * (broad.y + broad.z) + 0.21 * fine.x + 0.1 * fine.y);
  float streak = 1.0 + 0.12 * fine.z + 0.07 * fine.w;
  float travelled = max(away - beam.x, 0.0) * beam.y * (1.0 + 0.25 * broad.w - 0.15 * fine.x);
  float near = 1.0 / (1.0 + travelled * (0.5 + travelled));
  float cone = 1.0 / (1.0 + 3.2 * bearing * bearing);
  return softLimit(beam.z * cone * cone * near * near * (0.05 + 0.36 * near * near + shaft * shaft * streak));
}
