// A crisp line with beams and a bloom. Its rows are as src/looks/glows/border.ts makes them.
#include outline.glsl

const float BEAMS = 2.0;
const float HEAD = 0.25;

float border(int first, float x, float y) {
  vec4 frame = ROW(2), path = ROW(6), beams = ROW(7), lights = ROW(8);
  vec2 place = placeOnOutline(first, x, y);
  float depth = place.x, width = frame.z;
  float behind = fract(beams.x - BEAMS * place.y) - HEAD;
  float beam = mix(smoothStep(1.0 - behind * (behind < 0.0 ? -beams.y : beams.z)), 1.0, beams.w);
  vec2 covered = clamp(0.5 + vec2(depth, depth - width) / frame.w, 0.0, 1.0);
  float line = (covered.x - covered.y) * (lights.x + lights.y * beam);

  float softDepth = softenDepth(depth, frame.xy - abs(vec2(x, y)), lights.w);
  float pool = mix(smoothStep(1.0 - behind * (behind < 0.0 ? -1.0 / HEAD : beams.z)), 1.0, beams.w);
  float far = clamp(max((softDepth - width) * path.z, -depth * path.w) / (0.45 + 0.55 * pool), 0.0, 1.0);
  float bloom = lights.z * (0.2 + 0.8 * pool * pool) * (1.0 - far) * (1.0 - far) * (1.0 - far) / (1.0 + 4.0 * far);
  return line + (1.0 - line) * bloom;
}
