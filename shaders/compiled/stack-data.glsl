// Takes the place of stack-data.glsl in a compiled file, whose two layers need no uniform blocks.
uniform Layer groundLayer;
uniform Extra groundExtra;
uniform Extra loneExtra;
#if WARPED && !WARP_ROWS
uniform vec4 warpData[OWN_WARP_ROWS];
#endif
#define layerAt(index) (index == 0 ? groundLayer : loneLayer)
#define extraAt(index) (index == 0 ? groundExtra : loneExtra)
