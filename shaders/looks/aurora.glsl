// Three curtains of light. Its rows are as src/looks/glows/aurora.ts makes them.

// How much the streaks close in as they rise.
const float CONVERGENCE = 0.3;

// A curtain at one place along it: how far its hem has wandered, its height, its streaks and its swell.
vec4 auroraStrip(int first, int line, float at) {
  vec4 streaks = ROW(5 + 4 * line), body = ROW(6 + 4 * line);
  float x = (at - 0.5) / ROW(2).w;
  vec4 slow = waves(ROW(3 + 4 * line), ROW(4 + 4 * line), x);
  float sway = slow.x, ripple = slow.y, swell = slow.z, bunch = slow.w;
  float along = streaks.x * x + 0.5 * bunch + 1.1 * ripple;
  float broad = wave(0.37 * along + streaks.y), middle = wave(along + streaks.z), fine = wave(2.71 * along + streaks.w);
  return vec4(
    body.y * (sway + 0.4 * ripple + 0.07 * bunch + 0.035 * broad + 0.02 * middle),
    body.z * (1.0 + 0.24 * broad + 0.12 * middle + 0.25 * bunch),
    0.13 * broad + (0.13 * middle + 0.09 * fine) * (1.0 + 0.6 * bunch),
    swell);
}

float curtain(vec4 along, vec4 body, float y) {
  float above = body.x + along.x - y;
  float near = along.y / (along.y + max(above, 0.0));
  float streak = 1.0 + along.z * (1.6 - near);
  float hem = smoothStep(0.8 + (7.0 + 2.5 * along.w) * above);
  float sheet = hem * hem * near * near * streak;
  float halo = 0.085 / (1.0 + 40.0 * above * above);
  float strength = 0.58 + 0.42 * along.w;
  return body.w * strength * (strength * sheet + halo);
}

#define ADD_CURTAIN(line) light += curtain(STRIP(auroraStrip, line, (x + leans[line] * y) * spread + 0.5), ROW(6 + 4 * line), y)

float aurora(int first, float x, float y) {
  vec4 leans = ROW(2);
  float spread = leans.w / (1.0 + CONVERGENCE * y);
  float light = 0.0;
  ADD_CURTAIN(0);
  ADD_CURTAIN(1);
  ADD_CURTAIN(2);
  return softLimit(light);
}
