// The numbers of several layers, as src/gpu/blocks.ts packs them. One block would be larger than WebGL2 guarantees.
layout(std140) uniform Layers { Layer layerData[LAYER_CAPACITY]; };
layout(std140) uniform Extras { Extra extraData[LAYER_CAPACITY]; };
#if WARPED && !WARP_ROWS
layout(std140) uniform Warps { vec4 warpData[ROW_CAPACITY]; };
#endif
#if GLOWING && !GLOW_ROWS
layout(std140) uniform Glows { vec4 glowData[ROW_CAPACITY]; };
#endif

#define layerAt(index) layerData[index]
#if HAS_EXTRAS
#define extraAt(index) extraData[index]
#else
#define extraAt(index) Extra(0.0)
#endif
