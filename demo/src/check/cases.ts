// One gradient for each path through the shaders.
import { blend, type Gradient, type Options } from 'evenlight';
import { BLEND_MODES } from '../model/gradient.ts';

export interface Case {
  name: string;
  gradient: Gradient;
  /** In levels. */
  tolerance: number;
  options?: Options;
  /** So large that it takes patches and a strip. */
  isLarge?: boolean;
  /** Drawn just before it, with the same shaders. */
  before?: Gradient;
  isTimed?: boolean;
}

const STOPS = '#833ab4, #fd1d1d, #fcb045';
const LINEAR = `linear-gradient(120deg, ${STOPS})`;
const MESH: Gradient = { type: 'mesh', points: ['#5b3df5', '#ff4f8b', '#ffc65c', '#27c7f080'], flow: 1 };
const SPACES = [
  'srgb',
  'display-p3',
  'a98-rgb',
  'prophoto-rgb',
  'rec2020',
  'lab',
  'oklab',
  'xyz',
  'hsl',
  'hwb',
  'lch',
  'oklch',
];
const CORNERS = 'linear-gradient(45deg, navy 25%, #0000 0 75%, navy 0)';

/** Layers side by side, each in a column of its own. */
const columns = (images: string[]): string =>
  images
    .map(
      (image, index) => `${image} ${(100 * index) / (images.length - 1)}% 0 / ${100 / images.length}% 100% no-repeat`,
    )
    .join();

const exact = (name: string, gradient: Gradient, rest?: Partial<Case>): Case => ({
  name,
  gradient,
  tolerance: 1,
  ...rest,
});
const close = (name: string, gradient: Gradient, rest?: Partial<Case>): Case => ({
  name,
  gradient,
  tolerance: 2,
  ...rest,
});

export const CASES: Case[] = [
  exact('Linear', LINEAR, { isTimed: true }),
  exact('Radial', `radial-gradient(at 30% 40%, ${STOPS})`),
  exact('Conic', `conic-gradient(from 20deg, ${STOPS})`),
  exact('Hint and alpha', 'linear-gradient(70deg, gold, 20%, #00f4)'),
  exact('Stripes', 'repeating-linear-gradient(25deg, teal 0 7px, gold 0 14px)'),
  exact('Rings', 'repeating-radial-gradient(circle, teal 0 7px, gold 0 14px)'),
  exact('64 stops', `linear-gradient(80deg in oklch, ${Array(16).fill('#f00, #0f0, #00f, #ff0')})`),
  exact('Colour spaces', columns(SPACES.map((space) => `linear-gradient(in ${space}, #e44, #3c8)`))),
  exact('Layers', 'radial-gradient(at 20% 30%, gold, #0000), radial-gradient(at 80% 70%, red, #0000), navy', {
    isLarge: true,
  }),
  // Safari 16.4 to 17 can miss new numbers between two draws.
  exact('Layers after others', `linear-gradient(#f008, #00f8), ${LINEAR}`, {
    before: `linear-gradient(90deg, #f008, #00f8), ${LINEAR}`,
  }),
  exact('Tiles', `${CORNERS} 0 0 / 20.5px 20.5px, ${CORNERS} 10.25px 10.25px / 20.5px 20.5px, gold`),
  exact(
    'Blend modes',
    `background: ${columns(BLEND_MODES.map(() => 'linear-gradient(#c83, #4a69)'))}, linear-gradient(#36b, #d97); background-blend-mode: ${BLEND_MODES}, normal`,
  ),
  exact('Smooth, scatter and grain', LINEAR, { options: { smooth: true, scatter: 0.4, grain: 0.3 } }),
  exact('Display P3', 'linear-gradient(color(display-p3 1 0 0), color(display-p3 0 1 0))', {
    options: { colorSpace: 'display-p3' },
  }),
  close('Mesh', MESH, { isTimed: true }),
  close('Grid', 'mesh-gradient(red, gold, teal; navy, white 70% 30%, pink; black, lime, blue)', {
    options: { flow: 1 },
    isTimed: true,
  }),
  close('Cross-fade', blend(LINEAR, MESH, 0.4), { isLarge: true }),
  close('Waves', LINEAR, { options: { warp: 'waves', flow: 1 } }),
  close('Marble', LINEAR, { options: { warp: 'marble', flow: 1 } }),
  close('Folds', LINEAR, { options: { warp: 'folds', flow: 1 }, isTimed: true }),
  close('Warped hard stops', 'repeating-linear-gradient(teal 0 20px, gold 0 40px)', { options: { warp: 'waves' } }),
  close('Aurora', LINEAR, { options: { glow: 'aurora', flow: 1 } }),
  close('Rays', LINEAR, { options: { glow: 'rays', flow: 1 } }),
  close('Blobs', `${LINEAR}, #05060f`, { options: { glow: 'blobs', flow: 1 } }),
  close('Edge', LINEAR, { options: { glow: 'edge', glowRadius: 12, flow: 1 } }),
  close('Orb', LINEAR, { options: { glow: 'orb', flow: 1 } }),
  close('Border', LINEAR, { options: { glow: 'border', glowRadius: 30, glowInset: 12, flow: 1 } }),
  close('Scrim', LINEAR, { options: { scrim: 'navy', textArea: [0, 0, 0.3, 1] } }),
  // No pixel of this one is near a threshold, where the last digit would decide.
  exact('Bayer', 'linear-gradient(teal -1e6px, gold 3e6px)', { options: { halftone: 'bayer' } }),
  close('Under dark text', LINEAR, { options: { textColor: 'black', minContrast: 7 } }),
];
