// One matrix a layer, as src/gpu/upload.ts packs it.
layout(std140) uniform Layers {
  mat4 layerData[LAYER_CAPACITY];
};
