// Five soft lights. Its rows are as src/looks/glows/blobs.ts makes them.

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
