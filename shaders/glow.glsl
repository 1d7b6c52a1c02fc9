// The alpha of a glow at a place. It follows the rest of a program, and only where a frame has a glow.
// Each form's rows are as its recipe in src/looks makes them. Its first two end in its weight and its kind.

#if FLAT_GLOW_ROWS
flat in vec4 flatGlows[FLAT_GLOW_ROWS];
#define glowData flatGlows
#else
layout(std140) uniform Glows {
  vec4 glowData[GLOW_CAPACITY];
};
#endif

#define ROW(index) glowData[first + index]

vec4 waves(vec4 frequencies, vec4 phases, float at) {
  vec4 turns = frequencies * at + phases;
  return vec4(wave(turns.x), wave(turns.y), wave(turns.z), wave(turns.w));
}

float smoothStep(float value) {
  return smoothstep(0.0, 1.0, value);
}

// Lights add up, but never to a flat top.
float softLimit(float light) {
  return light * inversesqrt(1.0 + light * light);
}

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

float blob(vec4 center, vec4 axes, vec2 at) {
  vec2 offset = (at - center.xy) * mat2(axes);
  float bell = 1.0 / (1.0 + dot(offset, offset));
  bell *= bell;
  bell *= bell;
  return center.z * bell * bell;
}

#define ADD_BLOB(index) light += blob(ROW(5 + 2 * index), ROW(6 + 2 * index), bent)

float blobs(int first, float x, float y) {
  vec4 frequencies = ROW(2), phases = ROW(3), amplitudes = ROW(4);
  vec2 bent = vec2(x + amplitudes.x * wave(frequencies.x * y + phases.x) + amplitudes.y * wave(frequencies.y * (x + y) + phases.y), y);
  bent.y += amplitudes.z * wave(frequencies.z * bent.x + phases.z);
  float light = 0.0;
  ADD_BLOB(0);
  ADD_BLOB(1);
  ADD_BLOB(2);
  ADD_BLOB(3);
  ADD_BLOB(4);
  return softLimit(light);
}

// How much one form adds to an alpha of 1.
float formAlpha(int first, vec2 pixel) {
  vec4 across = ROW(0), along = ROW(1);
  float x = dot(across.xy, pixel) + across.z, y = dot(along.xy, pixel) + along.z;
  int kind = int(along.w);
  if (IS_AMONG(GLOWS, kind, AURORA)) return across.w * (aurora(first, x, y) - 1.0);
  if (IS_AMONG(GLOWS, kind, RAYS)) return across.w * (rays(first, x, y) - 1.0);
  if (IS_AMONG(GLOWS, kind, BLOBS)) return across.w * (blobs(first, x, y) - 1.0);
  return 0.0;
}

// A glow's forms start at `first`, and end at one of no weight.
float glowAlpha(int first, vec2 pixel) {
#if LONE_FORM_ROWS
  return 1.0 + formAlpha(0, pixel);
#else
  float alpha = 1.0;
  for (; ROW(0).w > 0.0; first += FORM_ROWS) alpha += formAlpha(first, pixel);
  return alpha;
#endif
}
