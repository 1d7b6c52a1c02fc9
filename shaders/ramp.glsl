// The exact colour of a linear, radial or conic gradient.
#include repeat.glsl
#include shape.glsl
#include stops.glsl
#include antialias.glsl
