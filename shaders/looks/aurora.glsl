// Three curtains of light. Its rows are as src/looks/glows/aurora.ts makes them.

float curtain(vec4 frequencies, vec4 phases, vec4 streaks, vec4 body, float x, float y) {
  vec4 slow = waves(frequencies, phases, x);
  float sway = slow.x, ripple = slow.y, swell = slow.z, bunch = slow.w;
  float along = streaks.x * x + 0.5 * bunch + 1.1 * ripple;
  float broad = wave(0.37 * along + streaks.y), middle = wave(along + streaks.z), fine = wave(2.71 * along + streaks.w);
  float above = body.x + body.y * (sway + 0.4 * ripple + 0.07 * bunch + 0.035 * broad + 0.02 * middle) - y;
  float height = body.z * (1.0 + 0.24 * broad + 0.12 * middle + 0.25 * bunch);
  float near = height / (height + max(above, 0.0));
  float streak = 1.0 + (0.13 * broad + (0.13 * middle + 0.09 * fine) * (1.0 + 0.6 * bunch)) * (1.6 - near);
  float hem = smoothStep(0.8 + (7.0 + 2.5 * swell) * above);
  float sheet = hem * hem * near * near * streak;
  float halo = 0.085 / (1.0 + 40.0 * above * above);
  float strength = 0.58 + 0.42 * swell;
  return body.w * strength * (strength * sheet + halo);
}

#define ADD_CURTAIN(index) light += curtain(ROW(3 + 4 * index), ROW(4 + 4 * index), ROW(5 + 4 * index), ROW(6 + 4 * index), (x + leans[index] * y) * spread, y)

float aurora(int first, float x, float y) {
  vec4 leans = ROW(2);
  float spread = 1.0 / (1.0 + leans.w * y);
  float light = 0.0;
  ADD_CURTAIN(0);
  ADD_CURTAIN(1);
  ADD_CURTAIN(2);
  return softLimit(light);
}
