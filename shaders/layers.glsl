// The constants in capitals come from src/gpu/constants.ts and the pass.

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
  // Of the canvas, to count rows from the top.
  float height;
  // A ramp's lookup table: the scale and offset from t to 0..1, its first row, and its number of rows.
  vec4 table;
};

Layer unpackLayer(mat4 data) {
  ivec4 whole = ivec4(data[1]);
  return Layer(data[0], whole.x, whole.y, whole.z, whole.w, data[2].x, data[2].y, data[2].z, data[2].w, data[3]);
}

// A program is compiled for a set of shapes and of spaces. Branches for the others fold away.
bool isAmong(int set, int actual, int wanted) {
  return (set & (1 << wanted)) != 0 && (set == (1 << wanted) || actual == wanted);
}

#define IS_TYPE(wanted) isAmong(TYPES, layer.type, wanted)
#define IS_SPACE(wanted) isAmong(SPACES, space, wanted)
