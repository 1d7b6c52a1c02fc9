// What src/gpu/upload.ts sends. The constants in capitals come from src/gpu/constants.ts and the pass.

layout(std140) uniform Layers {
  vec4 layerData[4 * LAYER_CAPACITY];
};

struct Layer {
  vec4 geometry;
  int type;
  int space;
  int firstSegment;
  int segmentCount;
  float start;
  float period;
  // The stack's weight in a cross-fade if this is its top layer, otherwise 0.
  float weight;
  // A ramp's lookup table: the scale and offset from t to 0..1, its first row, and its number of rows.
  vec4 table;
};

Layer readLayer(int index) {
  int at = 4 * index;
  ivec4 whole = ivec4(layerData[at + 1]);
  vec4 real = layerData[at + 2];
  return Layer(layerData[at], whole.x, whole.y, whole.z, whole.w, real.x, real.y, real.z, layerData[at + 3]);
}

// A program is compiled for a set of shapes and of spaces. Branches for the others fold away.
bool isAmong(int set, int actual, int wanted) {
  return (set & (1 << wanted)) != 0 && (set == (1 << wanted) || actual == wanted);
}

#define IS_TYPE(wanted) isAmong(TYPES, layer.type, wanted)
#define IS_SPACE(wanted) isAmong(SPACES, space, wanted)
