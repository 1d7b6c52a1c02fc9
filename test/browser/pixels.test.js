import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { BLEND_NAMES } from '../../src/color/blend-names.ts';
import { GLOW_NAMES, WARP_NAMES } from '../../src/looks/names.ts';
import { blend } from 'evenlight';
import * as any from '../support/arbitraries.js';
import { EFFORT, expectGpuMatch, useBrowser } from '../support/page.js';
import { worstColumnError } from '../support/pixels.js';

const open = useBrowser().shared;
const SIZE = { width: 320, height: 200 };
const LARGE = { width: 1400, height: 800 };
const SHAPES = ['linear', 'radial', 'conic'];
const THIRTY_DAYS = 30 * 86400;
const side = fc.noBias(fc.integer({ min: 1, max: 400 }));
const view = fc.record({ width: side, height: side, pixelRatio: fc.constantFrom(1, 1.25, 2, 3), dither: fc.boolean() });

async function holds(numRuns, gradients, options, tolerance) {
  const page = await open();
  const property = fc.asyncProperty(gradients, options, (gradient, settings) =>
    expectGpuMatch(page, gradient, settings, tolerance),
  );
  await fc.assert(property, { numRuns: Math.ceil(numRuns * EFFORT) });
}

describe('the GPU is within 1 level of the reference', () => {
  it.each([true, false])('at full HD with dither %s', async (dither) => {
    await expectGpuMatch(
      await open(),
      { type: 'linear', angle: 33, stops: ['red', 'lime', 'black', 'white'] },
      { width: 1920, height: 1080, dither },
    );
  });

  it('for any colours, angle, size and pixel ratio', () => holds(120, any.smoothLinear, view));

  it('for any shape, stops and method', () => holds(120, any.stopGradient, view));

  it('for layers', () => {
    const layers = fc.record({
      type: fc.constant('layers'),
      layers: fc.array(any.stopGradient, { minLength: 1, maxLength: 4 }),
      color: any.color,
    });
    return holds(15, layers, view);
  });

  it.each(SHAPES)('for a %s gradient in every space', async (type) => {
    const page = await open();
    // At less than full effort, the shapes share the spaces out.
    const isOurs = (_, index) => EFFORT >= 1 || SHAPES[index % SHAPES.length] === type;
    for (const interpolation of any.METHODS.filter(isOurs)) {
      await expectGpuMatch(
        page,
        { type, angle: 70, interpolation, stops: ['red', 'oklch(0.7 0.25 160 / 0.6)', 'white', 'blue'] },
        SIZE,
      );
    }
  });

  it.each([
    {
      type: 'linear',
      stops: ['#fc0d1b', '#29fd2e'],
      line: {
        through: [
          [153, 0.5],
          [254, 100.5],
        ],
        distance: 71,
      },
    },
    {
      type: 'linear',
      stops: ['red', 'blue'],
      line: {
        through: [
          [0, 900],
          [10, 901],
        ],
      },
    },
    'linear-gradient(-45deg, teal 50%, gold 50%)',
    'linear-gradient(navy 20%, 10%, pink)',
    'linear-gradient(30deg, black, 2%, white, 99%, red)',
    'linear-gradient(red -100000000px, lime 50%, blue 50%, white 100000000px)',
    'linear-gradient(10deg, red 50%, blue 50.01%)',
    'repeating-linear-gradient(25deg, black 0 1px, white 0 3px)',
    'repeating-linear-gradient(25deg, red, blue 0.3px)',
    'repeating-linear-gradient(80deg, red, lime 20px, red 40px)',
    'repeating-radial-gradient(circle at 100.5px 50.5px, red, blue 17px)',
    'repeating-conic-gradient(from 3deg at 100.5px 50.5px, black 0 5deg, white 0 10deg)',
    'radial-gradient(circle 0, red, blue 40px)',
    'radial-gradient(0 40px, red, blue 40px)',
    'radial-gradient(40px 0, red, blue)',
    'radial-gradient(circle 6px, white, transparent), linear-gradient(#0008, #f008), gold',
  ])('for %j', async (gradient) => {
    const page = await open();
    for (const dither of [true, false]) await expectGpuMatch(page, gradient, { ...SIZE, dither });
  });

  it('with 64, 1,024 and 4,096 stops', async () => {
    const page = await open();
    for (const [count, width] of [
      [64, 1920],
      [1024, 1920],
      [4096, 300],
    ]) {
      const stops = Array.from({ length: count }, (_, index) => `oklch(0.7 0.2 ${index * 37})`);
      await expectGpuMatch(page, { type: 'linear', angle: 85, interpolation: 'oklch', stops }, { width, height: 120 });
    }
  });

  it('for stripes at any angle, which come from a table', () => {
    const stripes = fc
      .tuple(any.angle, any.color, any.color, any.between(0.6, 30))
      .map(
        ([angle, first, second, width]) =>
          `repeating-linear-gradient(${angle.toFixed(3)}deg, ${first} 0 ${width}px, ${second} 0 ${2 * width}px)`,
      );
    return holds(20, stripes, fc.constant({ width: 900, height: 300 }));
  });

  it('for layers in a picture so large that they go through a grid', () => {
    const layers = fc.record({
      type: fc.constant('layers'),
      layers: fc.array(fc.oneof(any.spot, any.spot, any.smoothLinear), { minLength: 1, maxLength: 7, size: 'max' }),
      color: any.color,
    });
    return holds(6, layers, fc.constant(LARGE));
  });

  it('for smooth stops and scatter', () => {
    const looks = fc.tuple(any.stopGradient, fc.constantFrom(0, 0, 0.3));
    return holds(
      40,
      looks.map(([gradient, scatter]) => ({ ...gradient, smooth: true, scatter })),
      view,
    );
  });

  it('for tiles', () => holds(60, any.tiled, view));

  it('for tiled layers', () =>
    holds(
      10,
      fc.record({ type: fc.constant('layers'), layers: fc.array(any.tiled, { minLength: 2, maxLength: 3 }) }),
      view,
    ));

  it('for a grid of whole pixels, which needs no antialiasing', async () => {
    await expectGpuMatch(
      await open(),
      'linear-gradient(#fff4 1px, #0000 0) 3px 0 / 24px 24px, linear-gradient(90deg, red, lime) 9px 9px / 200px 99px no-repeat',
      SIZE,
    );
  });

  it.each(BLEND_NAMES)('for the blend mode %s', (blendMode) => {
    const layers = fc.tuple(any.smoothLinear, fc.oneof(any.smoothLinear, any.spot));
    return holds(
      5,
      layers.map(([over, under]) => ({ type: 'layers', layers: [{ ...over, blendMode }, under] })),
      fc.constant({ width: 160, height: 100 }),
    );
  });

  it('with 32 layers', async () => {
    const layers = Array.from(
      { length: 32 },
      (_, index) =>
        `radial-gradient(at ${index * 3}% ${(index * 37) % 100}%, hsl(${index * 50} 90% 60% / 0.4), transparent 50%)`,
    );
    await expectGpuMatch(await open(), `${layers}, #123`, { width: 160, height: 100 });
  });

  it('on an edge far along a wide canvas', async () => {
    await expectGpuMatch(await open(), 'linear-gradient(90deg, black 7000.3px, white 0)', { width: 7680, height: 4 });
  });

  it('in display-p3, with grain, and in bgra order', async () => {
    const page = await open();
    const gradient = 'conic-gradient(color(display-p3 1 0 0), color(rec2020 0 1 0 / 0.5), blue)';
    for (const options of [{ colorSpace: 'display-p3' }, { grain: 0.6 }, { order: 'bgra' }])
      await expectGpuMatch(page, gradient, { ...SIZE, ...options });
  });
});

