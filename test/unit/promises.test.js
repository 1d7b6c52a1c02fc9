// What a release promises to keep. Add to these lists and fixtures, but never change or regenerate an entry.
import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import manifest from '../../package.json';
import { renderPixels } from 'evenlight';
import savedEdges from '../fixtures/saved-edges-and-halftones.json';
import savedGlows from '../fixtures/saved-glows.json';
import saved from '../fixtures/saved-gradients.json';
import savedLooks from '../fixtures/saved-looks-and-tiles.json';
import savedOrbs from '../fixtures/saved-orbs-and-borders.json';
import savedGrids from '../fixtures/saved-grids.json';
import { hexToLevels, largestGap, premultiply } from '../support/pixels.js';
import { ROOT } from '../support/server.js';

const EXPORTS = {
  evenlight: [
    'GradientError',
    'blend',
    'createRenderer',
    'mix',
    'mount',
    'parseGradient',
    'pauseAll',
    'playAll',
    'renderPixels',
    'steps',
    'toCSS',
    'toStyle',
  ],
  'evenlight/element': [],
  'evenlight/react': ['Evenlight'],
  'evenlight/image': ['fromImage'],
  'evenlight/compile': ['compile'],
  'evenlight/core': [
    'animate',
    'aurora',
    'bayer',
    'blobs',
    'border',
    'conic',
    'dots',
    'edge',
    'folds',
    'grid',
    'linear',
    'marble',
    'mesh',
    'orb',
    'radial',
    'rays',
    'waves',
  ],
};

it('has these entry points', () => {
  expect(Object.keys(manifest.exports)).toEqual([
    '.',
    './element',
    './react',
    './image',
    './core',
    './compile',
    './types/react',
    './types/svelte',
    './types/vue',
    './even-light.min.js',
    './custom-elements.json',
    './package.json',
  ]);
});

it('has an entry for bundlers that ignore `exports`', () => {
  const { module, require } = manifest.exports['.'];
  expect([manifest.module, manifest.main]).toEqual([module.default, require.default]);
});

it.each(Object.entries(EXPORTS))('%s imports in plain Node, and exports just these names', (entry, names) => {
  const script = `console.log(JSON.stringify(Object.keys(await import('${entry}'))))`;
  expect(JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', script], { cwd: ROOT }))).toEqual(
    names,
  );
});

it.each([...saved, ...savedLooks, ...savedGlows, ...savedEdges, ...savedOrbs, ...savedGrids])(
  'saved gradient %# still gives its picture, from the source and from the package',
  async ({ gradient, pixels }) => {
    for (const paint of [renderPixels, (await import('../../dist/index.js')).renderPixels]) {
      const picture = paint(gradient, { width: 6, height: 4, pixelRatio: 0.05, time: 12, dither: false });
      expect(
        largestGap(premultiply(picture), premultiply({ data: Uint8ClampedArray.from(hexToLevels(pixels)) })),
      ).toBeLessThanOrEqual(1);
    }
  },
);
