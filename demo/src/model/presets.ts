import type { Gradient } from 'evenlight';
import { writeSource } from './css-text.ts';
import { PAGE_COLORS } from './ground.ts';
import { tidyOptions, type StudioOptions } from './options.ts';
import type { Design } from './share-link.ts';

export interface Preset {
  gradient: Gradient;
  options?: StudioOptions;
  /** What lies under it, where it is not opaque. */
  page?: string;
}

const SPOTS = [
  [0.3, 0.14],
  [0.86, 0.22],
  [0.72, 0.8],
  [0.26, 0.84],
  [0.52, 0.46],
];
const NIGHT = '#05060f';
const DAY = PAGE_COLORS.light;

const linear = (angle: number, colors: string): string =>
  `linear-gradient(${angle}deg, ${colors.split(' ').join(', ')})`;
const ring = (colors: string): string => `conic-gradient(${[...colors.split(' '), colors.split(' ')[0]].join(', ')})`;

const mesh = (colors: string, swirl?: number): Gradient => ({
  type: 'mesh',
  swirl,
  points: colors.split(' ').map((color, index) => ({ color, x: SPOTS[index][0], y: SPOTS[index][1] })),
});

/** `moved` has the places of the points that are not evenly spaced, by their indices. */
const grid = (rows: string, moved: Record<number, [number, number]> = {}): Gradient => ({
  type: 'grid',
  columns: rows.split('; ')[0].split(' ').length,
  points: rows
    .split(/;? /)
    .map((color, index) => (moved[index] ? { color, x: moved[index][0], y: moved[index][1] } : color)),
});

/** Gives a function that makes presets with some options in common. */
const family =
  (common: StudioOptions) =>
  (gradient: Gradient, options?: StudioOptions, page?: string): Preset => ({
    gradient,
    options: tidyOptions({ ...common, ...options }),
    page,
  });

const [folds, waves, marble] = (['folds', 'waves', 'marble'] as const).map((warp) =>
  family({ warp, flow: 0.4, smooth: true }),
);
const [aurora, rays, blobs, edge, orb, border] = (['aurora', 'rays', 'blobs', 'edge', 'orb', 'border'] as const).map(
  (glow) => family({ glow, flow: 0.4 }),
);
const [bayer, dots] = (['bayer', 'dots'] as const).map((halftone) => family({ halftone, flow: 0.4 }));
const [flowing, still] = [family({ flow: 0.5 }), family({})];

