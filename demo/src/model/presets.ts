import type { Gradient } from 'evenlight';

const SPOTS = [
  [0.3, 0.14],
  [0.86, 0.22],
  [0.72, 0.8],
  [0.26, 0.84],
  [0.52, 0.46],
];

const mesh = (seed: string, flow: number, colors: string[]): Gradient => ({
  type: 'mesh',
  flow,
  seed,
  points: colors.map((color, index) => ({ color, x: SPOTS[index][0], y: SPOTS[index][1] })),
});

export const PRESETS: Record<string, Gradient> = {
  Daybreak: mesh('daybreak', 0.5, ['#5b3df5', '#ff4f8b', '#ffc65c', '#27c7f0', '#ff8a6b']),
  Aurora: mesh('aurora', 0.6, ['#06142e', '#7b4dff', '#081f3d', '#0aa6c9', '#2cf5a8']),
  Sorbet: mesh('sorbet', 0.4, ['#ffd3e4', '#fff0c2', '#b9f2e2', '#c3cbff']),
  Ember: mesh('ember', 0.5, ['#1a0612', '#b3123e', '#ffb02e', '#4a0d3b', '#ff4d1f']),
  Lagoon: mesh('lagoon', 0.5, ['#0636a8', '#12b5e5', '#d9fff0', '#0b7fd1']),
  Orchid: mesh('orchid', 0.5, ['#efe6ff', '#ff6fb5', '#6a2be0', '#20106b']),
  Melon: 'linear-gradient(110deg, #ff2d55, #14e88a)',
  Tide: 'linear-gradient(160deg, #1447ff, #ffe14d)',
  Dusk: 'linear-gradient(180deg, #0d1240, #7a2f8f 55%, #ff7a59 85%, #ffd28a)',
  Graphite: 'radial-gradient(circle at 65% 30%, #2b2e38, #0c0d11)',
  Prism: 'conic-gradient(from 210deg at 62% 50%, #ff5d73, #ffd166, #3ddc97, #4c8dff, #c86bfa, #ff5d73)',
  Lanterns:
    'radial-gradient(at 80% 20%, #ff9f43, transparent 55%), radial-gradient(at 40% 90%, #ee3a8c, transparent 60%), #1b1464',
};
