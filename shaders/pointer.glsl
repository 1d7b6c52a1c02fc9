// Bends the plane around a pointer. src/maths/pointer.ts explains the rows.
uniform vec4 pointerData[1 + PUSH_COUNT];

const float WALL = 0.45;

vec2 push(vec4 row, vec2 at) {
  vec2 size = pointerData[0].xy, offset = at - row.xy;
  float bell = max(1.0 - dot(offset, offset), 0.0);
  vec2 room = max(at * (size - at), 0.0);
  return at - (row.zw + pointerData[0].z * offset + pointerData[0].w * vec2(-offset.y, offset.x)) * (bell * bell * bell) * room / (room + WALL * size);
}

#define PUSH(index) at = push(pointerData[1 + index], at)

vec2 giveWay(vec2 pixel) {
  vec2 scale = pointerData[0].xy / pictureSize;
  vec2 at = pixel * scale;
  EACH_PUSH(PUSH)
  return at / scale;
}
