// From each space of CSS Color 4 to linear sRGB. The coordinates and the matrices are those of src/color/.

const vec3 D50_WHITE = vec3(0.96429568, 1.0, 0.8251046);

vec3 fromLab(vec3 coords) {
  vec3 root = (coords.x + 16.0) / 116.0 + vec3(coords.y / 500.0, 0.0, -coords.z / 200.0);
  vec3 xyz = mix((116.0 * root - 16.0) * (27.0 / 24389.0), root * root * root, greaterThan(root, vec3(6.0 / 29.0)));
  return FROM_XYZ_D50 * (xyz * D50_WHITE);
}

vec3 fromOklab(vec3 coords) {
  vec3 root = FROM_OKLAB * coords;
  return FROM_LMS * (root * root * root);
}

vec3 fromPolar(vec3 coords) {
  return vec3(coords.x, coords.y * unitVector(coords.z / 360.0));
}

vec3 fromHue(float low, float high, float hue) {
  return decode(low + (high - low) * clamp(abs(mod(hue / 60.0 + vec3(0.0, 4.0, 2.0), 6.0) - 3.0) - 1.0, 0.0, 1.0));
}

vec3 fromHsl(vec3 coords) {
  float spread = coords.y * min(coords.x, 1.0 - coords.x);
  return fromHue(coords.x - spread, coords.x + spread, coords.z);
}

vec3 fromHwb(vec3 coords) {
  float total = max(coords.x + coords.y, 1.0);
  return fromHue(coords.x / total, 1.0 - coords.y / total, coords.z);
}

bool isPolar(int space) {
  return IS_SPACE(LCH) || IS_SPACE(OKLCH) || IS_SPACE(HSL) || IS_SPACE(HWB);
}

vec3 toLinear(int space, vec3 coords) {
  if (IS_SPACE(SRGB)) return decode(coords);
  if (IS_SPACE(DISPLAY_P3)) return FROM_DISPLAY_P3 * decode(coords);
  if (IS_SPACE(DISPLAY_P3_LINEAR)) return FROM_DISPLAY_P3 * coords;
  if (IS_SPACE(A98_RGB)) return FROM_A98_RGB * toeAndPower(coords, A98_CURVE);
  if (IS_SPACE(PROPHOTO_RGB)) return FROM_PROPHOTO_RGB * toeAndPower(coords, PROPHOTO_CURVE);
  if (IS_SPACE(REC2020)) return FROM_REC2020 * toeAndPower(coords, REC2020_CURVE);
  if (IS_SPACE(XYZ_D65)) return FROM_XYZ_D65 * coords;
  if (IS_SPACE(XYZ_D50)) return FROM_XYZ_D50 * coords;
  if (IS_SPACE(LAB)) return fromLab(coords);
  if (IS_SPACE(OKLAB)) return fromOklab(coords);
  if (IS_SPACE(LCH)) return fromLab(fromPolar(coords));
  if (IS_SPACE(OKLCH)) return fromOklab(fromPolar(coords));
  if (IS_SPACE(HSL)) return fromHsl(coords);
  if (IS_SPACE(HWB)) return fromHwb(coords);
  return coords;
}