describe('the GPU is within 2 levels of the reference', () => {
  const moment = fc.record({ width: side, height: side, dither: fc.boolean(), time: fc.constantFrom(0, THIRTY_DAYS) });
  const like = fc.tuple(any.smoothLinear, any.smoothLinear, any.between(0, 1));
  const unlike = fc.tuple(
    fc.oneof(any.mesh, any.stopGradient),
    fc.oneof(any.mesh, any.stopGradient),
    any.between(0, 1),
  );

  it('for meshes, at time 0 and at 30 days', () => holds(30, any.mesh, moment, 2));
  it('for morphs', () =>
    holds(
      30,
      like.map((args) => blend(...args)),
      moment,
      2,
    ));
  it.each(['oklch', 'oklab', 'lab', 'srgb', 'display-p3', 'a98-rgb', 'prophoto-rgb', 'rec2020', 'xyz-d50'])(
    'for a cross-fade in %s',
    async (interpolation) => {
      const wheel = 'conic-gradient(#f03, gold, #0c6, #06f8, gray, #f03)';
      const fade = blend('linear-gradient(teal, orange, white)', wheel, 0.4, { interpolation });
      const mesh = { type: 'mesh', points: ['red', 'navy'] };
      await expectGpuMatch(await open(), blend(fade, mesh, 0.2), { width: 120, height: 80 }, 2);
    },
  );

  it('for blends of anything', () =>
    holds(
      30,
      unlike.map((args) => blend(...args)),
      moment,
      2,
    ));

  it('for cross-fades so large that they go through a grid', () => {
    const fades = fc.tuple(any.smoothLinear, fc.oneof(any.mesh, any.spot), any.between(0, 1));
    return holds(
      6,
      fades.map((args) => blend(...args)),
      fc.constant(LARGE),
      2,
    );
  });

  describe.each(WARP_NAMES)('under %s', (warp) => {
    const stops = ['#833ab4', '#fd1d1d', '#fcb04580', 'black'];
    const stripes = ['teal', { color: 'teal', at: 0.1 }, { color: 'gold', at: 0.1 }, { color: 'gold', at: 0.2 }];

    it.each([
      { type: 'linear', angle: 120, stops },
      { type: 'radial', stops, smooth: true },
      { type: 'conic', stops },
      { type: 'linear', stops: stripes, repeat: true },
      { type: 'linear', stops, scatter: 0.4, loop: 7, tile: { size: '50% 90px' } },
      {
        type: 'layers',
        layers: ['radial-gradient(gold, #0000)', { type: 'linear', stops, warp: 'waves', seed: 1 }],
        color: 'navy',
      },
    ])('for %j, at time 0 and at 30 days', async (gradient) => {
      const page = await open();
      for (const time of [0, THIRTY_DAYS])
        await expectGpuMatch(page, { ...gradient, warp, flow: 1 }, { ...SIZE, time }, 2);
    });

    it('for a morph from another look, and a fade to a mesh', async () => {
      const page = await open();
      const ours = { type: 'linear', stops, warp, flow: 1 };
      for (const other of [
        { ...ours, warp: 'marble', seed: 2 },
        { type: 'mesh', points: stops },
      ])
        await expectGpuMatch(page, blend(ours, other, 0.4), SIZE, 2);
    });
  });

  it('for a mesh at full HD, and for one with 64 points', async () => {
    const page = await open();
    await expectGpuMatch(
      page,
      { type: 'mesh', points: ['black', 'white', 'red', 'blue'], flow: 1 },
      { width: 1920, height: 1080, time: THIRTY_DAYS },
      2,
    );
    await expectGpuMatch(
      page,
      { type: 'mesh', points: Array.from({ length: 64 }, (_, index) => index * 0x3f1a7) },
      SIZE,
      2,
    );
  });

  it('for a cross-fade of two meshes in display-p3', async () => {
    const mesh = { type: 'mesh', points: ['color(display-p3 0 1 0)', 'red', '#00f8'] };
    await expectGpuMatch(
      await open(),
      blend(mesh, { ...mesh, seed: 1, interpolation: 'oklab' }, 0.4),
      { ...SIZE, colorSpace: 'display-p3' },
      2,
    );
  });
});

