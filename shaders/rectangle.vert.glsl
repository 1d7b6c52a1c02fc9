// Left, top, right and bottom, in clip space.
layout(location = 0) in vec4 rectangle;

void main() {
#ifdef PASS_INPUTS
  PASS_INPUTS;
#endif
  gl_Position = vec4((gl_VertexID & 1) == 0 ? rectangle.x : rectangle.z, gl_VertexID < 2 ? rectangle.y : rectangle.w, 0.0, 1.0);
}
