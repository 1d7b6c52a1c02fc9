// What every fragment shader starts with, after its inputs. src/gpu adds the other files that a picture needs.
#include layers.glsl
#include trigonometry.glsl
#include transfer.glsl
#include spaces.glsl
#include mix.glsl
#include encode.glsl
#include dither.glsl

// In pixels.
uniform vec2 pictureSize;

#ifndef PUSH_COUNT
#define giveWay(pixel) (pixel)
#endif
#if !TONED
#define toneColor(color) (color)
#endif
