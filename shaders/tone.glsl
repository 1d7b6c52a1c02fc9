// Brings a colour's luminance into the range that keeps its contrast with some text, and keeps its hue.
// src/maths/tone.ts explains the steps.

const vec3 SRGB_WEIGHTS = vec3(0.2126, 0.7152, 0.0722);
const vec3 LUMINANCE_WEIGHTS = OUTPUT == DISPLAY_P3 ? vec3(0.22897, 0.69174, 0.07929) : SRGB_WEIGHTS;
const float DARK_SOFTENING = 0.1;
const float HEADROOM_SOFTENING = 0.1;
const float BLUE_CORRECTION = 0.6;
const float WARMING = 0.48;
const float FLARE = 0.005;

float softMin(float first, float second) {
  float ratio = first / max(second, 1e-6);
  return first * inversesqrt(1.0 + ratio * ratio);
}

float paleness(float least, float most) {
  float share = (least + FLARE) / (most + FLARE);
  return share * (1.0 - share);
}

float worstLuminance(vec3 light, float polarity) {
  float own = dot(light, LUMINANCE_WEIGHTS);
  if (OUTPUT != DISPLAY_P3) return own;
  vec3 srgb = FROM_DISPLAY_P3 * light;
  return polarity > 0.0 ? min(own, dot(min(srgb, 1.0), SRGB_WEIGHTS)) : max(own, dot(max(srgb, 0.0), SRGB_WEIGHTS));
}

#if TONED
vec4 toneColor(vec4 color) {
  float polarity = toneCurve.x, strength = toneCurve.y, top = toneCurve.z;
  vec3 light = decode(color.rgb / max(color.a, 1e-20));
  float luminance = dot(light, LUMINANCE_WEIGHTS);
  float lightness = sqrt(max(luminance, 0.0));
  float away = abs(lightness - polarity);
  if (strength == 0.0 && abs(sqrt(max(worstLuminance(light, polarity), 0.0)) - polarity) <= top) return color;
  float toned = abs(polarity - min(away / (1.0 + strength * away), top));
  float target = toned * toned;

  float least = min(light.r, min(light.g, light.b)), most = max(light.r, max(light.g, light.b));
  float room = abs(target - polarity);
  float safe = room / max(abs(luminance - polarity), 1e-6);
  float widest = room / max(polarity > 0.0 ? most - luminance : luminance - least, 1e-6);
  float gain = (toned + DARK_SOFTENING) / (lightness + DARK_SOFTENING);
  float headroom = max(1.0 - most, 0.0);
  float share = polarity > 0.0 ? headroom / (headroom + HEADROOM_SOFTENING) : 1.0;
  float scale = safe + softMin(share * max(gain * sqrt(gain) - safe, 0.0), widest - safe);
  vec3 scaled = target + (light - luminance) * scale;

  float blueness = max(light.b - max(light.r, light.g), 0.0) / max(most - least, 1e-6);
  float paling = paleness(target + (least - luminance) * scale, scaled.b) - paleness(least, most);
  float shift = min(BLUE_CORRECTION * blueness * scaled.b * max(paling, 0.0), 0.7 * scaled.r);
  scaled.rg += shift * vec2(-1.0, LUMINANCE_WEIGHTS.r / LUMINANCE_WEIGHTS.g);
  scaled = clamp(scaled, 0.0, 1.0);
#ifdef HAS_TEXT_AREA
  float yellow = max(min(scaled.r, scaled.g) - scaled.b, 0.0) * clamp(3.0 * scaled.r / max(scaled.g, 1e-6) - 2.0, 0.0, 1.0);
  float loss = yellow * clamp(1.2 * (1.0 - toned / max(lightness, 1e-6)), 0.0, WARMING);
  float added = min(loss * LUMINANCE_WEIGHTS.g / LUMINANCE_WEIGHTS.r, 1.0 - scaled.r);
  scaled.rg += added * vec2(1.0, -LUMINANCE_WEIGHTS.r / LUMINANCE_WEIGHTS.g);
#endif

  float excess = abs(worstLuminance(scaled, polarity) - polarity);
  float kept = min(abs((polarity - top) * (polarity - top) - polarity) / max(excess, 1e-9), 1.0);
  return vec4(encode(mix(vec3(polarity), scaled, kept)), 1.0) * color.a;
}
#endif

#ifdef HAS_TEXT_AREA
// As src/resolve/text-area-layout.ts makes them.
uniform vec4 textArea;
uniform vec3 textFalloff;

const float EASED_SHARE = 0.22;

float toneShare(vec2 pixel) {
  vec2 away = max(max(textArea.xy - pixel, pixel - textArea.zw), 0.0) * textFalloff.xy;
  float far = clamp(length(away) - textFalloff.z, 0.0, 1.0);
  float start = min(far, EASED_SHARE), end = max(far - 1.0 + EASED_SHARE, 0.0);
  return far < 1.0 ? 1.0 - (far - start + (start * start - end * end) / (2.0 * EASED_SHARE)) / (1.0 - EASED_SHARE) : 0.0;
}
#endif

vec4 guardLevels(vec4 levels, vec4 exact) {
  float luminance = worstLuminance(decode(levels.rgb / max(levels.a, 1.0)), toneCurve.x);
  vec3 straight = min(exact.rgb / max(exact.a, 1e-20), 1.0) * levels.a;
  if (toneCurve.x > 0.0) return luminance >= toneCurve.w ? levels : vec4(ceil(straight), levels.a);
  return luminance <= toneCurve.w ? levels : vec4(floor(straight), levels.a);
}