describe('dither on the GPU', () => {
  it('keeps 8-pixel columns of a dark ramp within 0.02 level of the exact curve', async () => {
    const size = { width: 1920, height: 256 };
    const page = await open();
    const text = await page.evaluate(
      (size) => window.paintOnGpu('linear-gradient(90deg, #101010, #202020)', size).data.join(),
      size,
    );
    const data = text.split(',').map(Number);
    expect(worstColumnError({ ...size, data }, 0x10, 0x20)).toBeLessThan(0.02);
    expect(data.every((value, index) => value === (index % 4 === 3 ? 255 : data[index & ~3]))).toBe(true);
  });

  it('leaves every flat colour exact, in a ramp and in a mesh', async () => {
    const inexact = await (
      await open()
    ).evaluate(() =>
      Array.from({ length: 256 }, (_, level) => [level, 255 - level, (level * 7) % 256, 255]).flatMap((levels) => {
        const colors = Array(2).fill(`rgb(${levels.slice(0, 3)})`);
        return [
          { type: 'linear', stops: colors },
          { type: 'mesh', points: colors },
        ].filter((gradient) =>
          window
            .paintOnGpu(gradient, { width: 96, height: 96 })
            .data.some((value, index) => value !== levels[index % 4]),
        );
      }),
    );
    expect(inexact).toEqual([]);
  });
});

