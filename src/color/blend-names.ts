// The blend modes' names. They are apart from the maths, which a first paint does not need. An index is the id in GLSL.
export const BLEND_NAMES = [
  'normal',
  'multiply',
  'screen',
  'darken',
  'lighten',
  'difference',
  'exclusion',
  'overlay',
  'hard-light',
  'soft-light',
  'color-dodge',
  'color-burn',
  'hue',
  'saturation',
  'color',
  'luminosity',
] as const;

export type BlendMode = (typeof BLEND_NAMES)[number];
