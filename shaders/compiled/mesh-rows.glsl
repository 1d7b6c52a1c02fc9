// A compiled file has one mesh, so a halftone reads its rows from a uniform and not from a texture.
uniform vec4 meshData[MESH_ROWS];
#define MESH_ROW(index) meshData[index]