describe('a glow is within 2 levels of the reference', () => {
  const SMALL = { width: 160, height: 100, time: THIRTY_DAYS, flow: 1 };
  const RAMP = { type: 'linear', angle: 80, stops: ['#3a29ff', '#2cf5a8', '#b14dff'] };

  it.each(GLOW_NAMES)('for %s after thirty days', async (glow) => {
    const mesh = { type: 'mesh', points: ['red', 'gold', '#00f8'] };
    const sky = { type: 'layers', layers: ['radial-gradient(gold, #0000)', RAMP], color: '#05060f' };
    for (const gradient of [RAMP, mesh, sky]) await expectGpuMatch(await open(), gradient, { ...SMALL, glow }, 2);
  });

  it('where a strip holds its waves, up to the finest that one may', async () => {
    const large = { ...SMALL, width: 640, height: 400 };
    for (const [glow, glowScale] of [
      ['aurora', 1],
      ['aurora', 0.48],
      ['edge', 0.11],
    ]) {
      const page = await open();
      await expectGpuMatch(page, 'linear-gradient(white, #fc0)', { ...large, glow, glowScale, glowAmount: 1 }, 2);
      const isCached = (glow) => spies.sources.some((source) => source.includes(`STRIP_FUNCTION ${glow}Strip`));
      expect(await page.evaluate(isCached, glow)).toBe(true);
    }
  });

  it('for rays with an origin, a rounded edge, and a mesh over a colour', async () => {
    const burst = { ...RAMP, glow: 'rays', glowOrigin: [0.5, 0.5] };
    for (const gradient of [
      burst,
      blend(burst, { ...RAMP, glow: 'rays' }, 0.4),
      { type: 'conic', stops: ['red', 'gold', 'red'], glow: 'edge', glowRadius: 30 },
      { type: 'mesh', points: ['red', 'gold', '#00f8'], swirl: 0.3, color: 'navy', glow: 'blobs' },
    ])
      await expectGpuMatch(await open(), gradient, SMALL, 2);
  });

  it('with a warp, scatter and grain, in a morph, and with a glow for each layer', async () => {
    const [aurora, rays] = ['aurora', 'rays'].map((glow) => ({ ...RAMP, glow }));
    await expectGpuMatch(await open(), aurora, { ...SMALL, warp: 'folds', scatter: 0.1, grain: 0.2 }, 2);
    for (const gradient of [
      blend(blend(aurora, RAMP, 0.3), rays, 0.4),
      blend(aurora, { type: 'mesh', points: ['red', 'blue'], glow: 'blobs' }, 0.4),
      { type: 'layers', layers: [{ ...aurora, blendMode: 'screen' }, rays, RAMP] },
    ])
      await expectGpuMatch(await open(), gradient, SMALL, 2);
  });

  it('with folds and a text colour, which take the last flat input that SwiftShader has', async () => {
    const options = { ...SMALL, width: 640, height: 320, glow: 'rays', warp: 'folds', textColor: 'white' };
    await expectGpuMatch(await open(), RAMP, options, 2);
  });

  it('over a plain colour, which its table holds, as that colour changes', async () => {
    const stripes = 'linear-gradient(70deg, teal 40%, #fd08 0)';
    for (const [layer, color] of [
      [RAMP, 'navy'],
      [RAMP, '#f008'],
      [stripes, 'white'],
    ])
      await expectGpuMatch(await open(), { type: 'layers', layers: [layer], color }, { ...SIZE, glow: 'rays' }, 2);
  });

  it('for any gradient and glow', () => {
    const lit = fc.tuple(any.stopGradient, any.glow).map(([gradient, glow]) => ({ ...gradient, ...glow }));
    return holds(20, lit, view, 2);
  });
});
