// A layer's numbers, as src/gpu/pack.ts packs them. The constants in capitals come from the pass and constants.ts.

// A matrix and not a struct, since Adreno keeps struct members at 16 bits whatever the precision statement.
#define Layer mat4

vec4 geometryOf(Layer layer) { return layer[0]; }
int typeOf(Layer layer) { return int(layer[1].x); }
int spaceOf(Layer layer) { return int(layer[1].y); }
// For a mesh, its place among the meshes, and its number of points.
int firstSegmentOf(Layer layer) { return int(layer[1].z); }
int segmentCountOf(Layer layer) { return int(layer[1].w); }
float startOf(Layer layer) { return layer[2].x; }
float periodOf(Layer layer) { return layer[2].y; }
// The stack's weight in a cross-fade if this is its top layer, otherwise 0.
float weightOf(Layer layer) { return layer[2].z; }
// The height of one row of the layer's lookup table, in texture coordinates.
float rowHeightOf(Layer layer) { return layer[2].w; }
// A ramp's lookup table: the scale and offset from t to 0..1, its first row, and its number of rows.
vec4 tableOf(Layer layer) { return layer[3]; }

Layer withType(Layer layer, int type) {
  return Layer(layer[0], vec4(type, layer[1].yzw), layer[2], layer[3]);
}

// A layer's rarely used numbers. They are a separate uniform, so that plain layers do not pay to read them.
#define Extra mat4

int blendModeOf(Extra extra) { return int(extra[1].z); }
float scatterOf(Extra extra) { return extra[1].w; }
// Where the layer's glow starts, or -1 for none, or GROUPED if it is lit together with the layer above.
int glowOf(Extra extra) { return int(extra[2].w); }

// A program is compiled for a set of shapes and of spaces. Branches for the others fold away.
// As a macro of conditionals, that happens in the browser's translator, before the driver spends time on them.
#define IS_AMONG(set, actual, wanted) ((set & (1 << wanted)) == 0 ? false : set == 1 << wanted ? true : actual == wanted)

#define IS_TYPE(wanted) IS_AMONG(TYPES, typeOf(layer), wanted)
#define IS_SPACE(wanted) IS_AMONG(SPACES, space, wanted)
