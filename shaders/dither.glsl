uint hashPixel(uvec2 pixel) {
  uint mixed = (pixel.x * 0x2c1b3c6du) ^ (pixel.y * 0x297a2d39u);
  return mixed * mixed;
}

// From -size to size. Each 2x2 block holds four evenly spaced values from a random start.
float dither(uvec2 pixel, float size) {
  uint start = hashPixel(pixel & ~1u);
  uint stride = (start * 0x4001u & 0x40000000u) + 0x40000000u;
  return float(int(start + (pixel.x + pixel.y) * stride + pixel.y * 0x3fffffffu)) * (size / 2147483648.0);
}

// From -1 to 1, and mostly near 0.
float grainNoise(uvec2 pixel) {
  uint first = hashPixel(pixel + uvec2(7919, 4099));
  uint second = (first ^ (first >> 15)) * 0x45d9f3b1u;
  return (float(int(first)) + float(int(second))) / 4294967296.0;
}

// From -1 to 1, and unrelated to the grain.
float scatterNoise(uvec2 pixel) {
  return grainNoise(pixel + uvec2(30011, 17389));
}

// The grain overlay's black and white specks pull a colour towards grey. This stretches the colour to make up for it.
vec4 makeRoomForGrain(vec4 color, float size) {
  return vec4(clamp(0.5 + (color.rgb - 0.5) / (1.0 - size / 1.5), 0.0, 1.0), color.a);
}

vec4 addGrain(vec4 color, uvec2 pixel, float size) {
  float noise = grainNoise(pixel) * size * color.a;
  return vec4(clamp(color.rgb + noise, 0.0, color.a), color.a);
}
