// The alpha of a glow at a place. The GLSL of each look in use follows this file. A form is the uniform rows of one
// look, and a morph has several. The last components of a form's first two rows are its weight and its look's id.

#define ROW(index) glowData[first + index]

// Gives a look's strip function at a place from 0 to 1: read from the strip texture if there is one, or else computed.
#ifdef STRIP_HEIGHT
uniform sampler2D strip;
#define STRIP(function, line, at) textureLod(strip, vec2((at) * (1.0 - 1.0 / float(STRIP_WIDTH)) + 0.5 / float(STRIP_WIDTH), (float(line) + 0.5) / float(STRIP_HEIGHT)), 0.0)
#else
#define STRIP(function, line, at) function(first, line, at)
#endif

vec4 waves(vec4 frequencies, vec4 phases, float at) {
  vec4 turns = frequencies * at + phases;
  return vec4(wave(turns.x), wave(turns.y), wave(turns.z), wave(turns.w));
}

float smoothStep(float value) {
  return smoothstep(0.0, 1.0, value);
}

// Compresses summed light into 0..1 with a soft knee, so that bright areas never clip flat.
float softLimit(float light) {
  return light * inversesqrt(1.0 + light * light);
}

#define DECLARE(look, id, isPinned) float look(int first, float x, float y);
EACH_GLOW(DECLARE)

// One form's part of the glow's alpha: its look's own alpha times its weight.
float formAlpha(int first, vec2 pixel) {
  vec4 across = ROW(0), along = ROW(1);
#define LOOK_AT(look, at) look(first, dot(across.xy, at) + across.z, dot(along.xy, at) + along.z)
#define TRY(look, id, isPinned) if (LONE_FORM != 0 || int(along.w) == id) return across.w * (LOOK_AT(look, (isPinned ? pixel : bent)) - 1.0);
  vec2 bent = giveWay(pixel);
  EACH_GLOW(TRY)
  return 0.0;
}

// A glow's forms start at `first`, and end at one of no weight.
float glowAlpha(int first, vec2 pixel) {
#if LONE_FORM
  return 1.0 + formAlpha(0, pixel);
#else
  float alpha = 1.0;
  for (; ROW(0).w > 0.0; first += FORM_ROWS) alpha += formAlpha(first, pixel);
  return alpha;
#endif
}
