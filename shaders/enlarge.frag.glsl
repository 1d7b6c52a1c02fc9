// The second pass of a cell halftone: copies each cell's one texel to all the pixels of that cell.
uniform sampler2D cellColors;
uniform float cellSize;
out vec4 result;

void main() {
  result = texelFetch(cellColors, ivec2(vec2(gl_FragCoord.x - origin.x, origin.y - gl_FragCoord.y) / cellSize), 0);
}
