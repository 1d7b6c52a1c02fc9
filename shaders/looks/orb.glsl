// A ball of glass with veils inside it. Its rows are as src/looks/glows/orb.ts makes them.
const float LIMIT = 0.485;

// Where a sheet meets the ball's surface: crisp on one side, and trailing off on the other.
float veil(vec4 sheet, vec4 ripple, vec3 at, float sharpness) {
  float side = dot(sheet.xyz, at) + sheet.w + 0.24 * wave(dot(ripple.xyz, at) + ripple.w);
  float tail = 1.0 / (1.0 + 3.2 * abs(side));
  return smoothStep(0.5 + side * sharpness) * tail * tail * tail;
}

// On the near side of the ball, and out of focus on the far side.
#define ADD_VEIL(row) veils += veil(ROW(row), ROW(row + 1), at, min(sharpness, 26.0)) + 0.4 * veil(ROW(row), ROW(row + 1), vec3(at.xy, -at.z), 4.0)

float orb(int first, float x, float y) {
  vec4 body = ROW(2), phases = ROW(3);
  float sharpness = body.z, away = sqrt(x * x + y * y + 1e-9);
  vec2 heading = vec2(x, y) / (away + 0.06);
  vec2 stirred = vec2(
    wave(0.62 * heading.x + phases.x) + wave(0.55 * heading.y + 0.3 * heading.x + phases.y),
    wave(0.6 * heading.y + phases.z) + wave(0.5 * heading.x - 0.4 * heading.y + phases.w));
  // For the ball, and for its shell.
  vec2 toRadii = 1.0 / (body.x * (1.0 + body.y * stirred));
  vec2 inside = 1.0 - away * toRadii;
  vec3 at = vec3(vec2(x, y) * toRadii.x, sqrt(max(inside.x * (2.0 - inside.x), 0.01)));

  float veils = 0.0;
  ADD_VEIL(4);
  ADD_VEIL(6);
  ADD_VEIL(8);
  float grazing = (1.0 - at.z) * (1.0 - at.z);
  float ball = smoothStep(0.5 + inside.x * sharpness) * (0.12 + grazing * (0.7 + 3.4 * grazing) + 1.25 * veils);
  float shell = smoothStep(0.5 + inside.y * sharpness) * 0.4 / (1.0 + 22.0 * abs(inside.y));
  float fade = max(1.0 - away * away / (LIMIT * LIMIT), 0.0);
  float halo = 1.15 * fade * fade / (1.0 + 6.0 * abs(inside.x) + 14.0 * max(inside.x, 0.0));
  return softLimit(body.w * (ball + shell + halo));
}
