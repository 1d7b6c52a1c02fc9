// Four texels a segment: its start, end, exponent and next edge, then its two colours, then its slopes.
uniform sampler2D segments;

vec4 readSegment(int index, int part) {
  return texelFetch(segments, ivec2(uint(index) % uint(SEGMENTS_PER_ROW) * 4u + uint(part), uint(index) / uint(SEGMENTS_PER_ROW)), 0);
}

// The last segment that starts at or before t, or else the first.
int findSegment(Layer layer, float t) {
  int low = firstSegmentOf(layer);
  int high = low + segmentCountOf(layer);
  while (high - low > 1) {
    int middle = (low + high) >> 1;
    if (readSegment(middle, 0).x <= t) low = middle;
    else high = middle;
  }
  return low;
}

// A cubic from 0 to 1 with these slopes at its ends. For slopes from 0 to 3 it never turns back.
float ease(float weight, vec2 slopes) {
  return weight + weight * (1.0 - weight) * ((slopes.x - 1.0) * (1.0 - weight) - (slopes.y - 1.0) * weight);
}

// The weight of a segment's second colour.
float segmentWeight(int index, float t) {
  vec4 segment = readSegment(index, 0);
  float along = clamp((t - segment.x) / max(segment.y - segment.x, 1e-20), 0.0, 1.0);
#ifdef NO_HINTS
  float weight = along;
#else
  float weight = segment.z == 1.0 || along == 0.0 ? along : min(pow(along, segment.z), 1.0);
#endif
  return EASED != 0 ? ease(weight, readSegment(index, 3).xy) : weight;
}

vec4 rampColor(Layer layer, float t) {
  int index = findSegment(layer, t);
  return encodeColor(mixColors(spaceOf(layer), readSegment(index, 1), readSegment(index, 2), segmentWeight(index, t)));
}
