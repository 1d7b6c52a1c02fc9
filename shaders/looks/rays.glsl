// Shafts of light. Its rows are as src/looks/glows/rays.ts makes them.

const float ROUND = 3.0;

float rays(int first, float x, float y) {
  vec4 beam = ROW(6);
  float away = length(vec2(x, y));
  float bearing = x / (away + y), clarity = 1.0, cone = 1.0 / (1.0 + 3.2 * bearing * bearing);
#if HAS_ORIGIN
  float core = ROW(7).x;
  if (core > 0.0) {
    bearing = ROUND * turnsOf(x, y + 1e-9);
    clarity = 0.75 * away * away / (away * away + core);
    cone = 1.7 - 1.15 * clarity;
  }
#endif
  vec4 broad = waves(ROW(2), ROW(3), bearing) * clarity;
  vec4 fine = waves(ROW(4), ROW(5), bearing + 0.12 * (broad.x + broad.w) * beam.w) * clarity;
  float shaft = smoothStep(0.46 + 0.15 * (broad.y + broad.z) + 0.21 * fine.x + 0.1 * fine.y);
  float streak = 1.0 + 0.12 * fine.z + 0.07 * fine.w;
  float travelled = max(away - beam.x, 0.0) * beam.y * (1.0 + 0.25 * broad.w - 0.15 * fine.x);
  float near = 1.0 / (1.0 + travelled * (0.5 + travelled));
  return softLimit(beam.z * cone * cone * near * near * (0.05 + 0.36 * near * near + shaft * shaft * streak));
}
