// GLSL promises little about sin, cos and atan: too little to place an edge or hold a hue. These are Taylor series.

const float TAU = 6.28318530718;

// The cosine and sine of an angle in turns.
vec2 unitVector(float turns) {
  vec2 x = TAU * (abs(fract(turns - vec2(0.0, 0.25)) - 0.5) - 0.25);
  vec2 s = x * x;
  return x * (1.0 + s * (-1.0 / 6.0 + s * (1.0 / 120.0 + s * (-1.0 / 5040.0 + s * (1.0 / 362880.0 - s / 39916800.0)))));
}

// The angle in turns, clockwise from the top.
float turnsOf(float across, float up) {
  float x = abs(across);
  float y = abs(up);
  float low = min(x, y);
  float high = max(x, y);
  // Measuring from the middle of the octant keeps the series short.
  float z = (low - 0.41421356237 * high) / (high + 0.41421356237 * low);
  float s = z * z;
  float series = 1.0 + s * (-1.0 / 3.0 + s * (0.2 + s * (-1.0 / 7.0 + s * (1.0 / 9.0 + s * (-1.0 / 11.0 + s / 15.0)))));
  float turns = 0.0625 + z * series / TAU;
  turns = x > y ? 0.25 - turns : turns;
  turns = up < 0.0 ? 0.5 - turns : turns;
  return across < 0.0 ? -turns : turns;
}

// Close to a sine of so many turns, and far cheaper. Its first three derivatives are continuous.
// This is x * (2.982 - 4.26 x^2 + 1.278 x^4) for x from -1 to 1, scaled so that it takes one multiplication fewer.
float wave(float turns) {
  const float SCALE = 1.05028260;
  float x = 2.0 * SCALE * fract(turns) - SCALE;
  float bowl = x * x - 5.0 / 3.0 * SCALE * SCALE;
  return x * (bowl * bowl - 4.0 / 9.0 * SCALE * SCALE * SCALE * SCALE);
}
