import { expect, it } from 'vitest';
import { neededSpacing } from '../../dist/page/render/spacing.js';
import { viewOf } from '../../dist/resolve/plan.js';
import { resolve } from '../../dist/resolve/resolve.js';
import { checkGradient } from '../../dist/validate/gradient.js';
import { checkOptions, contextOf } from '../../dist/validate/options.js';

const SILK = { type: 'linear', angle: 135, stops: ['#3d2bd9', '#ff4f8b', '#ffc65c'], warp: 'waves' };

function makeLayer() {
  const context = { box: { width: 1440, height: 900 }, time: 0, output: 'srgb' };
  return resolve(checkGradient(SILK, contextOf(checkOptions())), context)[0].layers[0];
}

it('gives a ramp that was measured before the spacing that a new one gets', () => {
  const known = makeLayer();
  const spacings = [viewOf(2880, 1800, 2), viewOf(1440, 900)].flatMap((view) =>
    [0.05, 1].flatMap((amount) =>
      [false, true].map((isCurved) => {
        const [again, fresh] = [known, makeLayer()].map((layer) => {
          const warped = { ...layer, warps: [{ ...layer.warps[0], amount }] };
          return neededSpacing([warped], { view, finish: { colorSpace: 'srgb' } }, isCurved, 30);
        });
        expect(again).toBe(fresh);
        return fresh;
      }),
    ),
  );
  expect(new Set(spacings).size).toBeGreaterThan(2);
});
