// Two matrices a layer, as src/gpu/pack.ts packs them. One block would be larger than WebGL2 guarantees.
#include layers.glsl

layout(std140) uniform Layers {
  Layer layerData[LAYER_CAPACITY];
};

layout(std140) uniform Extras {
  Extra extraData[LAYER_CAPACITY];
};
