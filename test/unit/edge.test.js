import { describe, expect, it } from 'vitest';
import { renderPixels } from 'evenlight';
import { largestGap, pixelAt } from '../support/pixels.js';

const paint = (width, height, options) =>
  renderPixels('linear-gradient(gold)', { glow: 'edge', flow: 0.5, width, height, dither: false, ...options });
const alphaAt = (picture, x, y) => pixelAt(picture, Math.floor(x), Math.floor(y))[3] / 255;

describe.each([
  [280, 40, 0],
  [280, 40, 999],
  [120, 80, 12],
  [70, 70, 999],
  [50, 100, 0],
])('in a box of %d by %d with a radius of %d', (width, height, glowRadius) => {
  it('the middle stays clear, and spots pass the middle of each side', () => {
    const places = [
      [width / 2, height / 2],
      [width / 2, 0],
      [width - 1, height / 2],
      [width / 2, height - 1],
      [0, height / 2],
    ];
    const pictures = Array.from({ length: 20 }, (_, step) => paint(width, height, { glowRadius, time: 0.17 * step }));
    const [middle, ...rims] = places.map((place) => pictures.map((picture) => alphaAt(picture, ...place)));
    expect(Math.max(...middle)).toBeLessThan(0.1);
    for (const rim of rims) {
      expect(Math.max(...rim)).toBeGreaterThan(0.7);
      expect(Math.min(...rim)).toBeLessThan(0.5);
    }
  });
});

it('is off at an amount of 0, a hairline when it is low, and a deep bloom at 1', () => {
  const depths = [0, 0.1, 0.5, 1].map((glowAmount) => {
    const { data } = paint(300, 200, { glowAmount });
    return data.filter((level, index) => index % 4 === 3 && level > (glowAmount && 25)).length / 1000;
  });
  expect(depths[0]).toBe(0);
  expect(depths[1]).toBeGreaterThan(0.8);
  expect(depths[1]).toBeLessThan(3);
  expect(depths[2]).toBeGreaterThan(2 * depths[1]);
  expect(depths[3]).toBeGreaterThan(1.5 * depths[2]);
});

it('is clear outside its corners', () => {
  const picture = paint(100, 60, { glowRadius: 20 });
  expect([alphaAt(picture, 3, 3), alphaAt(picture, 96, 56)]).toEqual([0, 0]);
  expect(alphaAt(picture, 6, 6)).toBeGreaterThan(0.1);
});

it('moves its spots at an even speed along a wide box, in a loop too', () => {
  function headsAt(time, loop) {
    const picture = paint(420, 30, { time, loop, glowScale: 0.1 });
    const isHot = (x) => alphaAt(picture, x, 0) > 0.8;
    return [...Array(419).keys()].filter((x) => isHot(x) && !isHot(x + 1));
  }
  for (const loop of [undefined, 6]) {
    const heads = Array.from({ length: 11 }, (_, step) => headsAt(0.3 * step, loop));
    // A third of the perimeter in three seconds.
    const steps = heads
      .slice(1)
      .flatMap((now, index) => heads[index].filter((x) => x < 370).map((x) => now.find((next) => next > x) - x));
    expect(steps.length).toBeGreaterThan(9);
    expect(
      largestGap(
        steps,
        steps.map(() => 30),
      ),
    ).toBeLessThanOrEqual(4);
  }
});

it.each([0, 16])('has no crease inside a corner of radius %d', (glowRadius) => {
  for (const time of [0, 1, 2]) {
    const picture = paint(240, 200, { glowRadius, glowAmount: 1, time });
    for (let at = 14; at < 70; at++) {
      const bend = 2 * alphaAt(picture, at, at) - alphaAt(picture, at + 2, at - 2) - alphaAt(picture, at - 2, at + 2);
      expect(Math.abs(Math.round(255 * bend))).toBeLessThanOrEqual(4);
    }
  }
});

it.each([2, 7])('closes a loop of %d seconds, and never jumps', (loop) => {
  const at = (time) => paint(60, 40, { loop, time }).data.filter((_, index) => index % 4 === 3);
  expect(at(loop + 0.5)).toEqual(at(0.5));
  expect(largestGap(at(loop - 1e-3), at(loop))).toBeLessThan(6);
  expect(largestGap(at(0), at(0.6))).toBeGreaterThan(100);
});