export const GROUPS: Record<string, Record<string, Preset>> = {
  Folds: {
    Silk: folds(linear(135, '#3d2bd9 #a238ee #ff4f8b #ffc65c')),
    Midnight: folds(linear(160, '#050a24 #123a9e #2fd0f5'), { flow: 0.3, seed: 3 }),
    Dune: folds(linear(165, '#ffe9c7 #ffb066 #e2604a #5b1f4d'), { seed: 8 }),
    Linen: folds(linear(140, '#fffaf2 #ffe1e6 #d9d2ff #bfe6ff'), { seed: 5 }, DAY),
    Graphite: folds(linear(150, '#0b0c10 #2a2e3a #7d8598'), { seed: 11, grain: 0.15 }),
    Malachite: folds(linear(120, '#02140f #046b52 #2fe0a0 #e2ffb8'), { seed: 6 }),
  },
  'Waves and marble': {
    Aurora: waves(linear(170, '#06142e #5b3df5 #0aa6c9 #2cf5a8 #06243a'), { flow: 0.6 }),
    Tide: waves(linear(160, '#0636a8 #12b5e5 #d9fff0'), { flow: 0.5, seed: 2 }),
    Spray: waves(linear(150, '#0d1240 #6a2be0 #ff7a59 #ffd28a'), { scatter: 0.4 }),
    Ember: marble(linear(135, '#fff3d6 #ffb02e #ff4d1f #1a0612'), { flow: 0.3 }),
    Orchid: marble(linear(110, '#efe6ff #ff6fb5 #6a2be0 #20106b'), { flow: 0.3, seed: 5 }),
    Glacier: marble(linear(150, '#ffffff #cdeeff #6db8f2 #f4fbff'), { flow: 0.3, seed: 9 }, DAY),
  },
  Meshes: {
    Daybreak: flowing(mesh('#5b3df5 #ff4f8b #ffc65c #27c7f0 #ff8a6b'), { seed: 'daybreak' }),
    Sorbet: flowing(mesh('#ffd3e4 #fff0c2 #b9f2e2 #c3cbff'), { seed: 'sorbet', flow: 0.4 }, DAY),
    Lagoon: flowing(mesh('#042a4a #0aa6c9 #7df5c8 #1447ff'), { seed: 'lagoon' }),
    Plum: flowing(mesh('#12062b #7a1fa2 #ff5d8f #2b1a8f'), { seed: 'plum', grain: 0.2 }),
    Wallpaper: flowing(mesh('#ff9a62 #ff4f8b #6a5cff #5fd4ff', 0)),
    Citrus: flowing(mesh('#fff6b0 #ffb347 #ff7a8a #c8f58a', 0.4), { seed: 'citrus' }, DAY),
  },
  Grids: {
    Horizon: flowing(
      grid('#0b1340 #1b1f7a #0b1340; #6a2be0 #ff4f8b #ff8a3d; #ff8a6b #ffd28a #fff0c2', {
        3: [0, 0.66],
        4: [0.55, 0.5],
        5: [1, 0.62],
      }),
    ),
    Peach: flowing(
      grid('#ffd9c2 #ffb3c7 #d9c7ff; #ffe9b8 #ff8fa8 #b3ccff; #fff6e6 #ffc7a8 #c2f0ec', { 4: [0.62, 0.42] }),
      { seed: 2 },
      DAY,
    ),
    Abyss: flowing(
      grid(
        '#020617 #041d45 #020617 #020617; #0a3a8f #0aa6c9 #1447ff #0b1340; #031a33 #7df5c8 #0aa6c9 #5b3df5; #020617 #042a4a #031a33 #020617',
        { 5: [0.3, 0.42], 6: [0.7, 0.28], 9: [0.36, 0.66], 10: [0.68, 0.58] },
      ),
      { seed: 3 },
    ),
    Candy: flowing(
      grid('#5856d6 #af52de #ff2d55; #007aff #ff7ad9 #ff9500; #32ade6 #ffe9c7 #ffcc00', {
        1: [0.4, 0],
        4: [0.42, 0.58],
        7: [0.62, 1],
      }),
      { seed: 5 },
    ),
  },
  Auroras: {
    Borealis: aurora(linear(90, '#3a29ff #2cf5a8 #b14dff'), {}, NIGHT),
    Veil: aurora(linear(90, '#5b8cff #ff7ad9 #ffb347'), { seed: 4 }, DAY),
    Australis: aurora(linear(90, '#ff2d8a #ff8a3d #7c3aed'), { seed: 7, glowAngle: 0, glowAmount: 0.6 }, '#0a0414'),
  },
  Rays: {
    Deep: rays('linear-gradient(#c9f7ff, #1e90ff 45%, #3a29ff)', {}, '#020818'),
    Sunbeam: rays(linear(180, '#ffb02e #ff6fa5'), { glowAngle: 215, seed: 2 }, DAY),
    Nova: rays('radial-gradient(#fff3d6, #ff8a3d 25%, #c81d77 70%)', { glowOrigin: [0.5, 0.5], seed: 3 }, '#0d0312'),
  },
  Blobs: {
    Nebula: blobs(linear(120, '#ff2d8a #7c3aed #12b5e5'), { flow: 0.5 }, '#07051a'),
    Bloom: blobs(mesh('#ff8fb8 #ffd166 #6fe3c1 #8fa2ff'), { flow: 0.5, seed: 'bloom' }, DAY),
    Lava: blobs(linear(160, '#ffb02e #ff4d1f #c81d77'), { glowAmount: 0.7, seed: 5, grain: 0.2 }, '#14040a'),
  },
  Edges: {
    Halo: edge(ring('#ff4f8b #ffb454 #27c7f0 #9b6bff'), { glowAmount: 0.7 }, NIGHT),
    Thinking: edge(
      ring('#7c5cff #ff5db1 #ff9a3d #3da9ff'),
      { glowAmount: 0.7, glowScale: 1.5, flow: 0.6, seed: 2 },
      DAY,
    ),
    Circuit: edge(ring('#00e5a0 #00b3ff'), { glowAmount: 0.45, glowScale: 0.7, seed: 4 }, '#03100f'),
    Furnace: edge(ring('#ffd166 #ff4d1f #ff2d8a'), { glowAmount: 1, glowScale: 2, seed: 6 }, '#100406'),
    Frost: edge(ring('#1447ff #27c7f0'), { glowScale: 2, seed: 8 }, '#f5f9ff'),
    Ultraviolet: edge(ring('#b14dff #3a29ff #ff7ad9'), { glowAmount: 0.9, glowScale: 1.3, seed: 9 }, '#08041a'),
  },
  Orbs: {
    Oracle: orb(linear(135, '#27e0f0 #27e0f0 #6a5cff #ff4f9b #ff4f9b'), { glowAmount: 0.3 }, NIGHT),
    Pearl: orb(linear(150, '#ffb454 #ffb454 #ff5db1 #3da9ff #3da9ff'), { glowAmount: 0.1, seed: 2 }, DAY),
    Plasma: orb(mesh('#2cf5a8 #12b5e5 #9b6bff #3a5cff'), { glowAmount: 0.9, flow: 0.7, seed: 5 }, '#02100f'),
  },
  Borders: {
    Beam: border(ring('#7c5cff #27c7f0 #ff4f8b #ffb454'), { glowAmount: 0.8, glowInset: 28, glowRadius: 48 }, NIGHT),
    Focus: border(ring('#1447ff #b14dff #ff5db1'), { glowInset: 24, glowRadius: 40, glowScale: 1.4, seed: 3 }, DAY),
    Neon: border(
      ring('#ff2d8a #9b4dff #00c2ff #9b4dff'),
      { glowAmount: 1, glowWidth: 4, glowInset: 36, glowRadius: 200, glowScale: 2.2 },
      '#08041a',
    ),
  },
  Scrims: {
    Launch: folds(linear(160, '#00d4ff #ff6fb5 #ffd166'), { scrim: '#0a0a1a', seed: 2 }),
    Brand: flowing(mesh('#00d4ff #ff6fb5 #ffd166 #7df5c8'), { scrim: '#4338ca', seed: 4 }),
    Paper: dots(linear(135, '#ffd166 #ff4f8b #1447ff'), { warp: 'waves', scrim: '#ffffff' }, DAY),
  },
  Bayer: {
    Arcade: bayer(linear(135, '#0b0620 #5b3df5 #ff4f8b #ffc65c'), { warp: 'folds' }),
    Terminal: bayer(linear(170, '#03100a #2cf58a'), { warp: 'waves', seed: 2 }),
    Newsprint: bayer(linear(160, '#f6f1e7 #17171c'), { warp: 'marble', halftoneSize: 2, seed: 4 }, DAY),
    Handheld: bayer(linear(180, '#e0f8d0 #88c070 #346856 #081820'), { warp: 'waves', halftoneSize: 4, seed: 6 }),
    Signal: bayer(linear(90, '#3a29ff #2cf5a8 #b14dff'), { glow: 'aurora', halftoneSize: 2, glowAmount: 0.6 }, NIGHT),
    Cobalt: bayer(linear(180, '#1447ff #1447ff'), { glow: 'rays', halftoneSize: 2, seed: 3 }, DAY),
  },
  Dots: {
    Riso: dots(linear(135, '#fff3d6 #ff4f8b #1447ff'), { warp: 'waves' }, DAY),
    Comic: dots(linear(150, '#ffe14d #ff4d1f #2a0a3d'), { warp: 'folds', seed: 3 }),
    Confetti: dots(linear(120, '#ff2d8a #7c3aed #12b5e5'), { glow: 'blobs', glowAmount: 0.6 }, DAY),
    Marquee: dots(linear(180, '#ffd166 #ff4d1f'), { glow: 'rays', seed: 5 }, '#14040a'),
    Poolside: dots(mesh('#1447ff #7df5e0 #ffffff #12b5e5'), { seed: 'pool' }, DAY),
    Carbon: dots(linear(160, '#0b0c10 #0b0c10 #8a94a6'), { warp: 'waves', halftoneSize: 6, seed: 7 }),
  },
  Still: {
    Melon: still(linear(110, '#ff2d55 #14e88a')),
    Prism: still('conic-gradient(from 210deg at 62% 50%, #ff5d73, #ffd166, #3ddc97, #4c8dff, #c86bfa, #ff5d73)', {
      smooth: true,
    }),
    Blueprint: still(
      'linear-gradient(#fff2 1px, #0000 0) 0 0 / 24px 24px, linear-gradient(90deg, #fff2 1px, #0000 0) 0 0 / 24px 24px, radial-gradient(at 80% 20%, #7c3aed, transparent 60%)',
      {},
      '#0b1020',
    ),
  },
};

export const PRESETS: Record<string, Preset> = Object.assign({}, ...Object.values(GROUPS));

export const designOf = ({ gradient, options = {}, page = PAGE_COLORS.dark }: Preset): Design => ({
  source: writeSource(gradient),
  options,
  page,
  isClear: false,
});
