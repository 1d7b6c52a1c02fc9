// Samples the part of a glow that varies along one line. The outer texels lie on the line's ends.
out vec4 result;

void main() {
  result = STRIP_FUNCTION(0, int(gl_FragCoord.y), floor(gl_FragCoord.x) / float(STRIP_WIDTH - 1));
}
