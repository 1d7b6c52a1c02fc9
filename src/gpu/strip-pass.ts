// Caches, on every frame, the part of a glow that varies along one line. A pixel then reads it and skips the waves.
import main from '../../shaders/strip.frag.glsl';
import type { Pass, Prepass, ProgramInputs, Variant } from './program.ts';

/** The strip is used only if the picture has at least this many pixels for each of its texels. */
const LEAST_GAIN = 10;

/** Undefined unless a strip serves the plan well enough, and is worth its pass. `variant` is for the passes that read it. */
export function describeStrip({
  plan,
  snippets,
  maxSide,
  hasHalfFloats,
}: ProgramInputs): (Prepass & { variant: Variant }) | undefined {
  const [glow, otherGlow] = plan.glows;
  // No strip under a halftone, whose threshold would magnify the strip's small error.
  if (!glow || otherGlow || glow.forms[1] || plan.layers.some(({ halftoneLayout }) => halftoneLayout)) return undefined;
  const [{ look, rows }] = glow.forms;
  if (!look.strip) return undefined;
  const { samplesFor, lines } = look.strip;
  const width = Math.min(maxSide, 8192);
  const isFineEnough = (): boolean => samplesFor(glow.forms[0].rows) <= width;
  if (!isFineEnough() || plan.width * plan.height < LEAST_GAIN * width * lines || !hasHalfFloats()) return undefined;

  const constants = { WARP_ROWS: 0, GLOW_ROWS: rows.length, LONE_FORM: 1, TONED: 0, SPACES: 0, OUTPUT: 0 };
  const pass: Pass = {
    name: 'strip',
    variant: { ...constants, 'EACH_GLOW(step)': '', STRIP_FUNCTION: `${look.name}Strip`, STRIP_WIDTH: width },
    sources: [snippets.glows!.glsl, look.glsl, main],
    uniforms: {},
    target: { textures: ['strip'], viewport: [0, 0, width, lines] },
  };
  return {
    passes: [pass],
    textures: { strip: { format: 'RGBA16F', width, height: lines, isFiltered: true } },
    variant: { STRIP_WIDTH: width, STRIP_HEIGHT: lines },
    rewrite: isFineEnough,
  };
}
