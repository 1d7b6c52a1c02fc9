import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { blend, renderPixels, toStyle } from 'evenlight';
import { between } from '../support/arbitraries.js';
import { faultOf } from '../support/errors.js';
import { largestGap, pixelAt, premultiply } from '../support/pixels.js';

const GLOWS = ['aurora', 'rays', 'blobs'];
const RAMP = { type: 'linear', angle: 90, stops: ['#3a29ff', '#2cf5a8', '#b14dff'] };
const MESH = { type: 'mesh', points: ['red', 'gold', 'teal'] };
const SIZE = { width: 48, height: 30, dither: false };

const paint = (gradient, options) => renderPixels(gradient, { ...SIZE, ...options });
const alphasOf = ({ data }) => data.filter((_, index) => index % 4 === 3);
const meanOf = (levels) => levels.reduce((sum, level) => sum + level) / levels.length / 255;
const gapBetween = (first, second) => largestGap(premultiply(first), premultiply(second));

describe.each(GLOWS)('%s', (glow) => {
  it('is never empty and never a wash', () => {
    const cases = fc.record({
      gradient: fc.constantFrom(RAMP, RAMP, RAMP, MESH),
      aspect: fc.oneof(fc.constantFrom(5, 0.5), between(0.5, 5)),
      seed: fc.nat(),
      time: between(0, 5000),
    });
    const property = fc.property(cases, ({ gradient, aspect, ...options }) => {
      const [width, height] = [aspect, 1 / aspect].map((side) => Math.round(36 * Math.sqrt(side)));
      const alphas = alphasOf(paint(gradient, { glow, flow: 1, width, height, ...options }));
      expect(meanOf(alphas)).toBeGreaterThanOrEqual(0.12);
      expect(meanOf(alphas)).toBeLessThanOrEqual(0.6);
      expect(Math.max(...alphas) / 255).toBeGreaterThanOrEqual(0.7);
    });
    fc.assert(property, { numRuns: 80 });
  });

  it('lights more of the box as its amount grows, from nothing', () => {
    const means = [0, 0.25, 0.5, 0.75, 1].map((glowAmount) => meanOf(alphasOf(paint(RAMP, { glow, glowAmount }))));
    expect(means[0]).toBe(0);
    means.slice(1).forEach((mean, index) => expect(mean).toBeGreaterThan(means[index] + 0.05));
  });

  it('keeps the colours of the gradient, and leaves the plain colour under it alone', () => {
    const [plain, lit] = [paint(RAMP), paint(RAMP, { glow })];
    const night = paint({ type: 'layers', layers: [RAMP, 'linear-gradient(gold, lime)'], color: '#102030' }, { glow });
    const over = plain.data.map((level, index) => {
      const alpha = lit.data[index | 3] / 255;
      return level * alpha + [16, 32, 48, 255][index % 4] * (1 - alpha);
    });
    expect(largestGap(night.data, over)).toBeLessThanOrEqual(1);
  });

  it('closes its loop exactly, and moves without a jump', () => {
    const at = (time, loop) => paint(RAMP, { glow, flow: 1, loop, time });
    expect(at(8.5, 7).data).toEqual(at(1.5, 7).data);
    expect(gapBetween(at(0), at(3))).toBeGreaterThan(40);
    for (const time of [0, 7 - 1 / 120, 91, 30 * 86400])
      for (const loop of [undefined, 7]) expect(gapBetween(at(time, loop), at(time + 1 / 60, loop))).toBeLessThan(12);
  });

  it('fades smoothly from none, and to another', () => {
    const lit = { ...RAMP, glow };
    for (const other of [RAMP, { ...RAMP, glow: 'rays', seed: 3 }, { ...MESH, glow: 'blobs' }]) {
      // A jump would stay as large however short the step.
      const at = (amount) => paint(blend(lit, other, amount), { width: 24, height: 15 });
      const steps = Array.from({ length: 61 }, (_, step) => at(step / 60));
      steps.slice(1).forEach((step, index) => expect(gapBetween(step, steps[index])).toBeLessThan(30));
      for (const end of [0, 1]) expect(gapBetween(at(end), at(Math.abs(end - 1e-4)))).toBeLessThanOrEqual(2);
    }
  });

  it('is a few spots in CSS, over the plain colour', () => {
    const { backgroundImage } = toStyle('linear-gradient(90deg, red, blue), #05060f', { glow });
    expect(backgroundImage).toMatch(/^(radial-gradient\([^()]+00\), )+linear-gradient\(180deg, #05060f[^()]+\)$/);
    expect(backgroundImage.match(/radial-/g)).toHaveLength({ aurora: 12, rays: 3, blobs: 5 }[glow]);
  });
});

it('rays keep their later colours in CSS, and a round edge is a ring', () => {
  const nova = toStyle('radial-gradient(white, red 25%, blue 70%)', {
    glow: 'rays',
    glowOrigin: [0.5, 0.5],
  }).backgroundImage;
  expect(nova).toMatch(/#ffffff.*#0000ff/);
  const ring = toStyle('linear-gradient(red)', {
    glow: 'edge',
    glowRadius: 99,
    width: 100,
    height: 100,
  }).backgroundImage;
  const distances = [...ring.matchAll(/at ([\d.]+)% ([\d.]+)%/g)].map(([, x, y]) =>
    Math.round(Math.hypot(x - 50, y - 50)),
  );
  expect(distances).toEqual(Array(20).fill(50));
});

it.each([
  [180, [24, 2], [24, 28]],
  [0, [24, 28], [24, 2]],
  [90, [2, 15], [46, 15]],
])('at an angle of %d the light runs from %j to %j', (glowAngle, near, far) => {
  const picture = paint(RAMP, { glow: 'rays', glowAngle, glowAmount: 0.2 });
  expect(pixelAt(picture, ...near)[3]).toBeGreaterThan(2 * pixelAt(picture, ...far)[3]);
});

it('takes a gradient’s own glow before the option', () => {
  for (const gradient of [RAMP, MESH])
    expect(paint({ ...gradient, glow: 'rays' }, { glow: 'blobs' })).toEqual(paint(gradient, { glow: 'rays' }));
});

it.each([
  { glow: 'neon' },
  { glowAmount: 2 },
  { glowScale: 0 },
  { glowAngle: '9deg' },
  { glowRadius: -1 },
  { glowOrigin: [0] },
])('refuses %j', (look) => {
  expect(faultOf(() => paint(RAMP, look)).message).toMatch(new RegExp(`^${Object.keys(look)}: `));
  expect(faultOf(() => paint({ ...MESH, ...look })).message).toContain(`gradient.${Object.keys(look)}`);
});

describe('rays with an origin', () => {
  const burst = (glowOrigin, options) =>
    paint('linear-gradient(gold)', { glow: 'rays', glowOrigin, flow: 1, time: 33, width: 120, height: 80, ...options });

  it.each([[[0.5, 0.5]], [[0.25, 0.75]]])('are brightest at %j, and shine all round it', (origin) => {
    const picture = burst(origin);
    const [x, y] = [origin[0] * 120, origin[1] * 80];
    expect(pixelAt(picture, x, y)[3]).toBeGreaterThan(245);
    for (const [across, down] of [
      [15, 0],
      [-15, 0],
      [0, 15],
      [0, -15],
    ])
      expect(pixelAt(picture, x + across, y + down)[3]).toBeGreaterThan(60);
  });

  it.each([0.7, 1, 2.7])('have no seam behind it at a scale of %d', (glowScale) => {
    // The angle starts again straight up from the source.
    const picture = burst([0.5, 0.9], { glowScale, glowAmount: 1, width: 200, height: 200 });
    for (const y of [20, 60, 100]) {
      const alphas = [98, 99, 100, 101].map((x) => pixelAt(picture, x, y)[3]);
      const steps = alphas.slice(1).map((alpha, index) => Math.abs(alpha - alphas[index]));
      expect(steps[1]).toBeLessThanOrEqual(Math.max(steps[0], steps[2]) + 4);
    }
  });
});
